package org.gridpanel.files;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.gridpanel.judgment.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a sheet's cells, by index; index 0 is the blank. Columns draw their indexes in
 * blocks, so that what a reader notes on one column's texts lies close together in memory.
 */
final class TextPool implements Serializable {
  /** Columns this far apart share their blocks. */
  static final int LANES = 8;

  private static final long serialVersionUID = 1L;
  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[0-9;]*m");
  private static final char FIRST_COMBINING = '\u0300';
  private static final int BLOCK = 32;

  private final int[] nextIds = new int[LANES];
  private @Nullable String[] texts = Arrays.copyOf(new String[] {""}, BLOCK);
  private int size = BLOCK;

  /**
   * Where a text is null: the bits of a double, one of the {@link Decimals}, or a position in the
   * pages, inverted.
   */
  private long[] packed = new long[0];

  private final PackedTexts pages = new PackedTexts();
  private final BitSet doubles = new BitSet();
  private final BitSet percents = new BitSet();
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
    String rebuilt = new String(kept, 0, length);
    String visible = rebuilt.equals(raw) ? raw : rebuilt;
    return (mayCompose ? Normalizer.normalize(visible, Normalizer.Form.NFC) : visible).strip();
  }

  /** Without one, no number can have a decimal comma. */
  boolean hasComma() {
    return comma || pages.hasComma();
  }

  int add(int column, String text, boolean storedNumber) {
    if (text.isEmpty()) {
      return Sheet.BLANK;
    }
    int id = nextId(column, storedNumber);
    if (id >= texts.length) {
      texts = Arrays.copyOf(texts, size * 2);
    }
    texts[id] = text;
    comma = comma || text.indexOf(',') >= 0;
    return id;
  }

  /**
   * Adds a short ASCII text that needs no cleaning, without making a string of it: a million small
   * strings would keep the garbage collector busy. Gives the blank for any other text.
   */
  int pack(int column, char[] buffer, int offset, int length) {
    long code = Decimals.pack(buffer, offset, length);
    if (code == Decimals.NONE) {
      int position = pages.add(buffer, offset, length);
      if (position == PackedTexts.NONE) {
        return Sheet.BLANK;
      }
      code = ~position;
    }
    return addPacked(nextId(column, false), code);
  }

  /** Adds a workbook's number. Most are only ever read as numbers, so its text can wait. */
  int add(int column, double value, boolean percent) {
    int id = addPacked(nextId(column, true), Double.doubleToLongBits(value));
    doubles.set(id);
    percents.set(id, percent);
    return id;
  }

  private int addPacked(int id, long code) {
    if (id >= packed.length) {
      packed = Arrays.copyOf(packed, size * 2);
    }
    packed[id] = code;
    return id;
  }

  private int nextId(int column, boolean storedNumber) {
    int lane = column % LANES;
    if (nextIds[lane] % BLOCK == 0) {
      nextIds[lane] = size;
      size += BLOCK;
    }
    if (storedNumber) {
      storedNumbers.set(nextIds[lane]);
    }
    return nextIds[lane]++;
  }

  String text(int id) {
    String text = id < texts.length ? texts[id] : null;
    if (text != null) {
      return text;
    }
    if (doubles.get(id)) {
      NumberStyle style = percents.get(id) ? NumberStyle.PERCENT : NumberStyle.PLAIN;
      return style.spell(storedValue(id), false);
    }
    return packed[id] < 0 ? pages.text((int) ~packed[id]) : Decimals.text(packed[id]);
  }

  /** Spares a decimal the making of its text, unless this could be it. */
  boolean is(int id, String other) {
    boolean mayBeDecimal = !other.isEmpty() && Character.isDigit(other.charAt(0));
    return (mayBeDecimal || !isDecimal(id)) && text(id).equals(other);
  }

  /** The number, if the text is no more than a few digits and a point; else NaN. */
  double plainNumber(int id) {
    if (isDecimal(id)) {
      return Decimals.value(packed[id]);
    }
    String text = text(id);
    return Numbers.plain(text, 0, text.length());
  }

  /** What a workbook held, if that was a number or a percentage; else NaN. */
  double storedValue(int id) {
    return doubles.get(id) ? Double.longBitsToDouble(packed[id]) : Double.NaN;
  }

  private boolean isDecimal(int id) {
    return (id >= texts.length || texts[id] == null) && packed[id] >= 0 && !doubles.get(id);
  }

  /** Above every index; not all below it are in use. */
  int size() {
    return size;
  }

  /** Whether a workbook held it as a number, so that its point is surely a decimal point. */
  boolean isStoredNumber(int id) {
    return storedNumbers.get(id);
  }
}
