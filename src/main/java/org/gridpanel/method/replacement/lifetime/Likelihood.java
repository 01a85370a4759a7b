package org.gridpanel.method.replacement.lifetime;

import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * The Weibull likelihood of censored lifetimes with late entry.
 *
 * <pre>log L = sum over units of failed * ln h(time) - H(time) + H(entry)</pre>
 *
 * For a given shape b the best scale is known, which leaves one equation with at most one root:
 *
 * <pre>1/b + mean ln(failure age) = sum(t^b ln t - e^b ln e) / sum(t^b - e^b)</pre>
 *
 * Ages are divided by the oldest, so that no power overflows, whatever their unit.
 */
final class Likelihood {
  private static final double LEAST_SHAPE = 0.02;
  private static final double MOST_SHAPE = 1e9;
  private static final int RECENT = 1 << 12;

  private final double oldest;
  private final int failures;
  private final double failureLogs;

  // The logarithm of each age, and how many leave at it less how many enter.
  private final double[] logs;
  private final int[] counts;
  private int size;

  // Recent ages by hash, with their places: whole years or days collapse to a few terms.
  private final double[] recentAges = new double[RECENT];
  private final int[] recentPlaces = new int[RECENT];

  Likelihood(Lifetimes units) {
    oldest = units.oldest();
    failures = units.failures();
    logs = new double[units.size() + units.lateEntries()];
    counts = new int[logs.length];
    double sum = 0;
    for (int unit = 0; unit < units.size(); unit++) {
      double log = count(units.time(unit), 1);
      sum += units.failed(unit) ? log : 0;
      if (units.entry(unit) > 0) {
        count(units.entry(unit), -1);
      }
    }
    failureLogs = sum;
  }

  private double count(double age, int change) {
    int slot = (int) ((Double.doubleToRawLongBits(age) * 0x9E3779B97F4A7C15L) >>> 40) % RECENT;
    if (recentAges[slot] != age) {
      recentAges[slot] = age;
      recentPlaces[slot] = size;
      logs[size++] = FastMath.log(age / oldest);
    }
    counts[recentPlaces[slot]] += change;
    return logs[recentPlaces[slot]];
  }

  /** The signed sums of t^b, t^b ln t and t^b (ln t)^2. */
  private record Sums(double plain, double first, double second) {}

  private Sums sums(double shape) {
    double plain = 0;
    double first = 0;
    double second = 0;
    for (int at = 0; at < size; at++) {
      double power = counts[at] * FastMath.exp(shape * logs[at]);
      plain += power;
      first += power * logs[at];
      second += power * logs[at] * logs[at];
    }
    return new Sums(plain, first, second);
  }

  private double slope(double logShape) {
    double shape = FastMath.exp(logShape);
    Sums sums = sums(shape);
    return sums.plain > 0
        ? 1 + shape * (failureLogs / failures - sums.first / sums.plain)
        : Double.NaN;
  }

  /** Empty where the likelihood has no peak at a usable shape. */
  Optional<Weibull> peak() {
    double low = 1;
    double step = slope(low) > 0 ? 1 : -1;
    double high = low + step;
    while (!(slope(high) * step <= 0)) {
      low = high;
      high += step;
      if (high < FastMath.log(LEAST_SHAPE) - 1 || high > FastMath.log(MOST_SHAPE)) {
        return Optional.empty();
      }
    }
    double shape =
        FastMath.exp(
            new BrentSolver(1e-14, 1e-13, 1e-14)
                .solve(200, this::slope, Math.min(low, high), Math.max(low, high)));
    double scale = oldest * FastMath.pow(sums(shape).plain / failures, 1 / shape);
    return shape >= LEAST_SHAPE && scale > 0 && Double.isFinite(scale)
        ? Optional.of(new Weibull(scale, shape))
        : Optional.empty();
  }

  /** The likelihood of a curve, and the inverse of the observed information there. */
  Fit at(Weibull curve) {
    double shape = curve.shape();
    double shift = shape * FastMath.log(curve.scale() / oldest);
    Sums sums = sums(shape);
    // Sums of H, H z and H z^2, with z = ln H.
    double unit = FastMath.exp(-shift);
    double h = unit * sums.plain;
    double hz = unit * shape * sums.first - shift * h;
    double hzz = unit * shape * shape * sums.second - 2 * shift * hz - shift * shift * h;
    double logLikelihood =
        failures * (FastMath.log(shape / oldest) - shift) + (shape - 1) * failureLogs - h;
    double byScale = shape * shape * h;
    double mixed = -shape * (h - failures + hz);
    double byShape = failures + hzz;
    double determinant = byScale * byShape - mixed * mixed;
    return new Fit(
        curve,
        logLikelihood,
        determinant > 0
            ? new Fit.Spread(byShape / determinant, -mixed / determinant, byScale / determinant)
            : null);
  }
}
