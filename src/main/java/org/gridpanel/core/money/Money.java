package org.gridpanel.core.money;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;

/**
 * An amount with its currency. Nothing here converts one currency into another.
 *
 * @param currency an ISO 4217 code, or empty where nobody has named one
 */
public record Money(double amount, String currency) implements Serializable {

  public Money {
    if (!Double.isFinite(amount)) {
      throw Refusal.invalid("The amount is too large.");
    }
  }

  /**
   * Reads what a person typed, such as £30m, 1.2k or 30 000.
   *
   * @param currency the one that it must be in; if empty, it takes the one that it names
   */
  public static Money parse(String typed, String currency) {
    return new MoneyReader(currency, true).amount(typed);
  }

  public Money plus(Money other) {
    return new Money(amount + other.amount, Currencies.common(currency, other.currency));
  }

  /** Rounded for people: £815, £24k, £2.1m. */
  @Override
  public String toString() {
    return Display.EN.money(amount, currency);
  }

  /** For a bound: up to the digits that {@link #toString} shows, so that it stays true. */
  public Money roundedUp() {
    BigDecimal exact = BigDecimal.valueOf(amount);
    int whole = exact.precision() - exact.scale();
    BigDecimal rounded =
        whole <= 1
            ? exact.setScale(2, RoundingMode.CEILING)
            : exact.round(new MathContext(whole % 3 == 0 ? 3 : 2, RoundingMode.CEILING));
    return new Money(rounded.doubleValue(), currency);
  }

  /** In full, as {@link #parse} reads it back: £24 000. */
  public String exact() {
    String digits = BigDecimal.valueOf(Math.abs(amount)).stripTrailingZeros().toPlainString();
    int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
    String decimals = digits.substring(point);
    // One decimal looks unfinished, and three would be read as thousands.
    return signed(
        digits.substring(0, point).replaceAll("(?<=\\d)(?=(?:\\d{3})+$)", "\u00a0")
            + decimals
            + (decimals.length() == 2 || decimals.length() == 4 ? "0" : ""));
  }

  /** Rounded for people, with more digits where the range is narrow: £1.8m to £3.0m. */
  public static String range(double lower, double upper, String currency) {
    return Display.EN.moneyRange(lower, upper, currency);
  }

  private String signed(String digits) {
    return (amount < 0 && !digits.equals("0") ? "−" : "") + Currencies.prefix(currency) + digits;
  }
}
