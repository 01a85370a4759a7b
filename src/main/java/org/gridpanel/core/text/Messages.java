package org.gridpanel.core.text;

import java.text.MessageFormat;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an expert reads, from the resource bundle {@code org/gridpanel/messages}. */
public final class Messages {
  public static final Messages ENGLISH = in(Locale.ENGLISH);

  private static final String BUNDLE = "org.gridpanel.messages";

  private final Locale locale;
  private final ResourceBundle bundle;

  private Messages(Locale locale, ClassLoader files) {
    this.locale = locale;
    // Without this control, a language that has no file would get that of the server's machine.
    this.bundle =
        ResourceBundle.getBundle(
            BUNDLE,
            locale,
            files,
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
  }

  public static Messages in(Locale locale) {
    return in(locale, Messages.class.getClassLoader());
  }

  static Messages in(Locale locale, ClassLoader files) {
    return new Messages(locale, files);
  }

  /** The most wanted language of an Accept-Language header that has a file; else English. */
  public static Messages accepted(@Nullable String header) {
    return accepted(header, Messages.class.getClassLoader());
  }

  static Messages accepted(@Nullable String header, ClassLoader files) {
    try {
      for (Locale.LanguageRange range :
          Locale.LanguageRange.parse(Objects.toString(header, "en"))) {
        Locale asked = Locale.forLanguageTag(range.getRange());
        Messages found = in(new Locale(asked.getLanguage(), asked.getCountry()), files);
        if (range.getWeight() > 0 && found.language().getLanguage().equals(asked.getLanguage())) {
          return found;
        }
      }
      return ENGLISH;
    } catch (IllegalArgumentException malformed) {
      return ENGLISH;
    }
  }

  /** English, and every language that has a file. */
  public static List<Locale> languages() {
    return languages(Messages.class.getClassLoader());
  }

  static List<Locale> languages(ClassLoader files) {
    String stem = BUNDLE.replace('.', '/') + "_";
    Stream<Locale> translated =
        Stream.of(Locale.getAvailableLocales())
            .filter(locale -> files.getResource(stem + locale + ".properties") != null)
            .sorted(Comparator.comparing(Locale::toLanguageTag));
    return Stream.concat(Stream.of(Locale.ENGLISH), translated).distinct().toList();
  }

  /** For numbers and dates: with the reader's region, such as de-CH. */
  public Locale locale() {
    return locale;
  }

  /** Of the words: de for de-CH. */
  public Locale language() {
    return bundle.getLocale().equals(Locale.ROOT) ? Locale.ENGLISH : bundle.getLocale();
  }

  public boolean isEnglish() {
    return language().getLanguage().equals("en");
  }

  /** A number as an argument is grouped, so pass a year as text. */
  public String text(String key, Object... arguments) {
    return new MessageFormat(bundle.getString(key), locale).format(arguments);
  }

  public String pattern(String key) {
    return bundle.getString(key);
  }

  /** The patterns whose keys start with the prefix, by the rest of their keys. */
  public Map<String, String> under(String prefix) {
    Map<String, String> patterns = new TreeMap<>();
    for (String key : bundle.keySet()) {
      if (key.startsWith(prefix)) {
        patterns.put(key.substring(prefix.length()), bundle.getString(key));
      }
    }
    return patterns;
  }

  public String day(TemporalAccessor day) {
    return DateTimeFormatter.ofPattern(text("date.day"), locale).format(day);
  }
}
