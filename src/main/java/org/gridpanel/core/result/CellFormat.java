package org.gridpanel.core.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Figures as people read them, the same in tables, charts and reports. */
public final class CellFormat {
  private static final String UNDEFINED = "–";
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final int DIGITS = 4;
  private static final Pattern BETWEEN_NAMES = Pattern.compile(" | ", Pattern.LITERAL);

  private CellFormat() {}

  /** The cell as text; a dash where it is undefined. */
  public static String text(Table.Type type, @Nullable Object cell) {
    if (!(cell instanceof Number number)) {
      return cell == null ? UNDEFINED : cell.toString();
    }
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return UNDEFINED;
    }
    return switch (type) {
      case TEXT, EXPERT, INTEGER -> Numbers.format(value);
      case NUMBER -> steady(value);
      case SHARE -> percent(value, 1) + " %";
    };
  }

  /** The same, with amounts rounded and in their currency. */
  public static String text(Table.Column column, @Nullable Object cell) {
    return column.currency() != null
            && cell instanceof Number number
            && Double.isFinite(number.doubleValue())
        ? amount(number.doubleValue(), column.currency())
        : text(column.type(), cell);
  }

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

  /** A finite share in percent, without the sign. Only exact values read as 0 or 100. */
  public static String percent(double share, int decimals) {
    if (share == 0 || share == 1) {
      return share == 0 ? "0" : "100";
    }
    BigDecimal step = BigDecimal.ONE.movePointLeft(decimals);
    BigDecimal top = BigDecimal.valueOf(100).subtract(step);
    BigDecimal percent = BigDecimal.valueOf(share).movePointRight(2);
    if (share > 0 && percent.compareTo(step) < 0) {
      return "<" + step.toPlainString();
    }
    if (share < 1 && percent.compareTo(top) > 0) {
      return ">" + top.toPlainString();
    }
    return percent.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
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

  /** Trailing zeros stay, so that figures of like size line up in a column. */
  private static String steady(double value) {
    String text = Numbers.format(value);
    if (value == 0) {
      return text;
    }
    int end = text.contains("e") ? text.indexOf('e') : text.length();
    BigDecimal digits = new BigDecimal(text.substring(0, end));
    int missing = Math.max(0, DIGITS - digits.precision());
    return digits.setScale(digits.scale() + missing).toPlainString() + text.substring(end);
  }
}
