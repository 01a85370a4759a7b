package org.gridpanel.files;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridpanel.refusal.Refusal;

/**
 * Where a sheet's header is and which column holds which field. It starts as a guess, which the
 * user may change.
 *
 * @param headerRow the number of the header's first row, as the user sees it; 0 if there is none
 * @param headerRows 1 or 2; 0 if there is no header
 * @param columns the column of each field by its key, counted from 0
 */
public record Mapping(int headerRow, int headerRows, Map<String, Integer> columns)
    implements Serializable {
  private static final int SAMPLES = 3;
  private static final int SAMPLED_ROWS = 100;

  public Mapping {
    if (headerRow < 0
        || headerRows < 0
        || headerRows > 2
        || (headerRow == 0) != (headerRows == 0)) {
      throw Refusal.invalid("A header starts at row 1 or later and has one or two rows.");
    }
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(new TreeMap<>(columns)));
  }

  /** A column of the sheet, as an import page offers it. */
  public record Column(int index, String letter, String header, List<String> samples)
      implements Serializable {}

  /** Finds the header and the fields' columns. Fields that it cannot find are left out. */
  public static Mapping guess(Sheet sheet, Layout layout) {
    Mapping found = new HeaderSearch(sheet, layout).best();
    return AnswerSheet.isAnswers(layout) ? WideHeader.refine(sheet, layout, found) : found;
  }

  /** Guesses the columns again, under a header that the user has pointed out. */
  public static Mapping guess(Sheet sheet, Layout layout, int headerRow, int headerRows) {
    return new HeaderSearch(sheet, layout).under(new Mapping(headerRow, headerRows, Map.of()));
  }

  /** The field's column, or -1. */
  public int column(String key) {
    return columns.getOrDefault(key, -1);
  }

  /** The same mapping with the field in that column, which no other field keeps; -1 drops it. */
  public Mapping with(String key, int column) {
    Map<String, Integer> changed = new TreeMap<>(columns);
    changed.values().remove(column);
    changed.remove(key);
    if (column >= 0) {
      changed.put(key, column);
    }
    return new Mapping(headerRow, headerRows, changed);
  }

  /** The required fields that have no column. */
  public List<Field> missing(Layout layout) {
    return layout.fields().stream()
        .filter(field -> field.required() && column(field.key()) < 0)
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

  /** How many columns hold something and are no field's. */
  long otherColumnCount(Sheet sheet) {
    return describe(sheet).stream()
        .filter(column -> !columns.containsValue(column.index()))
        .count();
  }

  List<String> samples(Sheet sheet, int column, int most) {
    int first = firstDataRow(sheet);
    return IntStream.range(first, Math.min(sheet.rowCount(), first + SAMPLED_ROWS))
        .mapToObj(row -> sheet.text(row, column))
        .filter(text -> !text.isEmpty())
        .limit(most)
        .toList();
  }

  int firstDataRow(Sheet sheet) {
    return Math.min(sheet.rowCount(), sheet.rowFrom(headerRow) + headerRows);
  }
}
