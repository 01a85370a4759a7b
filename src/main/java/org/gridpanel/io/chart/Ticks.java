package org.gridpanel.io.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gridpanel.core.result.Chart.Axis;
import org.gridpanel.core.text.Display;

/** The ends of an axis and the round values marked on it. */
record Ticks(double low, double high, boolean log, List<Double> values) {
  private static final int MOST_STEPS = 9;
  private static final int[] ROUND = {1, 2, 5};
  // Within these sizes, no step or difference overflows or vanishes.
  private static final double HUGE = 1e306;
  private static final double TINY = 1e-300;

  /** The finest ticks around the data that the caller has room for. */
  static Ticks around(double[] data, Axis axis, Predicate<Ticks> fits) {
    double[] all =
        DoubleStream.concat(
                Arrays.stream(data),
                Stream.of(axis.low(), axis.high()).mapToDouble(v -> v == null ? Double.NaN : v))
            .filter(Double::isFinite)
            .map(value -> Math.max(-HUGE, Math.min(HUGE, value)))
            .toArray();
    DoubleSummaryStatistics span = Arrays.stream(all).summaryStatistics();
    boolean log = axis.log() && span.getMin() >= 0 && span.getMax() > TINY;
    for (int steps = MOST_STEPS; ; steps--) {
      Ticks ticks = log ? logarithmic(all, steps) : linear(span, steps);
      ticks = ticks.within(axis, span);
      boolean splitsYears = axis.years() != null && ticks.values.stream().anyMatch(v -> v % 1 != 0);
      if (steps == 1 || (!splitsYears && fits.test(ticks))) {
        return ticks;
      }
    }
  }

  /** Where the value lies, from 0 to 1. Zero lies at the start of a log axis. */
  double place(double value) {
    double inside = Math.max(low, Math.min(high, value));
    return log
        ? (Math.log(inside) - Math.log(low)) / (Math.log(high) - Math.log(low))
        : (inside - low) / (high - low);
  }

  /** All in one notation, so that neighbours compare at a glance. */
  List<String> labels(Axis axis) {
    String currency = axis.currency();
    if (currency != null) {
      return values.stream().map(v -> Display.EN.moneyTick(v, currency)).toList();
    }
    // Results of the first release mark their years by the label alone.
    if (axis.years() != null || axis.label().equals("Year")) {
      return values.stream().map(Display.EN.years()::of).toList();
    }
    if (axis.holdsChances()) {
      return values.stream()
          .map(v -> log || high <= 0.001 ? Display.EN.odds(v) : Display.EN.percentInFull(v))
          .toList();
    }
    return values.stream().map(Display.EN::full).toList();
  }

  /** A scale of 1 to 10 starts at 1, not at the round number before it. */
  private Ticks within(Axis axis, DoubleSummaryStatistics span) {
    Double first = axis.low();
    Double last = axis.high();
    double from = first != null && first <= span.getMin() ? Math.max(low, first) : low;
    double to = last != null && last >= span.getMax() ? Math.min(high, last) : high;
    List<Double> inside = values.stream().filter(v -> v >= from && v <= to).toList();
    return inside.size() < 2 ? this : new Ticks(from, to, log, inside);
  }

  private static Ticks linear(DoubleSummaryStatistics span, int steps) {
    double min = span.getCount() == 0 ? 0 : span.getMin();
    double max = span.getCount() == 0 ? 1 : span.getMax();
    double size = Math.max(Math.abs(min), Math.abs(max));
    if (size < TINY) {
      min = 0;
      max = 1;
    } else if (max - min < size * 1e-6) {
      min -= size / 10;
      max += size / 10;
    }
    BigDecimal step = roundAbove((max - min) / steps);
    long first = BigDecimal.valueOf(min).divide(step, 0, RoundingMode.FLOOR).longValue();
    long last = BigDecimal.valueOf(max).divide(step, 0, RoundingMode.CEILING).longValue();
    List<Double> values = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      values.add(step.multiply(BigDecimal.valueOf(i)).doubleValue());
    }
    return spanning(values, false);
  }

  private static Ticks logarithmic(double[] all, int steps) {
    DoubleSummaryStatistics positive = Arrays.stream(all).filter(v -> v > TINY).summaryStatistics();
    double min = positive.getMin() / (positive.getCount() < all.length ? 10 : 1);
    double max = positive.getMax();
    if (max < min * 1.01) {
      min /= 1.5;
      max *= 1.5;
    }
    int first = (int) Math.floor(Math.log10(min));
    int last = (int) Math.ceil(Math.log10(max));
    List<Double> fine = new ArrayList<>();
    for (int exponent = first; exponent <= last; exponent++) {
      for (int digit : ROUND) {
        double value = power(digit, exponent).doubleValue();
        if (value <= min) {
          fine.clear();
        }
        if (fine.isEmpty() || fine.get(fine.size() - 1) < max) {
          fine.add(value);
        }
      }
    }
    if (fine.size() <= steps + 1) {
      return spanning(fine, true);
    }
    List<Double> decades = new ArrayList<>();
    int stride = (last - first + steps - 1) / steps;
    for (int exponent = first; exponent <= last; exponent += stride) {
      decades.add(power(1, exponent).doubleValue());
    }
    return new Ticks(decades.get(0), power(1, last).doubleValue(), true, decades);
  }

  private static Ticks spanning(List<Double> values, boolean log) {
    return new Ticks(values.get(0), values.get(values.size() - 1), log, values);
  }

  /** The least of 1, 2 or 5 times a power of ten that reaches the value. */
  private static BigDecimal roundAbove(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    for (int digit : ROUND) {
      if (power(digit, exponent).doubleValue() >= value) {
        return power(digit, exponent);
      }
    }
    return power(1, exponent + 1);
  }

  private static BigDecimal power(int digit, int exponent) {
    return BigDecimal.valueOf(digit, -exponent);
  }
}
