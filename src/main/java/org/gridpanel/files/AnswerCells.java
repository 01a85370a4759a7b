package org.gridpanel.files;

import java.util.BitSet;
import org.gridpanel.judgment.Numbers;
import org.gridpanel.refusal.Refusal;

/** Checks and parses answers' cells, once for each text as far as it can. */
final class AnswerCells {
  private final Sheet sheet;
  private final NumberCells numbers;
  private final BitSet asWritten = new BitSet();
  private final double[] values;

  AnswerCells(Sheet sheet, NumberCells numbers) {
    this.sheet = sheet;
    this.numbers = numbers;
    this.values = new double[2 * sheet.pool().size()];
  }

  /** Refuses an error, a date or a number that is in doubt. */
  String typed(int row, int column) {
    int id = sheet.textId(row, column);
    if (asWritten.get(id)) {
      return sheet.pool().text(id);
    }
    if (!numbers.isSameInEveryColumn(id)) {
      return numbers.typed(row, column);
    }
    String text = sheet.pool().text(id);
    int dash = text.indexOf('-', 1);
    double lower = dash < 0 ? plainNumber(text) : Numbers.plain(text, 0, dash);
    double upper = dash < 0 ? lower : Numbers.plain(text, dash + 1, text.length());
    // Two plain ends are neither an error nor a date.
    if (dash < 0 || Double.isNaN(lower + upper)) {
      numbers.typed(row, column);
    }
    values[2 * id] = lower;
    values[2 * id + 1] = upper;
    asWritten.set(id);
    return text;
  }

  /** Refuses as {@link #typed} does, and costs next to nothing for a text that was seen before. */
  void check(int row, int column) {
    if (!asWritten.get(sheet.textId(row, column))) {
      typed(row, column);
    }
  }

  /** NaN unless the slot's checked cells hold a plain number each, or one plain interval. */
  double end(int row, Slot slot, boolean upper) {
    int column = upper ? slot.upper() : slot.lower();
    int id = sheet.textId(row, column);
    if (!asWritten.get(id)) {
      return plainNumber(typed(row, column));
    }
    boolean fits = slot.lower() == slot.upper() || values[2 * id] == values[2 * id + 1];
    return fits ? values[upper ? 2 * id + 1 : 2 * id] + 0.0 : Double.NaN;
  }

  private static double plainNumber(String typed) {
    for (int i = 1; i < typed.length(); i++) {
      char c = typed.charAt(i);
      if (c != ',' && c != '.' && (c < '0' || c > '9')) {
        return Double.NaN;
      }
    }
    try {
      return Numbers.looksLikeNumber(typed) ? Numbers.parse(typed) : Double.NaN;
    } catch (Refusal leftToTheScale) {
      return Double.NaN;
    }
  }
}
