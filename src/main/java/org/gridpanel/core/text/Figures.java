package org.gridpanel.core.text;

/** When two figures count as equal, and how an interval is typed. */
public final class Figures {
  public static final double TOLERANCE = 1e-9;

  private Figures() {}

  /** Equal within 1e-9 of the larger, so that rounding never decides a tie. */
  public static boolean same(double a, double b) {
    return Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
  }

  /** An interval in full, as a scale reads it back: "4", or "3 to 5". */
  public static String exact(double lower, double upper) {
    return Numbers.exact(lower) + (lower == upper ? "" : " to " + Numbers.exact(upper));
  }
}
