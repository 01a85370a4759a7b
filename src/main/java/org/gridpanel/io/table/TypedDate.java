package org.gridpanel.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;

/**
 * The parts of a date as it was typed; a month or day that was left out is -1.
 *
 * @param twoWay whether month and day were both numbers before the year, so that they may have to
 *     change places; they are held as if the day came first
 * @param shortYear whether the century was left out
 */
record TypedDate(int year, int month, int day, boolean twoWay, boolean shortYear) {
  static final int NONE = -1;
  static final int FIRST_SHORT_YEAR = 1940;

  private static final int LONGEST = 80;
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? (?:at )?)\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]\\.?m\\.?)?"
              + "(?: ?(?:z|utc|gmt))?(?: ?[+-]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.年m] ?(\\d\\d?)(?:[-/.月] ?(\\d\\d?))?)?[.月日]?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|(?<!-)\\d\\d)\\.?");
  private static final Pattern MONTH_YEAR = Pattern.compile("(\\d\\d?)[-/.](\\d{4})\\.?");
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er)?";
  private static final String NAME = "(?<name>\\p{L}{3,})";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
  private static final String GAP = "[-/., ]*(?:of |de )?";
  private static final List<Pattern> NAMED =
      List.of(
          Pattern.compile("(?:" + DAY + GAP + ")?" + NAME + GAP + YEAR + "\\.?"),
          Pattern.compile(NAME + GAP + DAY + "[-/., ]+" + YEAR),
          Pattern.compile("(?<year>\\d{4})" + GAP + NAME + "(?:" + GAP + DAY + ")?"));

  static TypedDate of(String typed) {
    if (typed.length() > LONGEST) {
      throw notADate(typed);
    }
    String lower = typed.toLowerCase(Locale.ROOT).replace('–', '-');
    String text = lower.indexOf(':') < 0 ? lower : TIME.matcher(lower).replaceFirst("");
    for (Pattern pattern : List.of(YEAR_FIRST, COMPACT)) {
      Matcher found = pattern.matcher(text);
      if (found.matches()) {
        return of(found.group(1), number(found, 2), number(found, 3), false);
      }
    }
    Matcher found = YEAR_LAST.matcher(text);
    if (found.matches()) {
      return of(found.group(4), number(found, 3), number(found, 1), true);
    }
    found = MONTH_YEAR.matcher(text);
    return found.matches()
        ? of(found.group(2), number(found, 1), NONE, false)
        : named(typed, WEEKDAY.matcher(text).replaceFirst(""));
  }

  private static TypedDate named(String typed, String text) {
    for (Pattern pattern : NAMED) {
      Matcher found = pattern.matcher(text);
      Integer month = found.matches() ? MonthNames.number(found.group("name")) : null;
      if (month != null) {
        String day = found.group("day");
        return of(found.group("year"), month, day == null ? NONE : Integer.parseInt(day), false);
      }
    }
    throw notADate(typed);
  }

  private static TypedDate of(String year, int month, int day, boolean twoWay) {
    int number = Integer.parseInt(year);
    boolean isShort = year.length() == 2;
    int whole = isShort ? FIRST_SHORT_YEAR + Math.floorMod(number - FIRST_SHORT_YEAR, 100) : number;
    return new TypedDate(whole, month, day, twoWay, isShort);
  }

  private static int number(Matcher found, int group) {
    return found.group(group) == null ? NONE : Integer.parseInt(found.group(group));
  }

  private static Refusal notADate(String typed) {
    return Refusal.invalid(
        Spellings.quoted(typed)
            + (typed.matches("\\d{5}(?:[.,]\\d+)?")
                ? " looks like a spreadsheet's day number. Format the column as dates."
                : " is not a date. Write it as 2019-03-25 or, where a year will do, as 2019."));
  }

  TypedDate monthFirst() {
    return new TypedDate(year, /* month= */ day, /* day= */ month, twoWay, shortYear);
  }
}
