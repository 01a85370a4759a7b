package org.gridpanel.method.fleet;

import java.io.Serializable;
import java.util.List;

/**
 * An asset in one case, with each step on the way.
 *
 * @param life expected, after the life factor
 * @param byAge the health by age alone
 * @param levels the reading that this case takes for each of the class's inputs, in their order
 * @param factor those readings' factors, combined
 * @param computed the health from age and readings; the curve starts there unless one was given
 * @param failureCost with the customers' share
 */
public record CaseScore(
    double life,
    double byAge,
    List<ConditionInput.Level> levels,
    double factor,
    double computed,
    HealthCurve curve,
    double k,
    double failureCost)
    implements Serializable {
  /** Failures a year, so many years from now. */
  public double failures(double years) {
    return HealthCurve.failures(k, curve.after(years));
  }

  public double risk(double years) {
    return failures(years) * failureCost;
  }

  /** The risks of the years 0 to 30, discounted. */
  public double longTermRisk(double rate) {
    double sum = 0;
    for (int year = HealthCurve.HORIZON; year >= 0; year--) {
      sum = sum / (1 + rate) + risk(year);
    }
    return sum;
  }
}
