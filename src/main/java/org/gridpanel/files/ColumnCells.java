package org.gridpanel.files;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One field of {@link Records}, read as {@link Row} would, but once for each different text. */
public final class ColumnCells {
  private final Records records;
  private final String key;
  private final int column;
  private final int[] rows;

  /** Reads one cell, as {@link Row#date} does. */
  public interface Getter<T> {
    @Nullable T get(Row row, String key);
  }

  /** A value for each row's index; null where the cell is blank or faulty. */
  public interface Values<T> {
    @Nullable T at(int index);
  }

  ColumnCells(Records records, String key) {
    this.records = records;
    this.key = key;
    this.column = records.mapping().column(key);
    this.rows = records.isForm() ? new int[] {1} : records.sheetRows();
  }

  public Values<Double> numbers() {
    return index -> {
      int id = records.sheet().textId(rows[index], column);
      if (id == Sheet.BLANK) {
        return null;
      }
      double plain = records.sheet().pool().plainNumber(id);
      return !Double.isNaN(plain) && records.numbers().isSameInEveryColumn(id)
          ? Double.valueOf(plain)
          : records.row(index).optionalNumber(key);
    };
  }

  public <T> Values<T> read(Getter<T> getter) {
    Map<Integer, T> known = new HashMap<>();
    return index -> {
      int id = records.sheet().textId(rows[index], column);
      if (id == Sheet.BLANK) {
        return null;
      }
      T value = known.get(id);
      if (value == null) {
        value = getter.get(records.row(index), key);
        if (value != null) {
          known.put(id, value);
        }
      }
      return value;
    };
  }
}
