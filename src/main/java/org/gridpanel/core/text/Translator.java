package org.gridpanel.core.text;

import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Problem;

/**
 * Puts a text that the code wrote in English into a reader's language, by finding its pattern in
 * the English bundle. Rounds store their questions in English, and services refuse in it, so both
 * are translated on their way out. A text that fits no pattern stays as it is.
 *
 * <p>In a pattern, {@code {0}} is a user's text, {@code {0,number}} a figure and {@code {0,date}} a
 * day or a month. Arguments from 7 up are texts of ours, and are looked up in their turn.
 */
public final class Translator {
  private static final int FIRST_NESTED = 7;
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)(?:,(number|date))?}");
  private static final String FIGURE = "-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?";
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
  private static final String DATE =
      "\\d{1,2} [A-Z][a-z]{2} \\d{4}|(?i:"
          + Stream.of(Month.values()).map(Month::name).collect(Collectors.joining("|"))
          + ")";
  private static final Pattern FIGURES =
      Pattern.compile("(%1$s)(?: to (%1$s))?(?: ([^\\s(]+|per year))?".formatted(FIGURE));
  private static final Map<String, List<Template>> TEMPLATES = new ConcurrentHashMap<>();

  private record Template(String key, String english, Pattern shape) {}

  private final Messages messages;
  private final Map<List<String>, String> known = new HashMap<>();

  /** It remembers what it has translated, so make one for each request. */
  public Translator(Messages messages) {
    this.messages = messages;
  }

  /** A refusal, or another sentence of a service. It may follow a place and a colon. */
  public String said(String english) {
    return sentence(english).or(() -> afterPlace(english)).orElse(english);
  }

  public Problem said(Problem problem) {
    return new Problem(said(problem.place()), said(problem.cause()));
  }

  private Optional<String> sentence(String english) {
    return Optional.of(among("said.", english)).filter(text -> !text.equals(english));
  }

  private Optional<String> afterPlace(String english) {
    return Pattern.compile(": ")
        .matcher(english)
        .results()
        .flatMap(
            colon ->
                sentence(english.substring(colon.end()))
                    .map(
                        cause -> among("said.", english.substring(0, colon.start())) + ": " + cause)
                    .stream())
        .findFirst();
  }

  /** By the patterns whose keys start with the prefix. */
  public String among(String prefix, String english) {
    if (messages.isEnglish() || english.isEmpty()) {
      return english;
    }
    List<String> asked = List.of(prefix, english);
    String translated = known.get(asked);
    if (translated == null) {
      translated = lookUp(prefix, english);
      known.put(asked, translated);
    }
    return translated;
  }

  /** A figure or a range of them, perhaps with a unit. Any other text stays as it is. */
  public String figures(String english) {
    Matcher parts = FIGURES.matcher(english);
    if (messages.isEnglish() || !parts.matches()) {
      return english;
    }
    return figure(parts.group(1))
        + (parts.group(2) == null
            ? ""
            : " " + messages.text("typed.to") + " " + figure(parts.group(2)))
        + (parts.group(3) == null ? "" : " " + among("scale.unit.", parts.group(3)));
  }

  private String lookUp(String prefix, String english) {
    for (Template template : TEMPLATES.computeIfAbsent(prefix, Translator::templates)) {
      Matcher found = template.shape().matcher(english);
      if (found.matches()) {
        return ARGUMENT
            .matcher(messages.pattern(prefix + template.key()).replace("''", "'"))
            .replaceAll(
                argument ->
                    Matcher.quoteReplacement(
                        filled(prefix, argument, found.group("a" + argument.group(1)))));
      }
    }
    return english;
  }

  private String filled(String prefix, MatchResult argument, String value) {
    if (argument.group(2) != null) {
      return argument.group(2).equals("number") ? figure(value) : date(value);
    }
    if (Integer.parseInt(argument.group(1)) < FIRST_NESTED) {
      return value;
    }
    return FIGURES.matcher(value).matches()
        ? figures(value)
        : among("scale.words.", among(prefix, value));
  }

  /** Never grouped, since it may be a year, or a number for the reader to type. */
  private String figure(String english) {
    char mark = DecimalFormatSymbols.getInstance(messages.locale()).getDecimalSeparator();
    return english.replace('.', mark);
  }

  private String date(String english) {
    try {
      return english.contains(" ")
          ? messages.day(LocalDate.parse(english, DAY))
          : Month.valueOf(english.toUpperCase(Locale.ROOT))
              .getDisplayName(TextStyle.FULL, messages.locale());
    } catch (DateTimeParseException noDay) {
      return english;
    }
  }

  /** The longest comes first, so that a general pattern takes no text of a special one. */
  private static List<Template> templates(String prefix) {
    return Messages.ENGLISH.under(prefix).entrySet().stream()
        .map(
            entry ->
                new Template(
                    entry.getKey(), entry.getValue(), shape(entry.getValue().replace("''", "'"))))
        .sorted(
            Comparator.comparingInt(
                template -> -ARGUMENT.matcher(template.english()).replaceAll("").length()))
        .toList();
  }

  private static Pattern shape(String english) {
    var regex = new StringBuilder();
    Matcher argument = ARGUMENT.matcher(english);
    int from = 0;
    while (argument.find()) {
      // A name runs past no closing quote and full stop, which part the sentences of a prompt.
      String text =
          Integer.parseInt(argument.group(1)) < FIRST_NESTED
              ? "[^”]*?(?:”(?!\\. )[^”]*?){0,9}?"
              : ".+?";
      String takes =
          argument.group(2) == null ? text : argument.group(2).equals("number") ? FIGURE : DATE;
      regex
          .append(Pattern.quote(english.substring(from, argument.start())))
          .append("(?<a%s>%s)".formatted(argument.group(1), takes));
      from = argument.end();
    }
    return Pattern.compile(regex + Pattern.quote(english.substring(from)), Pattern.DOTALL);
  }
}
