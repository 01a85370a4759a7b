package org.gridpanel.method.replacement.model;

import java.util.regex.Pattern;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.tables.RowEdit;
import org.jspecify.annotations.Nullable;

/** The ranges of the model's figures, and how a cost is typed. A null passes every check. */
final class FigureChecks {
  private static final double MOST = 1e15;

  private static final Pattern WHOLE = Pattern.compile("^(\\d+)[.,]0$");

  private FigureChecks() {}

  static void probability(@Nullable Double q) {
    if (q != null && !(q >= 0 && q <= 1)) {
      throw Refusal.invalid("A probability runs from 0 to 1, so it cannot be " + shown(q) + ".");
    }
  }

  static void notNegative(@Nullable Double value) {
    if (value != null && !(value >= 0 && value <= MOST)) {
      throw Refusal.invalid("This must be from 0 to 1e15, so it cannot be " + shown(value) + ".");
    }
  }

  static void positive(@Nullable Double value) {
    if (value != null && !(value >= 1 / MOST && value <= MOST)) {
      throw Refusal.invalid(
          "This must be above 0 and at most 1e15, so it cannot be " + shown(value) + ".");
    }
  }

  static void cost(@Nullable Interval cost) {
    if (cost != null) {
      notNegative(cost.lower());
      notNegative(cost.upper());
    }
  }

  /** A name that may stand in a list. */
  static String listable(@Nullable String name, String what) {
    String checked = Text.requiredName(what, name);
    if (checked.contains("|")) {
      throw Refusal.invalid(what + " cannot hold “|”, which parts the names in a list.");
    }
    return checked;
  }

  /** A node's name. Programs that export numbers write node 1 as 1.0. */
  static String node(String name) {
    return WHOLE.matcher(name).replaceFirst("$1");
  }

  static int year(double year, int first) {
    if (year != Math.rint(year) || year < first || year > ReplacementTerms.MOST_YEARS) {
      throw Refusal.invalid(
          "Years count from now, in whole numbers from %s to %s, so this cannot be %s."
              .formatted(first, ReplacementTerms.MOST_YEARS, shown(year)));
    }
    return (int) year;
  }

  /** An amount or a range of amounts in a cell; the present one if there is no such column. */
  static @Nullable Interval cost(RowEdit edit, String key, @Nullable Interval present) {
    Interval amounts = edit.has(key) ? edit.row().amounts(key) : present;
    try {
      cost(amounts);
      return amounts;
    } catch (Refusal refusal) {
      edit.row().reject(key, refusal.getMessage());
      return null;
    }
  }

  static @Nullable Object cell(@Nullable Interval cost) {
    if (cost == null) {
      return null;
    }
    return cost.width() == 0 ? (Object) cost.lower() : Figures.exact(cost.lower(), cost.upper());
  }

  private static String shown(double value) {
    return Double.isFinite(value) ? Numbers.exact(value) : Display.EN.number(value);
  }
}
