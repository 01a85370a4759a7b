package org.gridpanel.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** How many digits a figure deserves. Places count as in {@link BigDecimal#scale}. */
final class Digits {
  /** Below this, a plain figure is what floating point leaves of zero. */
  static final double NOISE = 1e-12;

  private Digits() {}

  /** The places that leave the value so many significant digits. */
  static int places(double value, int digits) {
    if (Math.abs(value) < NOISE || !Double.isFinite(value)) {
      return 0;
    }
    BigDecimal tidy = BigDecimal.valueOf(value).round(new MathContext(9));
    return digits - tidy.precision() + tidy.scale();
  }

  /** Three digits, or two of a tiny value; whole digits all stay. */
  static int placesOf(double value) {
    return Math.max(0, places(value, Math.abs(value) < 0.001 ? 2 : 3));
  }

  /**
   * Two digits of the width; of a narrow range, just enough to tell its ends apart, up to seven.
   */
  static int placesOf(double lower, double upper) {
    double size = Math.max(Math.abs(lower), Math.abs(upper));
    double width = Math.abs(upper - lower);
    if (Figures.same(lower, upper) || width < NOISE) {
      return placesOf(size);
    }
    int narrow = Math.min(places(width, 1), Math.max(0, places(size, 7)));
    return Math.min(places(width, 2), Math.max(places(size, 3), narrow));
  }

  /** The places, less those in which every value has a zero. */
  static int needed(int places, double... values) {
    return Math.min(
        places,
        Arrays.stream(values)
            .filter(Double::isFinite)
            .mapToInt(value -> Math.max(0, to(value, places).stripTrailingZeros().scale()))
            .max()
            .orElse(0));
  }

  static BigDecimal to(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
  }

  /** As {@link #to}, but a figure much smaller than its neighbours is not rounded away. */
  static BigDecimal among(double value, int places) {
    if (Math.abs(value) < NOISE) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded = to(value, Math.max(places, Math.min(0, places(value, 2))));
    return rounded.signum() == 0 ? to(value, places(value, 1)).stripTrailingZeros() : rounded;
  }
}
