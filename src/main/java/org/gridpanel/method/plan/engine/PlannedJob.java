package org.gridpanel.method.plan.engine;

import java.io.Serializable;

/**
 * One job of a plan. It takes effect at the start of its calendar year.
 *
 * @param asset its id
 */
public record PlannedJob(int asset, JobAction action, int year) implements Serializable {}
