package org.gridpanel.method.fleet.format;

import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells that hold a number, a range or a year. Each gives null where it is blank or
 * faulty.
 */
final class RangeCells {
  private RangeCells() {}

  static @Nullable Interval range(Row row, String key) {
    return row.read(key, Scale.unbounded()::read) instanceof Answer.Estimate given
        ? new Interval(given.lower(), given.upper())
        : null;
  }

  static @Nullable Integer whole(Row row, String key) {
    Double number = row.optionalNumber(key);
    if (number != null && number != (double) number.intValue()) {
      row.reject(key, "A whole number is needed here.");
    }
    return number == null ? null : number.intValue();
  }

  /** Ends the row's reading where a cell that must be filled gave nothing. */
  static <T> T needed(Row row, String key, @Nullable T value) {
    if (value == null) {
      if (!row.isFaulty()) {
        row.reject(key, "This must be filled in.");
      }
      throw Refusal.invalid("A figure is missing.");
    }
    return value;
  }
}
