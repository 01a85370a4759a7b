package org.gridpanel.core.money;

import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.AmbiguousNumber;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.core.text.Spellings;
import org.jspecify.annotations.Nullable;

/** Reads amounts that belong together, and refuses one in a second currency. */
public final class MoneyReader {
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?iu)([-−]?)\\h*([^\\d\\h.,−-]*)\\h*"
              + "([-−]?[\\d.,](?:[\\d.,'’\\h]*\\d)?(?:e[-+]?\\d+)?)\\h*"
              + "(?:(k|thousand|mn?|million|mio|bn|billion)(?!\\p{L}))?\\h*(\\D*)");
  private static final Pattern BETWEEN =
      Pattern.compile("\\h*(?:\\.{2,3}|…|[;~]|\\bto\\b|(?<=[^eE\\h])\\h*[-–—])\\h*");
  private static final Pattern NAMED = Pattern.compile("\\p{Sc}|(?<!\\p{L})[A-Z]{3}(?!\\p{L})");
  private static final int LONGEST = 100;

  private final boolean typedByHand;
  private final Map<String, String> codes = new HashMap<>();
  private String currency;

  private record Written(double number, int power) {
    double times(int otherPower) {
      return otherPower == 0 ? number : Numbers.timesPowerOfTen(number, otherPower);
    }
  }

  /**
   * A reader for a form's fields or a file's cells.
   *
   * @param currency if empty, the first that an amount names
   * @param typedByHand false where a point is known to mark decimals
   */
  public MoneyReader(String currency, boolean typedByHand) {
    this.currency = currency;
    this.typedByHand = typedByHand;
  }

  /** Whether a text has a currency's sign or code in it. */
  public static boolean namesCurrency(String typed) {
    return NAMED.matcher(typed).find();
  }

  /** Empty while no amount has named one. */
  public String currency() {
    return currency;
  }

  /** Refuses a currency, named elsewhere, that is not the one of these amounts. */
  public void expect(String code) {
    currency = Currencies.common(currency, code);
  }

  public Money amount(String typed) {
    Written written = read(typed);
    return new Money(written.times(written.power()), currency);
  }

  /** One amount or two, such as £1.5m to £2m. In 1..2m both are millions. */
  public Interval range(String typed) {
    String bare = typed.strip().replaceAll("^\\[|]$", "").replaceAll("^\\((.*[,;].*)\\)$", "$1");
    String[] ends = BETWEEN.split(bare, 2);
    if (ends.length == 1 && bare.length() < typed.strip().length()) {
      // In brackets a comma parts the ends, as in any answer.
      ends = bare.split(bare.contains(", ") ? ", " : ",", 2);
    }
    Written from = read(ends[0]);
    Written to = ends.length == 1 ? from : read(ends[1]);
    boolean shared = from.power() == 0 && from.number() <= to.number();
    Money lower = new Money(from.times(shared ? to.power() : from.power()), currency);
    Money upper = new Money(to.times(to.power()), currency);
    if (lower.amount() > upper.amount()) {
      throw Refusal.invalid(Spellings.quoted(typed) + " runs backwards. Put the least first.");
    }
    return new Interval(lower.amount(), upper.amount());
  }

  private Written read(String typed) {
    Matcher parts = AMOUNT.matcher(Numbers.narrow(typed).strip());
    if (typed.length() > LONGEST || !parts.matches()) {
      throw Refusal.invalid(
          Spellings.quoted(typed) + " is not an amount. Write it like 30 000, 1.2k or £2m.");
    }
    for (String sign : List.of(parts.group(2), parts.group(5))) {
      expect(codes.computeIfAbsent(sign, name -> Currencies.code(name, currency)));
    }
    int power = power(parts.group(4));
    double number = number(parts.group(3), power);
    return new Written(parts.group(1).isEmpty() ? number : -number, power);
  }

  /** No price has three decimals, so £30,000 can mean one thing only; 1,250k can mean two. */
  private double number(String digits, int power) {
    if (!typedByHand) {
      return Numbers.parse(digits);
    }
    List<AmbiguousNumber> twoWay = AmbiguousNumber.in(digits);
    boolean thousands =
        power == 0
            && !twoWay.isEmpty()
            && twoWay.get(0).typed().equals(digits)
            && !currency.isEmpty()
            && Currency.getInstance(currency).getDefaultFractionDigits() < 3;
    return thousands ? twoWay.get(0).whole() : AmbiguousNumber.parse(digits);
  }

  private static int power(@Nullable String word) {
    return word == null
        ? 0
        : switch (Character.toLowerCase(word.charAt(0))) {
          case 'm' -> 6;
          case 'b' -> 9;
          default -> 3;
        };
  }
}
