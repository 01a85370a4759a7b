package org.gridpanel.core.text;

import java.util.function.DoubleFunction;

/** One way of writing figures that stand together: in a sentence, a column or an axis. */
public final class Notation {
  private final Display display;
  private final DoubleFunction<String> writer;

  Notation(Display display, DoubleFunction<String> writer) {
    this.display = display;
    this.writer = writer;
  }

  public String of(double value) {
    return Double.isFinite(value) ? writer.apply(value) : Display.UNDEFINED;
  }

  /** "77 to 97", or one figure where both ends read alike. */
  public String range(double lower, double upper) {
    String from = of(lower);
    String to = of(upper);
    return from.equals(to) ? from : display.words("range", from, to);
  }

  /** "87 (77 to 97)", or the value alone where the range adds nothing. */
  public String within(double value, double lower, double upper) {
    String range = range(lower, upper);
    return range.equals(of(value)) ? range : of(value) + " (" + range + ")";
  }
}
