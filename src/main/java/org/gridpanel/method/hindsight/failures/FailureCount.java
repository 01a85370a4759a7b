package org.gridpanel.method.hindsight.failures;

import java.io.Serializable;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.CaseRange;

/**
 * Expected and observed failures of a set of assets.
 *
 * @param years in service, summed over the assets
 */
public record FailureCount(double years, CaseRange expected, int observed) implements Serializable {
  public static final FailureCount NONE = new FailureCount(0, CaseRange.ZERO, 0);
  static final FailureCount ONE = new FailureCount(0, CaseRange.ZERO, 1);
  private static final double TAIL = 0.025;

  /** What the count says of the figure as recorded. */
  public enum Verdict {
    MORE("More than expected"),
    FEWER("Fewer than expected"),
    /** The interval holds it, and rules out both half and twice as many. */
    AS_EXPECTED("As expected"),
    TOO_EARLY("Too early to tell");

    private final String label;

    Verdict(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public FailureCount plus(FailureCount other) {
    return new FailureCount(
        years + other.years, expected.plus(other.expected), observed + other.observed);
  }

  /**
   * Garwood's exact 95 % interval for the mean of a Poisson count n.
   *
   * <pre>from Gamma(n).quantile(0.025), or 0 if n = 0, to Gamma(n + 1).quantile(0.975)</pre>
   */
  public Interval interval() {
    return new Interval(
        observed == 0 ? 0 : quantile(observed, TAIL), quantile(observed + 1, 1 - TAIL));
  }

  public Verdict verdict() {
    Interval seen = interval();
    double due = expected.recorded();
    if (due == 0) {
      return Verdict.TOO_EARLY;
    }
    if (seen.lower() > due || seen.upper() < due) {
      return seen.lower() > due ? Verdict.MORE : Verdict.FEWER;
    }
    return seen.lower() > due / 2 && seen.upper() < 2 * due
        ? Verdict.AS_EXPECTED
        : Verdict.TOO_EARLY;
  }

  /** Whether the interval leaves out the figure as recorded. */
  public boolean differs() {
    return verdict() == Verdict.MORE || verdict() == Verdict.FEWER;
  }

  /** Whether some figure between the low and the high case fits what was observed. */
  public boolean fitsACase() {
    return interval().lower() <= expected.upper() && interval().upper() >= expected.lower();
  }

  private static double quantile(int shape, double share) {
    return new GammaDistribution(null, shape, 1).inverseCumulativeProbability(share);
  }
}
