package org.gridpanel.io.table.header;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.answers.AnswerArrangement;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.io.workbook.Sheet;

/**
 * Where a sheet's header is and what each column holds: the reader's guess, under the user's
 * choices.
 *
 * @param headerRow the number of the header's first row, as the user sees it; 0 if there is none
 * @param headerRows 1 to 3; 0 if there is no header
 * @param columns the column of each field by its key, counted from 0
 * @param others the use of further columns: one that {@link ReadOptions} names, or the key of a
 *     field that has several
 * @param arrangement how a table of answers is laid out, as {@link ReadOptions} names it; else
 *     empty
 * @param doubts what must be settled before the table is read
 */
public record ColumnMapping(
    int headerRow,
    int headerRows,
    Map<String, Integer> columns,
    Map<Integer, String> others,
    String arrangement,
    ReadOptions choices,
    List<Doubt> doubts)
    implements Serializable {
  public static final int MOST_HEADER_ROWS = 3;

  private static final int SAMPLES = 3;

  public ColumnMapping {
    if (headerRow < 0
        || headerRows < 0
        || headerRows > MOST_HEADER_ROWS
        || (headerRow == 0) != (headerRows == 0)) {
      throw Refusal.invalid("A header starts at row 1 or later and has one to three rows.");
    }
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    others = Collections.unmodifiableMap(new TreeMap<>(others));
    doubts = List.copyOf(doubts);
  }

  public ColumnMapping(int headerRow, int headerRows, Map<String, Integer> columns) {
    this(headerRow, headerRows, columns, Map.of(), "", ReadOptions.NONE, List.of());
  }

  /** A column of the sheet, as an import page offers it. */
  public record Column(int index, String letter, String header, List<String> samples)
      implements Serializable {}

  /** Finds the header and the fields' columns. Fields that it cannot find are left out. */
  public static ColumnMapping guess(Sheet sheet, TableLayout layout) {
    return guess(sheet, layout, ReadOptions.NONE);
  }

  /** Follows the user's choices, and guesses the rest. */
  public static ColumnMapping guess(Sheet sheet, TableLayout layout, ReadOptions choices) {
    var search = new HeaderSearch(sheet, layout, choices);
    ColumnMapping found = search.best();
    if (AnswerSheet.isAnswers(layout)) {
      found = new AnswerArrangement(sheet, layout, search).of(found);
    }
    return new ColumnDoubts(sheet, layout, search.matcher, found).raised();
  }

  /** The field's column, or -1. */
  public int column(String key) {
    return columns.getOrDefault(key, -1);
  }

  /**
   * A field's key or another use, as {@link ReadOptions} names it; empty if nothing was decided.
   */
  public String use(int column) {
    for (var field : columns.entrySet()) {
      if (field.getValue() == column) {
        return field.getKey();
      }
    }
    return others.getOrDefault(column, "");
  }

  /** By column, the unit that its header or the user names; empty where a field could have one. */
  public Map<Integer, String> units(Sheet sheet, TableLayout layout) {
    var found = new ColumnUnits(layout, new HeaderMatcher(layout), this, Header.of(sheet, this));
    Map<Integer, String> units = new TreeMap<>();
    for (int column = 0; column < sheet.columnCount(); column++) {
      Field field = layout.named(use(column));
      boolean asItIs = field != null && field.unit().equals(ReadOptions.AS_IS);
      if (!asItIs && (!found.of(column).isNone() || (field != null && !field.unit().isEmpty()))) {
        units.put(column, found.of(column).name());
      }
    }
    return units;
  }

  /** The same mapping with the field in that column, which no other field keeps; -1 drops it. */
  public ColumnMapping with(String key, int column) {
    Map<String, Integer> changed = new TreeMap<>(columns);
    Map<Integer, String> rest = new TreeMap<>(others);
    changed.values().remove(column);
    changed.remove(key);
    rest.remove(column);
    rest.values().removeIf(key::equals);
    if (column >= 0) {
      changed.put(key, column);
    }
    return new ColumnMapping(headerRow, headerRows, changed, rest, arrangement, choices, doubts);
  }

  /** The same mapping with a field's columns left out. */
  public ColumnMapping leavingOut(String key) {
    Map<Integer, String> rest = new TreeMap<>(others);
    rest.replaceAll((column, use) -> use.equals(key) ? ReadOptions.IGNORED : use);
    if (column(key) >= 0) {
      rest.put(column(key), ReadOptions.IGNORED);
    }
    return with(key, -1).with(arrangement, rest, doubts);
  }

  /** The choices after a doubt was settled this way, with its column named by letter. */
  public ReadOptions settled(Sheet sheet, Doubt.Way way) {
    ReadOptions.Choice choice = way.choice();
    String column =
        choice.header().isEmpty()
            ? ""
            : ReadOptions.byLetter(
                ReadOptions.find(Header.of(sheet, this), choice.header()).get(0));
    return choices.with(choice.topic(), column, choice.value());
  }

  public ColumnMapping with(
      String newArrangement, Map<Integer, String> newOthers, List<Doubt> newDoubts) {
    return new ColumnMapping(
        headerRow, headerRows, columns, newOthers, newArrangement, choices, newDoubts);
  }

  /** The required fields that have no column. With experts down, the items may run across. */
  public List<Field> missing(TableLayout layout) {
    return layout.fields().stream()
        .filter(field -> field.required() && column(field.key()) < 0)
        .filter(field -> !arrangement.equals(ReadOptions.DOWN))
        .toList();
  }

  /** The sheet's columns that have a header or cells, with their first few values. */
  public List<Column> describe(Sheet sheet) {
    List<Column> described = new ArrayList<>();
    List<Header> headers = Header.of(sheet, this);
    for (int column = 0; column < sheet.columnCount(); column++) {
      List<String> samples = samples(sheet, column, SAMPLES);
      String header = headers.get(column).text();
      if (!header.isEmpty() || !samples.isEmpty()) {
        described.add(new Column(column, Sheet.letter(column), header, samples));
      }
    }
    return described;
  }

  /** The columns of which nothing was decided. */
  public List<Integer> undecided(Sheet sheet) {
    return describe(sheet).stream().map(Column::index).filter(at -> use(at).isEmpty()).toList();
  }

  public List<String> samples(Sheet sheet, int column, int most) {
    return IntStream.range(firstDataRow(sheet), sheet.height(column))
        .mapToObj(row -> sheet.text(row, column))
        .filter(text -> !text.isEmpty())
        .limit(most)
        .toList();
  }

  /** The first row below the header and its units. */
  public int firstDataRow(Sheet sheet) {
    int below = Math.min(sheet.rowCount(), sheet.rowFrom(headerRow) + headerRows);
    return headerRows > 0 && Header.isUnits(sheet, below) ? below + 1 : below;
  }
}
