package org.gridpanel.method.hindsight.failures;

import java.io.Serializable;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.fleet.CaseRange;
import org.jspecify.annotations.Nullable;

/**
 * Estimated against actual costs, of the jobs or failures that have both.
 *
 * @param lacking how many more lack either figure
 * @param over how many cost more than the upper end of their estimate
 */
public record CostCount(int count, int lacking, int over, CaseRange estimated, double actual)
    implements Serializable {
  public static final CostCount NONE = new CostCount(0, 0, 0, CaseRange.ZERO, 0);

  public static CostCount of(@Nullable CaseRange estimate, @Nullable Double actual) {
    return estimate == null || actual == null
        ? new CostCount(0, 1, 0, CaseRange.ZERO, 0)
        : new CostCount(1, 0, actual > estimate.upper() ? 1 : 0, estimate, actual);
  }

  public CostCount plus(CostCount other) {
    return new CostCount(
        count + other.count,
        lacking + other.lacking,
        over + other.over,
        estimated.plus(other.estimated),
        actual + other.actual);
  }

  /** Such as “12% over”; empty where there is nothing to compare. */
  public String difference() {
    if (estimated.recorded() == 0) {
      return "";
    }
    long percent = Math.round(100 * (actual / estimated.recorded() - 1));
    return percent == 0
        ? "as estimated"
        : Display.EN.count(Math.abs(percent)) + "% " + (percent > 0 ? "over" : "under");
  }
}
