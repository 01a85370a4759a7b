package org.gridpanel.files;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.gridpanel.judgment.Numbers;
import org.jspecify.annotations.Nullable;

/** The texts of a sheet's cells, by index; index 0 is the blank. */
final class TextPool implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[0-9;]*m");
  private static final char FIRST_COMBINING = '\u0300';

  private @Nullable String[] texts = {""};

  /** Stands in where a text is null: a million measurements should not cost a million strings. */
  private long[] decimals = {};

  private int size = 1;
  private boolean comma;
  private final BitSet storedNumbers = new BitSet();

  /** Without outer space or invisible characters, and with one form of accents and line ends. */
  static String clean(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        return cleanUnusual(text);
      }
    }
    return text.strip();
  }

  private static String cleanUnusual(String raw) {
    String text = raw.indexOf('\u001B') < 0 ? raw : COLOUR_CODE.matcher(raw).replaceAll("");
    char[] kept = new char[text.length()];
    int length = 0;
    boolean mayCompose = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      mayCompose |= c >= FIRST_COMBINING;
      switch (c) {
        case '\n', '\t' -> kept[length++] = c;
        case '\u00A0', '\u2007', '\u2009', '\u202F' -> kept[length++] = ' ';
        case '\u200B', '\u200E', '\u200F', '\uFEFF', '\u00AD' -> {}
        default -> {
          if (!Character.isISOControl(c)) {
            kept[length++] = c;
          } else if (c == '\r' && !text.startsWith("\n", i + 1)) {
            kept[length++] = '\n';
          }
        }
      }
    }
    String visible = new String(kept, 0, length);
    return (mayCompose ? Normalizer.normalize(visible, Normalizer.Form.NFC) : visible).strip();
  }

  /** Without one, no number can have a decimal comma. */
  boolean hasComma() {
    return comma;
  }

  int add(String text, boolean storedNumber) {
    if (text.isEmpty()) {
      return Sheet.BLANK;
    }
    if (size >= texts.length) {
      texts = Arrays.copyOf(texts, size * 2);
    }
    texts[size] = text;
    comma = comma || text.indexOf(',') >= 0;
    if (storedNumber) {
      storedNumbers.set(size);
    }
    return size++;
  }

  /** Adds what {@link Decimals#pack} gave. */
  int add(long decimal) {
    if (size >= decimals.length) {
      decimals = Arrays.copyOf(decimals, size * 2);
    }
    decimals[size] = decimal;
    return size++;
  }

  String text(int id) {
    String text = id < texts.length ? texts[id] : null;
    return text == null ? Decimals.text(decimals[id]) : text;
  }

  /** Spares a decimal the making of its text, unless this could be it. */
  boolean is(int id, String other) {
    String text = id < texts.length ? texts[id] : null;
    return text == null
        ? !other.isEmpty() && Character.isDigit(other.charAt(0)) && text(id).equals(other)
        : text.equals(other);
  }

  /** The number, if the text is no more than a few digits and a point; else NaN. */
  double plainNumber(int id) {
    String text = id < texts.length ? texts[id] : null;
    return text == null ? Decimals.value(decimals[id]) : Numbers.plain(text, 0, text.length());
  }

  int size() {
    return size;
  }

  /** Whether a workbook held it as a number, so that its point is surely a decimal point. */
  boolean isStoredNumber(int id) {
    return storedNumbers.get(id);
  }
}
