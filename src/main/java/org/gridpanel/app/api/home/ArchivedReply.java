package org.gridpanel.app.api.home;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Archived")
public record ArchivedReply(boolean archived) {}
