package org.gridpanel.io.pdf;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gridpanel.core.text.Text;

/** Dates, counts and lists as the report words them. */
public final class PdfWording {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);
  private static final Pattern BREAK = Pattern.compile("\\v+");

  private PdfWording() {}

  public static String date(LocalDate date) {
    return DATE.format(date);
  }

  public static String time(Instant time) {
    return TIME.format(time);
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** One line of at most that many characters and an ellipsis. */
  public static String shortened(String text, int length) {
    return BREAK.matcher(Text.shortened(text, length)).replaceAll(" ");
  }

  /** As many names as fill about two lines, and a count of the others. */
  public static String some(List<String> names) {
    StringBuilder text = new StringBuilder();
    int shown = 0;
    while (shown < names.size() && text.length() < 110) {
      text.append(shown == 0 ? "" : "; ").append(shortened(names.get(shown), 80));
      shown++;
    }
    return text + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }
}
