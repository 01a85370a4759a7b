package org.gridpanel.bundle;

import java.time.Instant;

/** Who took a step, when, why, and in which entry of the trail. */
public record Step(long sequence, Instant at, String by, String reason) {}
