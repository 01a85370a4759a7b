package org.gridpanel.core.result;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Single cells: as typed, as a list, or as an amount. {@link TableFormat} words whole tables. */
public final class CellFormat {
  private static final Pattern BETWEEN_NAMES = Pattern.compile(" | ", Pattern.LITERAL);

  private CellFormat() {}

  /** The cell as it would be typed, with all its digits; blank where it is undefined. */
  public static String typed(@Nullable Object cell) {
    return cell instanceof Number number
        ? Numbers.exact(number.doubleValue())
        : Objects.toString(cell, "");
  }

  /** The names in a cell that lists them with " | " between. */
  public static List<String> list(String cell) {
    return cell.isEmpty() ? List.of() : BETWEEN_NAMES.splitAsStream(cell).toList();
  }

  /** A cost or budget: rounded where its currency is known, and else as a bare number. */
  public static String amount(double value, String currency) {
    return currency.isEmpty() ? amount(value) : new Money(value, currency).toString();
  }

  /** A cost or budget, in full. */
  public static String amount(double value) {
    return Math.abs(value) < 1000
        ? Display.EN.significant(6).of(value)
        : Display.EN.moneyInFull(value, "");
  }
}
