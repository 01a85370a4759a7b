package org.gridpanel.method.analysis;

import org.gridpanel.judgment.Interval;

/**
 * A ranked subject. Lists of these run from the best to the worst.
 *
 * @param index the subject's number in the analysis
 */
public record Placing(int index, Subject subject, Interval interval, int rank) {}
