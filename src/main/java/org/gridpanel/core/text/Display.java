package org.gridpanel.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes numbers for people: rounded, grouped and never with an exponent. What is read again,
 * exported or hashed takes {@link Numbers#exact} instead.
 */
public final class Display {
  public static final String UNDEFINED = "–";
  public static final Display EN = new Display(Locale.ENGLISH);

  private static final List<String> LARGE = List.of("million", "billion", "trillion");
  private static final double RARE = 0.01;
  private static final double LARGEST = 1e15;
  private static final Map<String, String> SIGNS =
      Map.of("GBP", "£", "EUR", "€", "USD", "$", "JPY", "¥", "INR", "₹");
  private static final List<String> MAGNITUDES =
      List.of("ones", "thousands", "millions", "billions");

  private final Messages messages;
  private final NumberFormat plain;

  private Display(Locale locale) {

    this.messages = Messages.in(locale);
    this.plain = NumberFormat.getNumberInstance(locale);
  }

  public static Display of(Locale locale) {
    return locale.equals(Locale.ENGLISH) ? EN : new Display(locale);
  }

  /** Three significant digits, and all whole ones: 0.0412, 77.1, 16,384. */
  public String number(double value) {
    return numbers(value).of(value);
  }

  /** A count: 16,384. */
  public String count(long count) {
    return digits(BigDecimal.valueOf(count));
  }

  /** Calendar years, which are not grouped. */
  public Notation years() {
    return new Notation(this, Numbers::exact);
  }

  /** With just so many decimals, as health has one. */
  public String fixed(double value, int decimals) {
    return fixed(decimals).of(value);
  }

  public Notation fixed(int decimals) {
    return new Notation(this, value -> digits(Digits.to(value, decimals)));
  }

  /** A figure that somebody gave, such as a limit or a setting: grouped, but not rounded. */
  public String full(double value) {
    return significant(12).of(value);
  }

  /** Each figure to so many significant digits, as workings need them. */
  public Notation significant(int digits) {
    return new Notation(
        this,
        value ->
            digits(
                BigDecimal.valueOf(Math.abs(value) < 1e-15 ? 0 : value)
                    .round(new MathContext(Math.max(digits, digits - Digits.places(value, digits))))
                    .stripTrailingZeros()));
  }

  /** A lower bound, rounded down so that it stays true. */
  public String atLeast(double value) {
    return bound(value, RoundingMode.FLOOR);
  }

  /** An upper bound, rounded up so that it stays true. */
  public String atMost(double value) {
    return bound(value, RoundingMode.CEILING);
  }

  /** With no more digits than its width supports: 77.14 and 96.76 read "77 to 97". */
  public String range(double lower, double upper) {
    return ranges(lower, upper).range(lower, upper);
  }

  /** A value rounded as its range is: "87 (77 to 97)". */
  public String within(double value, double lower, double upper) {
    return at(Digits.placesOf(lower, upper), value, lower, upper).within(value, lower, upper);
  }

  /** The same decimals for all, which give the largest three digits. */
  public Notation numbers(double... values) {
    return at(Digits.placesOf(largest(values)), values);
  }

  /**
   * The same decimals for several ranges, which the median width supports.
   *
   * @param ends lower, upper, lower, upper and so on
   */
  public Notation ranges(double... ends) {
    int[] places =
        IntStream.range(0, ends.length / 2)
            .filter(i -> Math.abs(ends[2 * i + 1] - ends[2 * i]) >= Digits.NOISE)
            .filter(i -> !Figures.same(ends[2 * i], ends[2 * i + 1]))
            .map(i -> Digits.placesOf(ends[2 * i], ends[2 * i + 1]))
            .sorted()
            .toArray();
    return places.length == 0 ? numbers(ends) : at(places[places.length / 2], ends);
  }

  /** In whole percent, with a decimal near the ends: 41%, 0.4%, 99.7%, over 99.9%. */
  public String share(double share) {
    return shares(0).of(share);
  }

  /** "41% to 58%", with decimals where the range is narrow. */
  public String shareRange(double lower, double upper) {
    return shareRanges(lower, upper).range(lower, upper);
  }

  /** Percent with the decimals that tell these two apart, up to three. */
  public Notation shareRanges(double lower, double upper) {
    return finest(lower, upper, this::shares, 3);
  }

  /** In percent with so many decimals. Only none and all read as 0% and 100%. */
  public Notation shares(int decimals) {
    return new Notation(this, share -> percent(share, decimals));
  }

  /** A share that somebody gave, or a tick: 3.5%. */
  public String percentInFull(double share) {
    return words("percent", full(100 * share));
  }

  /** In percent, or below 1% as "1 in 16,000" and "1 in 16 million". */
  public String chance(double chance) {
    return chances(chance).of(chance);
  }

  /** From the lesser chance to the greater: "1 in 50,000 to 1 in 8,000". */
  public String chanceRange(double lower, double upper) {
    return chanceRanges(lower, upper).range(lower, upper);
  }

  /** All as "1 in", or all in percent. */
  public Notation chances(double... chances) {
    return areRare(chances) ? odds(2) : shares(0);
  }

  /** One style for both, with the digits that tell them apart. */
  public Notation chanceRanges(double lower, double upper) {
    return areRare(lower, upper)
        ? finest(lower, upper, more -> odds(2 + more), 3)
        : shareRanges(lower, upper);
  }

  /** "2.4 a year", or below 0.1 as "once in 160 years". */
  public String perYear(double rate) {
    return rates(rate).of(rate);
  }

  /** Yearly rates, all in the one form or all in the other. */
  public Notation rates(double... rates) {
    boolean seldom = largest(rates) < 0.1;
    Notation often = numbers(rates);
    return new Notation(
        this,
        rate ->
            seldom && rate >= 1 / LARGEST
                ? words("onceIn", round(1 / rate, 2))
                : words("perYear", often.of(rate)));
  }

  /** £815, £24k, £2.1m. The currency is an ISO 4217 code, or empty where nobody named one. */
  public String money(double amount, String currency) {
    return amounts(currency).of(amount);
  }

  /** "£1.8m to £3.0m", with more digits where the range is narrow. */
  public String moneyRange(double lower, double upper, String currency) {
    return amounts(currency, lower, upper).range(lower, upper);
  }

  /** Money with the digits that tell these two apart, up to two more than usual. */
  public Notation amounts(String currency, double lower, double upper) {
    return finest(
        lower, upper, more -> new Notation(this, amount -> shortMoney(amount, currency, more)), 2);
  }

  public Notation amountsInFull(String currency) {
    return new Notation(this, amount -> moneyInFull(amount, currency));
  }

  public Notation amounts(String currency) {
    return new Notation(this, amount -> shortMoney(amount, currency, 0));
  }

  /** An amount that somebody gave, to the penny: £24,350. */
  public String moneyInFull(double amount, String currency) {
    BigDecimal size = Digits.to(Math.abs(amount), Digits.needed(2, amount) == 0 ? 0 : 2);
    return signed(amount < 0 && size.signum() != 0, digits(size), currency);
  }

  /** A round amount on an axis, which loses no digit: £1.25m. */
  public String moneyTick(double amount, String currency) {
    int step = magnitude(Math.abs(amount), 1000);
    String size = full(Math.abs(amount) / Math.pow(1000, step));
    return signed(amount < 0, words(MAGNITUDES.get(step), size), currency);
  }

  /** The currency's sign, or else its code. */
  public static String sign(String currency) {
    return SIGNS.getOrDefault(currency, currency);
  }

  String words(String key, String... figures) {
    String text = messages.pattern("number." + key);
    for (int i = 0; i < figures.length; i++) {
      text = text.replace("{" + i + "}", figures[i]);
    }
    return text;
  }

  private static Notation finest(double lower, double upper, IntFunction<Notation> with, int most) {
    return IntStream.rangeClosed(0, Figures.same(lower, upper) ? 0 : most)
        .mapToObj(with)
        .filter(notation -> !notation.of(lower).equals(notation.of(upper)))
        .findFirst()
        .orElseGet(() -> with.apply(0));
  }

  private Notation at(int places, double... values) {
    int needed = Digits.needed(places, values);
    return new Notation(
        this,
        value -> {
          if (Math.abs(value) < Digits.NOISE) {
            return count(0);
          }
          BigDecimal rounded = Digits.among(value, places);
          return digits(
              rounded.scale() > places && places >= 0 ? rounded : trimmed(rounded, needed));
        });
  }

  private static BigDecimal trimmed(BigDecimal number, int places) {
    BigDecimal bare = number.stripTrailingZeros();
    return bare.setScale(Math.max(bare.scale(), places));
  }

  private String bound(double value, RoundingMode mode) {
    if (!Double.isFinite(value) || Math.abs(value) < Digits.NOISE) {
      return number(value);
    }
    BigDecimal tidy = BigDecimal.valueOf(value).round(new MathContext(12));
    return digits(tidy.setScale(Digits.placesOf(value), mode).stripTrailingZeros());
  }

  private String percent(double share, int decimals) {
    double percent = 100 * share;
    if (Math.abs(share) < Digits.NOISE || Math.abs(share - 1) < Digits.NOISE) {
      return words("percent", fixed(percent, 0));
    }
    int finest = Math.max(1, decimals);
    double least = Math.pow(10, -finest);
    double edge = Math.min(percent, 100 - percent);
    if (edge > 0 && edge < least * (1 - 1e-6)) {
      return share < 0.5
          ? words("under", words("percent", fixed(least, finest)))
          : words("over", words("percent", fixed(100 - least, finest)));
    }
    int places = edge > 0 && edge < 0.95 ? finest : decimals;
    return words("percent", fixed(Numbers.timesPowerOfTen(share, 2), places));
  }

  private static boolean areRare(double... chances) {
    double most = largest(chances);
    return most < RARE
        || (most <= 0.2 && Arrays.stream(chances).anyMatch(each -> each > 0 && each < RARE / 10));
  }

  /** Any chance as "1 in". */
  public String odds(double chance) {
    return odds(chance, 2);
  }

  private Notation odds(int digits) {
    return new Notation(this, chance -> odds(chance, digits));
  }

  private String odds(double chance, int digits) {
    if (chance <= 0) {
      return count(0);
    }
    return chance < Digits.NOISE
        ? words("under", words("oneIn", round(1 / Digits.NOISE, 2)))
        : words("oneIn", round(1 / chance, digits));
  }

  /** So many significant digits, and words from a million. */
  private String round(double value, int significant) {
    BigDecimal rounded = Digits.to(value, Math.min(0, Digits.places(value, significant)));
    return rounded.doubleValue() < 1e6 ? digits(rounded) : inWords(rounded.doubleValue());
  }

  /** The JDK's compact formats get plurals and grouping wrong in Java 17. */
  private String inWords(double value) {
    int step = Math.min(LARGE.size() - 1, (int) (Math.log10(value) / 3) - 2);
    double size = value / Math.pow(1000, step + 2);
    return words(LARGE.get(step) + (size == 1 ? "" : ".many"), full(size));
  }

  private String shortMoney(double amount, String currency, int moreDecimals) {
    if (Math.abs(amount) >= LARGEST) {
      return signed(amount < 0, number(Math.abs(amount)), currency);
    }
    int step = magnitude(Math.abs(amount), 999.5);
    double size = Math.abs(amount) / Math.pow(1000, step);
    int decimals = size >= 9.95 ? 0 : step > 0 ? 1 : Digits.needed(2, size) == 0 ? 0 : 2;
    BigDecimal rounded = Digits.to(size, step == 0 && decimals > 0 ? 2 : decimals + moreDecimals);
    return signed(
        amount < 0 && rounded.signum() != 0,
        words(MAGNITUDES.get(step), digits(rounded)),
        currency);
  }

  private static int magnitude(double size, double from) {
    int step = 0;
    while (step < MAGNITUDES.size() - 1 && size >= from * Math.pow(1000, step)) {
      step++;
    }
    return step;
  }

  private String signed(boolean negative, String size, String currency) {
    String pattern = SIGNS.containsKey(currency) ? "withSign" : "withCode";
    return (negative ? "−" : "")
        + (currency.isEmpty() ? size : words(pattern, size, sign(currency)));
  }

  private String digits(BigDecimal number) {
    double size = Math.abs(number.doubleValue());
    String minus = number.signum() < 0 ? "−" : "";
    if (size >= LARGEST) {
      return words(minus.isEmpty() ? "over" : "under", minus + inWords(LARGEST));
    }
    // A NumberFormat is not safe to share between threads.
    NumberFormat format = (NumberFormat) plain.clone();
    format.setMaximumFractionDigits(Math.max(0, number.scale()));
    format.setMinimumFractionDigits(Math.max(0, number.scale()));
    return minus + format.format(number.abs());
  }

  private static double largest(double... values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }
}
