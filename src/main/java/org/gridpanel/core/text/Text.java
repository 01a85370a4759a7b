package org.gridpanel.core.text;

import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Checks a piece of text before it is stored. In each check, {@code what} starts the sentence of a
 * refusal, such as "An item's name".
 *
 * <p>A model checks its names and paragraphs again whenever it is read, and is hashed again. So
 * those checks must never refuse or change a text that they once let through.
 */
public final class Text {
  public static final int NAME = 200;
  public static final int PARAGRAPH = 4000;

  private static final String OF_A_REQUEST = "%s has %s characters; the limit is %s.";
  private static final String OF_A_MODEL = "%s has %s characters. Shorten it to %s.";

  private Text() {}

  /** A request's text without outer spaces, or empty for none. */
  public static String optional(String what, @Nullable String typed, int limit) {
    String text = typed == null ? "" : typed.replace("\r\n", "\n").strip();
    if (limited(what, text, limit, OF_A_REQUEST).codePoints().anyMatch(Text::isUnstorable)) {
      throw Refusal.invalid(what + " holds a control character or a broken one. Type it again.");
    }
    return text;
  }

  public static String required(String what, @Nullable String typed, int limit) {
    return given(what, optional(what, typed, limit));
  }

  /** A name in a model, on one line with single spaces, or empty for none. */
  public static String optionalName(String what, @Nullable String name) {
    return limited(what, name == null ? "" : Names.tidy(name), NAME, OF_A_MODEL);
  }

  public static String requiredName(String what, @Nullable String name) {
    return given(what, optionalName(what, name));
  }

  /** Free text in a model, which keeps its line breaks. */
  public static String paragraph(String what, @Nullable String text) {
    return limited(what, text == null ? "" : text.strip(), PARAGRAPH, OF_A_MODEL);
  }

  /** At most so many characters and an ellipsis, cut at a space if one is near. */
  public static String shortened(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most;
    int space = text.lastIndexOf(' ', end);
    return text.substring(0, space > 0 && space > end - 15 ? space : end) + "…";
  }

  private static String given(String what, String text) {
    if (text.isEmpty()) {
      throw Refusal.invalid(what + " is missing.");
    }
    return text;
  }

  private static String limited(String what, String text, int limit, String complaint) {
    if (text.length() > limit) {
      throw Refusal.invalid(complaint.formatted(what, text.length(), limit));
    }
    return text;
  }

  /** Neither PostgreSQL nor UTF-8 would give these back as they were hashed. */
  private static boolean isUnstorable(int codePoint) {
    return codePoint == 0 || Character.getType(codePoint) == Character.SURROGATE;
  }
}
