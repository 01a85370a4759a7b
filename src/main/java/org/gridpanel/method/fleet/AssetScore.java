package org.gridpanel.method.fleet;

import java.io.Serializable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * An asset's health and risk in its three cases. Years count from the basis's.
 *
 * @param missing how many of its class's inputs have no reading
 * @param stale how many readings have no date, or are out of date
 * @param asNew whether a job put it in so lately that no inspection is due yet
 * @param given the health that stands in place of the computed one
 */
public record AssetScore(
    CaseScore recorded,
    CaseScore low,
    CaseScore high,
    int criticality,
    int missing,
    int stale,
    boolean asNew,
    @Nullable GivenHealth given)
    implements Serializable {
  public CaseRange health(int years) {
    return range(each -> each.curve().after(years));
  }

  public CaseRange failures(int years) {
    return range(each -> each.failures(years));
  }

  public CaseRange risk(int years) {
    return range(each -> each.risk(years));
  }

  public int band(int years) {
    return Bands.ofHealth(recorded.curve().after(years));
  }

  /** The years until it is in that band or a worse one; one past the horizon if it never is. */
  public int yearsUntil(int band) {
    int years = 0;
    while (years <= HealthCurve.HORIZON && band(years) < band) {
      years++;
    }
    return years;
  }

  /** Whether gaps in its readings widen its range: not while it is new, or a health is given. */
  public boolean isIncomplete() {
    return given == null && !asNew && missing > 0;
  }

  public boolean isOutOfDate() {
    return given == null && stale > 0;
  }

  private CaseRange range(ToDoubleFunction<CaseScore> figure) {
    return CaseRange.of(
        figure.applyAsDouble(recorded), figure.applyAsDouble(low), figure.applyAsDouble(high));
  }
}
