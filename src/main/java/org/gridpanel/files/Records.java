package org.gridpanel.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.refusal.Refusal;

/**
 * A table's rows of data, by field. Its getters note faults and carry on, so that {@link
 * #refuseIfFaulty} or {@link #map} can name them all.
 */
public final class Records implements Iterable<Row> {
  private static final int LISTED_HEADERS = 12;

  private final Sheet sheet;
  private final Layout layout;
  private final Mapping mapping;
  private final boolean form;
  private final int[] columnsOfFields;
  private final List<Header> headers;
  private final DataRows data;
  private final NumberCells numbers;
  private final DateCells dates;
  private final Problems problems = new Problems();
  private final BitSet faultyRows = new BitSet();
  private final Map<Integer, String> otherHeaders;

  private Records(Sheet sheet, Layout layout, Mapping mapping) {
    this.sheet = sheet;
    this.layout = layout;
    this.mapping = mapping;
    this.form = sheet.source().equals(Source.FORM);
    this.columnsOfFields =
        layout.fields().stream().map(Field::key).mapToInt(mapping::column).toArray();
    this.headers = Header.of(sheet, mapping);
    this.data = new DataRows(sheet, layout, mapping);
    this.otherHeaders = nameOtherColumns();
    // A form mixes stored values with typed ones, so a typed 7,5 must not turn 1.234 into 1234.
    List<Integer> alike = isForm() ? List.of() : columnsOf(Field::holdsNumbers);
    this.numbers = new NumberCells(sheet, data.rows(), alike);
    this.dates = new DateCells(sheet, data.rows(), columnsOf(Field::holdsDates));
  }

  private List<Integer> columnsOf(Predicate<Field> kind) {
    return layout.fields().stream()
        .filter(field -> kind.test(field) && has(field.key()))
        .map(field -> mapping.column(field.key()))
        .toList();
  }

  /** Reads a local file: the sheet that fits, under the header that it finds. */
  public static Records read(Path path, Layout layout) {
    return of(Workbook.read(path).sheetFor(layout), layout);
  }

  /** Reads by a guess that no one confirms, and so refuses where two columns could be one field. */
  public static Records of(Sheet sheet, Layout layout) {
    Records records = of(sheet, layout, Mapping.guess(sheet, layout));
    records.refuseTwinColumns();
    return records;
  }

  /** Refuses at once where a required column is missing or there are no rows. */
  public static Records of(Sheet sheet, Layout layout, Mapping mapping) {
    for (int column : mapping.columns().values()) {
      if (column < 0 || column >= sheet.columnCount()) {
        throw Problems.refusal(sheet.place(), "The mapping names a column that is not there.");
      }
    }
    var records = new Records(sheet, layout, mapping);
    records.require(mapping.missing(layout));
    if (records.size() == 0) {
      throw Problems.refusal(sheet.place(), "There are no rows below the header.");
    }
    records.data.checkWidth(records.headers, records.problems);
    return records;
  }

  /** One row from a form's values by key; other keys count as unmapped columns. */
  public static Records ofForm(Layout layout, Map<String, String> values) {
    Set<String> keys = new LinkedHashSet<>();
    layout.fields().forEach(field -> keys.add(field.key()));
    keys.addAll(values.keySet());
    var sheet = new SheetBuilder(Source.FORM, Limits.UPLOAD, 0);
    List<String> ordered = List.copyOf(keys);
    Map<String, Integer> columns = new HashMap<>();
    sheet.startRow(1);
    for (int column = 0; column < ordered.size(); column++) {
      sheet.add(column, ordered.get(column), false);
      if (column < layout.fields().size()) {
        columns.put(ordered.get(column), column);
      }
    }
    sheet.startRow(2);
    for (int column = 0; column < ordered.size(); column++) {
      sheet.add(column, Objects.requireNonNullElse(values.get(ordered.get(column)), ""), false);
    }
    return new Records(sheet.build(), layout, new Mapping(1, 1, columns));
  }

  /** These records, which from now on do not count these columns among the other ones. */
  public Records leavingOut(Set<Integer> columns) {
    otherHeaders.keySet().removeAll(columns);
    return this;
  }

  public int size() {
    return isForm() ? 1 : data.rows().length;
  }

  public Row row(int index) {
    return new Row(this, isForm() ? 1 : data.rows()[index]);
  }

  @Override
  public Iterator<Row> iterator() {
    return IntStream.range(0, size()).mapToObj(this::row).iterator();
  }

  /** Whether the table has a column for this field. */
  public boolean has(String key) {
    return mapping.column(key) >= 0;
  }

  /** The header as it was typed, of a field that has a column. */
  public String header(String key) {
    return headers.get(mapping.column(key)).text();
  }

  /** The headers of the columns that are no field's, in order and made distinct. */
  public List<String> otherHeaders() {
    return List.copyOf(otherHeaders.values());
  }

  /** What was assumed or left out in reading, for the user to check. */
  public List<String> notes() {
    return isForm()
        ? List.of()
        : Stream.concat(data.notes().stream(), dates.notes().stream()).toList();
  }

  /** The file and sheet, as a message names them. */
  public String place() {
    return isForm() ? layout.name() : sheet.place();
  }

  /**
   * Makes a value of each row, and then refuses if anything was wrong. A refusal by the function
   * counts as a fault of its row.
   */
  public <T> List<T> map(Function<Row, T> reader) {
    List<T> values = new ArrayList<>(size());
    for (Row row : this) {
      try {
        values.add(reader.apply(row));
      } catch (Refusal refusal) {
        if (!row.isFaulty()) {
          row.reject(refusal.getMessage());
        }
      }
    }
    refuseIfFaulty();
    return values;
  }

  /** A field's cells by the row's index, for tables too long to look the field up in each row. */
  public ColumnCells cells(String key) {
    return new ColumnCells(this, key);
  }

  public void refuseIfFaulty() {
    problems.refuseIfAny();
  }

  /** Refuses, for each of these fields, that it has no column. */
  void require(List<Field> missing) {
    for (Field field : missing) {
      String found =
          headers.stream()
              .filter(header -> !header.text().isEmpty())
              .limit(LISTED_HEADERS)
              .map(header -> Spellings.quoted(header.text()))
              .collect(Collectors.joining(", "));
      problems.add(
          headerPlace(),
          "A column “%s” is needed, but the header has %s."
              .formatted(field.key(), found.isEmpty() ? "no names" : "only " + found));
    }
    if (!missing.isEmpty()) {
      refuseIfFaulty();
    }
  }

  void refuseTwinColumns() {
    for (Field field : layout.fields()) {
      int column = mapping.column(field.key());
      // An optional text's twin is kept among the other columns, so nothing is lost.
      if (column < 0 || (field.kind() == Field.Kind.TEXT && !field.required())) {
        continue;
      }
      String header = Spellings.key(headers.get(column).text());
      for (int other : otherHeaders.keySet()) {
        if (!header.isEmpty() && header.equals(Spellings.key(headers.get(other).text()))) {
          throw Problems.refusal(
              headerPlace(),
              "Columns %s and %s are both called %s. Rename or remove one."
                  .formatted(Sheet.letter(column), Sheet.letter(other), Spellings.quoted(header)));
        }
      }
    }
  }

  void reject(int row, String place, String cause) {
    faultyRows.set(row);
    problems.add(place, cause);
  }

  boolean isFaulty(int row) {
    return faultyRows.get(row);
  }

  String place(int row) {
    return isForm() ? layout.name() : sheet.place() + ", row " + sheet.rowNumber(row);
  }

  String place(int row, int column) {
    if (isForm()) {
      return layout.fields().get(column).label();
    }
    String header = headers.get(column).text();
    return sheet.source().place(sheet.rowNumber(row), column)
        + (header.isEmpty() ? "" : " (" + header + ")");
  }

  Sheet sheet() {
    return sheet;
  }

  Layout layout() {
    return layout;
  }

  Mapping mapping() {
    return mapping;
  }

  NumberCells numbers() {
    return numbers;
  }

  DateCells dates() {
    return dates;
  }

  int[] sheetRows() {
    return data.rows();
  }

  Map<Integer, String> otherColumns() {
    return otherHeaders;
  }

  boolean isForm() {
    return form;
  }

  private String headerPlace() {
    return sheet.place() + (mapping.headerRow() == 0 ? "" : ", row " + mapping.headerRow());
  }

  private Map<Integer, String> nameOtherColumns() {
    Map<Integer, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Mapping.Column column : mapping.describe(sheet)) {
      if (!mapping.columns().containsValue(column.index())) {
        String name = column.header().isEmpty() ? "Column " + column.letter() : column.header();
        names.put(
            column.index(),
            taken.add(Spellings.key(name)) ? name : name + " (" + column.letter() + ")");
      }
    }
    return names;
  }

  /** As the mapping says; this is asked several times for every cell, and a scan is quicker. */
  int column(String key) {
    for (int field = 0; field < columnsOfFields.length; field++) {
      if (layout.fields().get(field).key().equals(key)) {
        return columnsOfFields[field];
      }
    }
    return -1;
  }
}
