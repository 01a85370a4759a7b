package org.gridpanel.method.plan.rolling;

import org.gridpanel.method.plan.engine.JobAction;

/**
 * What has become of a job of last year's plan.
 *
 * @param year in which it is now due
 * @param planned the year that the plan gave it
 */
public record EarlierJob(
    int asset, String tag, JobAction action, int year, int planned, Progress progress) {
  /** The states of a job. */
  public enum Progress {
    PLANNED,
    ISSUED,
    DONE,
    DEFERRED,
    CANCELLED
  }
}
