package org.gridpanel.method.hindsight.failures;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.gridpanel.core.judgment.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A class's k as its failures have it: {@code k * observed / expected as recorded}. The expected
 * failures rest on the present k, so the fit is the same however often it has been taken.
 *
 * @param offered what to take; null unless the interval excludes k
 */
public record Refit(double k, double fitted, Interval interval, @Nullable Double offered)
    implements Serializable {
  private static final int DIGITS = 3;

  /** Empty where nothing was in service. */
  public static Optional<Refit> of(double k, FailureCount count) {
    if (count.expected().recorded() == 0) {
      return Optional.empty();
    }
    double each = k / count.expected().recorded();
    var interval = new Interval(each * count.interval().lower(), each * count.interval().upper());
    double fitted = each * count.observed();
    // A k of 0 would say that they never fail, so without failures the greatest that fits is
    // offered.
    double rounded =
        count.observed() == 0
            ? round(interval.upper(), RoundingMode.DOWN)
            : round(fitted, RoundingMode.HALF_UP);
    return Optional.of(
        new Refit(
            k,
            fitted,
            interval,
            count.differs() && rounded <= 1 && rounded != k ? Double.valueOf(rounded) : null));
  }

  private static double round(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(DIGITS, mode)).doubleValue();
  }
}
