package org.gridpanel.files;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** A plain decimal such as 31.25 in one long, from which its very text can be had again. */
final class Decimals {
  static final long NONE = -1;

  private static final int LONGEST = 15;
  private static final int SCALE_BITS = 4;
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(LONGEST).toArray();

  private Decimals() {}

  /** {@link #NONE} for any other text, and for one with a sign or a needless leading zero. */
  static long pack(char[] buffer, int offset, int length) {
    if (length > LONGEST || (length > 1 && buffer[offset] == '0' && buffer[offset + 1] != '.')) {
      return NONE;
    }
    long digits = 0;
    int scale = 0;
    for (int at = 0; at < length; at++) {
      char c = buffer[offset + at];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
      } else if (c == '.' && scale == 0 && at > 0 && at < length - 1) {
        scale = length - 1 - at;
      } else {
        return NONE;
      }
    }
    return length == 0 ? NONE : (digits << SCALE_BITS) | scale;
  }

  static double value(long packed) {
    return (double) (packed >> SCALE_BITS) / POWERS[scale(packed)];
  }

  static String text(long packed) {
    return BigDecimal.valueOf(packed >> SCALE_BITS, scale(packed)).toPlainString();
  }

  private static int scale(long packed) {
    return (int) packed & ((1 << SCALE_BITS) - 1);
  }
}
