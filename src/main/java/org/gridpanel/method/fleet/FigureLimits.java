package org.gridpanel.method.fleet;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Names;
import org.jspecify.annotations.Nullable;

/** The checks that classes and assets share. A figure that is left out passes. */
public final class FigureLimits {
  static final double MOST_MONEY = 1e15;

  private FigureLimits() {}

  static void within(String what, @Nullable Number figure, double least, double most) {
    if (figure != null && !(figure.doubleValue() >= least && figure.doubleValue() <= most)) {
      throw Refusal.invalid(
          "%s must be from %s to %s, not %s."
              .formatted(
                  what,
                  figure(most, least),
                  figure(most, most),
                  figure(most, figure.doubleValue())));
    }
  }

  static void within(String what, @Nullable Interval range, double least, double most) {
    if (range != null) {
      within(what, range.lower(), least, most);
      within(what, range.upper(), least, most);
    }
  }

  static void life(@Nullable Interval years) {
    within("The expected life", years, 1, 500);
  }

  public static void year(String what, @Nullable Integer year) {
    within(what, year, 1850, 2200);
  }

  static void costs(
      @Nullable Interval failure,
      @Nullable Interval perCustomer,
      @Nullable Double replace,
      @Nullable Double refurbish) {
    within("The cost of a failure", failure, 0, MOST_MONEY);
    within("The cost for each customer", perCustomer, 0, MOST_MONEY);
    within("The cost of replacing", replace, 0, MOST_MONEY);
    within("The cost of refurbishing", refurbish, 0, MOST_MONEY);
  }

  static void distinct(String what, Stream<String> names) {
    Set<String> seen = new HashSet<>();
    names.forEach(
        name -> {
          if (!seen.add(Names.key(name))) {
            throw Refusal.invalid(what + " “" + name + "” is there twice.");
          }
        });
  }

  /** A limit of four digits is a year's, which is not grouped. */
  private static String figure(double most, double value) {
    return most >= 1800 && most <= 2300 ? Display.EN.years().of(value) : Display.EN.full(value);
  }
}
