package org.gridpanel.app.web.shell;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.Methods;

/** Small pieces of wording that pages ask for by {@code show}. */
@Named
@ApplicationScoped
public class Show {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  /** "1 item", "2 items". */
  public String count(long count, String noun) {
    return Display.EN.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public String number(double value) {
    return Display.EN.number(value);
  }

  /** A figure that somebody gave: grouped, but not rounded. */
  public String full(double value) {
    return Display.EN.full(value);
  }

  /** A range that somebody gave. */
  public String fullRange(double lower, double upper) {
    return Display.EN.significant(12).range(lower, upper);
  }

  public String chance(double chance) {
    return Display.EN.chance(chance);
  }

  /** All digits, as a field holds them. */
  public String exact(double value) {
    return Numbers.exact(value);
  }

  public String range(double lower, double upper) {
    return Display.EN.range(lower, upper);
  }

  public String list(Collection<String> names) {
    return String.join(", ", names);
  }

  public String day(LocalDate day) {
    return DAY.format(day);
  }

  /** What stands until the browser has put the time in its own zone. */
  public String moment(Instant moment) {
    return MOMENT.format(moment);
  }

  public String method(String key) {
    return Methods.byKey(key).title();
  }

  public String url(String parameter) {
    return Request.encode(parameter);
  }
}
