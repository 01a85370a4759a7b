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
    this.values = new double[sheet.pool().size()];
  }

  /** Refuses an error, a date or a number that is in doubt. */
  String typed(int row, int column) {
    int id = sheet.textId(row, column);
    if (asWritten.get(id)) {
      return sheet.pool().text(id);
    }
    String typed = numbers.typed(row, column);
    if (numbers.isSameInEveryColumn(id)) {
      values[id] = plainNumber(typed);
      asWritten.set(id);
    }
    return typed;
  }

  /** NaN unless the cell, which {@link #typed} has accepted, is one number. */
  double number(int row, int column) {
    int id = sheet.textId(row, column);
    return asWritten.get(id) ? values[id] : plainNumber(typed(row, column));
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
