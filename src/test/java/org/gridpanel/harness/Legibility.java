package org.gridpanel.harness;

import java.util.List;
import java.util.regex.Pattern;

/** Finds numbers that no person should have to read. */
public final class Legibility {
  /** An exponent, a float's noise, minus zero, or five whole digits in a row. */
  private static final Pattern FAULT =
      Pattern.compile(
          "(?<![\\w.,/#:=-])(?:[-−]?(?:\\d+\\.\\d+[eE][-+]?\\d+|\\d[eE]-\\d+"
              + "|\\d[\\d,]*\\.0*[1-9]\\d{9,}|[1-9]\\d{4,}(?:\\.\\d+)?)"
              + "|(?<!\\d )[-−]0(?:\\.0+)?(?![.,]\\d))(?![\\w/-])");

  private Legibility() {}

  /** Each fault with the words around it. */
  public static List<String> faults(String text) {
    return FAULT
        .matcher(text)
        .results()
        .map(
            found ->
                text.substring(
                    Math.max(0, found.start() - 40), Math.min(text.length(), found.end() + 15)))
        .toList();
  }
}
