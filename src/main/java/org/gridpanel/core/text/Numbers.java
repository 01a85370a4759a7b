package org.gridpanel.core.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpanel.core.refusal.Refusal;

/** The one way from typed text to a number, and back. */
public final class Numbers {
  private static final int MAX_LENGTH = 400;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u200B\\uFEFF]+");
  private static final Pattern MINUS = Pattern.compile("[\\u2212\\u2010-\\u2013]");
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern UNGROUPED =
      Pattern.compile("[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

  private Numbers() {}

  /**
   * Reads a number with either decimal mark, an exponent, or digits grouped by threes. A lone point
   * is a decimal point; a lone comma is one too, unless it could as well mark thousands.
   *
   * @throws Refusal if the text is not one finite number, or could be two different ones
   */
  public static double parse(String text) {
    double plain = plain(text, 0, text.length());
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String tidy = tidy(text);
    if (tidy.isEmpty()) {
      throw Refusal.invalid("A number is needed here.");
    }
    if (AMBIGUOUS.matcher(tidy).matches()) {
      throw Refusal.invalid(AmbiguousNumber.in(tidy).get(0).advice());
    }
    String digits = withPointAlone(tidy);
    if (digits.isEmpty()) {
      throw Refusal.invalid("“" + Text.shortened(tidy, 40) + "” is not a number.");
    }
    return representable(digits);
  }

  /** Whether the text is written like one number; {@link #parse} may still find it ambiguous. */
  public static boolean looksLikeNumber(String text) {
    return !Double.isNaN(plain(text, 0, text.length())) || !withPointAlone(tidy(text)).isEmpty();
  }

  /** Moves the decimal point of the value as it is written, so that 7 % is 0.07 to the last bit. */
  public static double timesPowerOfTen(double value, int power) {
    String written = NumberOutput.toString(value, true);
    if (written.indexOf('E') >= 0) {
      return toDouble(new BigDecimal(written).scaleByPowerOfTen(power));
    }
    return NumberInput.parseDouble(written + "E" + power, true) + 0.0;
  }

  /** As {@link BigDecimal#doubleValue}, which is slow on long numbers before Java 21. */
  public static double toDouble(BigDecimal number) {
    return number.precision() < EXACT_DIGITS
        ? number.doubleValue()
        : NumberInput.parseDouble(number.toString(), true);
  }

  /**
   * Four digits, as in texts that are stored and replayed, so it must never change. People read
   * {@link Display}.
   */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    BigDecimal number = shortest(value);
    double size = Math.abs(value);
    BigDecimal rounded =
        size >= 1000 && size < 1e12
            ? number.setScale(0, RoundingMode.HALF_UP)
            : number.round(new MathContext(4, RoundingMode.HALF_UP));
    return spell(rounded, -4, 12);
  }

  /** The shortest text that {@link #parse} reads as exactly this finite value. */
  public static String exact(double value) {
    long whole = (long) value;
    if ((double) whole == value && Math.abs(value) < 1e15) {
      return Long.toString(whole);
    }
    String shortest = NumberOutput.toString(value, true);
    return shortest.indexOf('E') < 0 ? shortest : spell(new BigDecimal(shortest), -6, 21);
  }

  /** A stretch of at most 30 digits, with perhaps a minus and a point; NaN for all else. */
  public static double plain(String text, int from, int to) {
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    boolean negative = text.startsWith("-", from);
    for (int i = negative ? from + 1 : from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && digits < 2 * EXACT_DIGITS) {
        mantissa = mantissa * 10 + (c - '0');
        digits++;
      } else if (c == '.' && point < 0) {
        point = digits;
      } else {
        return Double.NaN;
      }
    }
    if (digits == 0) {
      return Double.NaN;
    }
    if (digits > EXACT_DIGITS) {
      return NumberInput.parseDouble(text.substring(from, to), true) + 0.0;
    }
    // With so few digits, one division rounds correctly.
    return (double) (negative ? -mantissa : mantissa)
        / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
  }

  /** Full-width digits and signs, as East Asian keyboards type them, in their usual form. */
  public static String narrow(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= '！' && chars[i] <= '～') {
        chars[i] = (char) (chars[i] - '！' + '!');
      }
    }
    return new String(chars);
  }

  private static String tidy(String text) {
    return MINUS.matcher(SPACES.matcher(narrow(text)).replaceAll(" ").strip()).replaceAll("-");
  }

  /** The number as Java reads it, or empty if the text is none. */
  private static String withPointAlone(String tidy) {
    if (tidy.length() > MAX_LENGTH) {
      return "";
    }
    if (UNGROUPED.matcher(tidy).matches()) {
      return tidy.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(tidy);
    return grouped.matches() ? tidy.replace(grouped.group(1), "").replace(',', '.') : "";
  }

  private static double representable(String digits) {
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)) {
      throw Refusal.invalid("“" + Text.shortened(digits, 40) + "” is too large a number.");
    }
    if (value == 0 && digits.matches("[^eE]*[1-9].*")) {
      throw Refusal.invalid("“" + Text.shortened(digits, 40) + "” is too small to tell from 0.");
    }
    return value == 0 ? 0 : value;
  }

  // Before Java 19, Double.toString sometimes gives more digits than are needed.
  private static BigDecimal shortest(double value) {
    return new BigDecimal(NumberOutput.toString(value, true));
  }

  private static String spell(BigDecimal number, int lowestPlain, int firstScientific) {
    BigDecimal bare = number.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    if (exponent >= lowestPlain && exponent < firstScientific) {
      return bare.toPlainString();
    }
    return bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
