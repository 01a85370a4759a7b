package org.gridpanel.core.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridpanel.core.json.Repeats;
import org.jspecify.annotations.Nullable;

/**
 * A named table of figures.
 *
 * @param name what scripts call it
 * @param caption how to read it; may be empty
 */
public record Table(
    String name, String title, String caption, Use use, List<Column> columns, List<Row> rows)
    implements Serializable {
  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    for (Row row : rows) {
      if (row.cells().size() != columns.size()) {
        throw new IllegalArgumentException("A row of " + name + " does not fit its columns");
      }
    }
  }

  /** Where the table belongs on a page or in a report. */
  public enum Use {
    /** The result itself. */
    MAIN,
    /** Supports the result; shown on request. */
    DETAIL,
    /** The steps behind one subject's figures; shown for one subject at a time. */
    WORKING
  }

  /** How a column's cells are shown. */
  public enum Type {
    TEXT,
    /** Text that is an expert's pseudonym, which a page may replace by the name. */
    EXPERT,
    INTEGER,
    NUMBER,
    /** A number from 0 to 1, shown in percent. */
    SHARE
  }

  /**
   * The key is for scripts and files, the label for people.
   *
   * @param currency of a column of amounts, where it is known
   * @param chance true for a column of probabilities, and else left out
   */
  public record Column(
      String key,
      String label,
      Type type,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String currency,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean chance)
      implements Serializable {
    public Column(String key, String label, Type type) {
      this(key, label, type, null, null);
    }

    /** As a column of probabilities, of which people read the rare ones as "1 in 16,000". */
    public Column ofChances() {
      return new Column(key, label, type, null, true);
    }

    boolean holdsChances() {
      return chance != null;
    }

    /** As a column of amounts in that currency; as it is for an empty one. */
    public Column in(String code) {
      return new Column(key, label, type, code.isEmpty() ? null : code, chance);
    }
  }

  /**
   * Cells are strings, finite numbers, or null for "undefined".
   *
   * @param subjectId the subject that the row is about, or empty
   */
  public record Row(String subjectId, List<@Nullable Object> cells) implements Serializable {
    public Row {
      subjectId = Repeats.shared(subjectId);
      List<@Nullable Object> own = new ArrayList<>(cells);
      own.replaceAll(cell -> cell == null ? null : Repeats.shared(cell));
      cells = Collections.unmodifiableList(own);
    }

    public static Row of(String subjectId, @Nullable Object... cells) {
      List<@Nullable Object> list = new ArrayList<>(cells.length);
      Collections.addAll(list, cells);
      return new Row(subjectId, list);
    }

    /** This row with more cells behind its own. */
    public Row with(List<? extends @Nullable Object> more) {
      List<@Nullable Object> all = new ArrayList<>(cells);
      all.addAll(more);
      return new Row(subjectId, all);
    }
  }

  /** The same table with other rows, such as one page of them. */
  public Table with(List<Row> otherRows) {
    return new Table(name, title, caption, use, columns, otherRows);
  }
}
