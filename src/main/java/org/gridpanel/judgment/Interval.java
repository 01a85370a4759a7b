package org.gridpanel.judgment;

import java.io.Serializable;

/** A closed range; equal bounds mean an exact value. */
public record Interval(double lower, double upper) implements Serializable {
  public Interval {
    if (!Double.isFinite(lower) || !Double.isFinite(upper) || lower > upper) {
      throw new IllegalArgumentException("Not an interval: " + lower + " to " + upper);
    }
  }

  public static Interval of(double value) {
    return new Interval(value, value);
  }

  public double midpoint() {
    return lower / 2 + upper / 2;
  }

  public double width() {
    return upper - lower;
  }
}
