package org.gridpanel.core.money;

import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Spellings;

/** Currencies by their ISO 4217 codes and their signs. An empty code is one that nobody named. */
public final class Currencies {
  private static final Map<String, String> BY_SIGN =
      Map.of("£", "GBP", "€", "EUR", "$", "USD", "¥", "JPY", "₹", "INR");
  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toSet());

  private Currencies() {}

  public static boolean isCode(String text) {
    return CODES.contains(text);
  }

  /** The code for a typed code or sign; empty for nothing typed. */
  public static String code(String typed) {
    return code(typed, "");
  }

  /** A sign that several currencies share, such as $ or kr, means the expected one if it can. */
  static String code(String typed, String expected) {
    String name = typed.strip().toUpperCase(Locale.ROOT);
    if (name.isEmpty() || CODES.contains(name)) {
      return name;
    }
    if (!expected.isEmpty() && signs(expected).anyMatch(name::equalsIgnoreCase)) {
      return expected;
    }
    String code = BY_SIGN.get(name);
    if (code == null) {
      throw Refusal.invalid(
          Spellings.quoted(typed.strip()) + " is no currency. Use a code such as GBP, EUR or USD.");
    }
    return code;
  }

  /** The currency of amounts that are used together. */
  public static String common(String expected, String found) {
    if (!expected.isEmpty() && !found.isEmpty() && !expected.equals(found)) {
      throw Refusal.invalid(
          "This is in %s, but the other amounts are in %s. Convert it yourself: currencies are"
                  .formatted(found, expected)
              + " never mixed.");
    }
    return expected.isEmpty() ? found : expected;
  }

  /** What stands before an amount: its sign, or its code and a space. */
  public static String prefix(String code) {
    String sign = Display.sign(code);
    return code.isEmpty() || !sign.equals(code) ? sign : code + "\u00a0";
  }

  /** As it is written in the countries whose code it starts with. */
  private static Stream<String> signs(String code) {
    return Arrays.stream(Locale.getAvailableLocales())
        .filter(locale -> code.substring(0, 2).equals(locale.getCountry()))
        .map(Currency.getInstance(code)::getSymbol);
  }
}
