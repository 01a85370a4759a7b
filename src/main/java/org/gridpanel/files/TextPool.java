package org.gridpanel.files;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;

/** The texts of a sheet's cells, by index; index 0 is the blank. */
final class TextPool implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern INVISIBLE =
      Pattern.compile("\\e\\[[0-9;]*m|[\\p{Cc}&&[^\\n\\t]]|[\\u200B\\u200E\\u200F\\uFEFF\\u00AD]");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2007\\u2009\\u202F]");

  private String[] texts = {""};
  private int size = 1;
  private final BitSet storedNumbers = new BitSet();

  /** Without outer space or invisible characters, and with one form of accents and line ends. */
  static String clean(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        String visible = INVISIBLE.matcher(lines).replaceAll("");
        String spaced = ODD_SPACE.matcher(visible).replaceAll(" ");
        return Normalizer.normalize(spaced, Normalizer.Form.NFC).strip();
      }
    }
    return text.strip();
  }

  int add(String text, boolean storedNumber) {
    if (text.isEmpty()) {
      return Sheet.BLANK;
    }
    if (size == texts.length) {
      texts = Arrays.copyOf(texts, size * 2);
    }
    texts[size] = text;
    if (storedNumber) {
      storedNumbers.set(size);
    }
    return size++;
  }

  String text(int id) {
    return texts[id];
  }

  int size() {
    return size;
  }

  /** Whether a workbook held it as a number, so that its point is surely a decimal point. */
  boolean isStoredNumber(int id) {
    return storedNumbers.get(id);
  }
}
