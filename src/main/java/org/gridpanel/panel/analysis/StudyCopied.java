package org.gridpanel.panel.analysis;

import org.gridpanel.platform.access.Caller;

/** Fired inside the transaction that copies a study, with the copy locked. */
public record StudyCopied(Caller caller, String sourceId, String copyId) {}
