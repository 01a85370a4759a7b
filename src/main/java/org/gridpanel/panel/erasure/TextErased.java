package org.gridpanel.panel.erasure;

import org.gridpanel.platform.access.Access;
import org.gridpanel.record.study.TrailText;

/** Heard inside the transaction that erases a text of a trail, by whoever keeps a copy of it. */
public record TextErased(Access by, TrailText text) {}
