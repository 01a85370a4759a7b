package org.gridpanel.core.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** When two spellings name the same item, expert or criterion. */
public final class Spellings {

  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Spellings() {}

  /** Equal for names that differ only in case, spacing, character width or a closing period. */
  public static String key(String name) {
    String key = Names.visibleKey(name);
    return key.length() > 1 && key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
  }

  /** Letters and digits alone, without accents: how headers and keywords are compared. */
  public static String bare(String header) {
    String folded = Normalizer.normalize(header, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NOT_ALPHANUMERIC.matcher(folded).replaceAll("");
  }

  /** A user's text for a message, cut where it is long. */
  public static String quoted(String text) {
    return "“" + Text.shortened(text, 60).replace('\n', ' ') + "”";
  }

  /** The first few texts that are not empty, each quoted. */
  public static String listed(Stream<String> texts) {
    return first(texts.filter(text -> !text.isEmpty()).map(Spellings::quoted).toList(), 12);
  }

  public static String first(List<String> all, int most) {
    return String.join(", ", all.subList(0, Math.min(all.size(), most)))
        + (all.size() > most ? " and " + (all.size() - most) + " more" : "");
  }
}
