package org.gridpanel.method.replacement.analysis;

import java.util.function.ToDoubleFunction;
import org.gridpanel.judgment.Figures;
import org.gridpanel.judgment.Interval;
import org.gridpanel.judgment.Numbers;

/** A figure with its range of opinion. */
record Triangle(double lower, double mode, double upper) {
  static final Triangle ZERO = of(0);

  /** Which of the three values is meant. */
  enum End {
    LOWER,
    MODE,
    UPPER
  }

  static Triangle of(double value) {
    return new Triangle(value, value, value);
  }

  static Triangle of(Interval range) {
    return new Triangle(range.lower(), range.midpoint(), range.upper());
  }

  /** The value at the mode, within the least and the greatest of the values at the three ends. */
  static Triangle over(ToDoubleFunction<End> value) {
    double mode = value.applyAsDouble(End.MODE);
    double one = value.applyAsDouble(End.LOWER);
    double other = value.applyAsDouble(End.UPPER);
    return new Triangle(
        Math.min(mode, Math.min(one, other)), mode, Math.max(mode, Math.max(one, other)));
  }

  double at(End end) {
    return switch (end) {
      case LOWER -> lower;
      case MODE -> mode;
      case UPPER -> upper;
    };
  }

  Triangle plus(Triangle other) {
    return new Triangle(lower + other.lower, mode + other.mode, upper + other.upper);
  }

  /** Of figures that are 0 or more. */
  Triangle times(Triangle other) {
    return new Triangle(lower * other.lower, mode * other.mode, upper * other.upper);
  }

  Interval interval() {
    return new Interval(lower, upper);
  }

  boolean wide() {
    return !Figures.same(lower, upper);
  }

  String inWords() {
    return wide() ? Numbers.format(lower) + " to " + Numbers.format(upper) : Numbers.format(mode);
  }
}
