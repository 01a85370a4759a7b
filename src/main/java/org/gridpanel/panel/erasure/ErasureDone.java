package org.gridpanel.panel.erasure;

import org.gridpanel.platform.access.Access;

/** Heard at the end of an erasure in any scope, inside its transaction. */
public record ErasureDone(Access by) {}
