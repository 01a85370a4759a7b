package org.gridpanel.files;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a CSV file's text as a formula. */
final class FormulaGuard {
  // Text that already starts with apostrophes gets one more, so that removing one restores it.
  private static final Pattern RISKY = Pattern.compile("['\\s]*+[=+\\-@＝＋－＠]");

  private FormulaGuard() {}

  static String add(String text) {
    return RISKY.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String remove(String text) {
    return text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text;
  }
}
