package org.gridpanel.method.lines;

import java.util.Locale;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;

/** How the expected number of faults in the window, m, becomes a probability. */
public enum Prior {
  /** p = m, as published. It is no probability from m = 1 on. */
  LINEAR,
  /** p = 1 - exp(-m). */
  POISSON;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Prior byKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  /** m = r * share * L / 100, for r faults per 100 km and year. */
  static double expected(double rate, double share, double lengthKm) {
    return rate * share * lengthKm / 100;
  }

  boolean allows(double expected) {
    return this == POISSON || (expected < 1 && !Figures.same(expected, 1));
  }

  /** Why a linear prior is refused, to follow a line's name. */
  static String tooMany(double expected) {
    return "expects %s faults in the window, and from 1 on the linear prior is no probability."
            .formatted(Display.EN.number(expected))
        + " Use the Poisson prior.";
  }

  double of(double expected) {
    if (!allows(expected)) {
      throw Refusal.invalid("The line " + tooMany(expected));
    }
    return this == LINEAR ? expected : -StrictMath.expm1(-expected);
  }
}
