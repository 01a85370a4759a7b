package org.gridpanel.api;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

record Reason(@Schema(description = "Why; the trail records it.") String reason) {}
