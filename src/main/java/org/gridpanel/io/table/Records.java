package org.gridpanel.io.table;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.file.FileProblems;
import org.gridpanel.io.table.answers.AnswerSheet;
import org.gridpanel.io.table.header.ColumnDoubts;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.table.header.ColumnUnits;
import org.gridpanel.io.table.header.Doubt;
import org.gridpanel.io.table.header.Header;
import org.gridpanel.io.table.header.HeaderMatcher;
import org.gridpanel.io.table.header.HeaderWords;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.io.workbook.SheetBuilder;
import org.gridpanel.io.workbook.SheetSource;

/**
 * A table's rows of data, by field. Its getters note faults and carry on, so that {@link
 * #refuseIfFaulty} or {@link #map} can name them all.
 */
public final class Records implements Iterable<Row> {

  /** The header of a column that gives the currency of its row's amounts. */
  static final String CURRENCY = "currency";

  private static final int OFFERED = 3;

  private final Sheet sheet;
  private final TableLayout layout;
  private final ColumnMapping mapping;
  private final boolean form;
  private final Map<String, Integer> columnsByKey;
  private final Set<String> numberFields;
  private final List<Header> headers;
  private final ColumnUnits units;
  private final Map<String, List<Integer>> furtherColumns = new HashMap<>();
  private final DataRows data;
  private final NumberCells numbers;
  private final DateCells dates;
  private final MoneyReader money;
  private final FileProblems problems = new FileProblems();
  private final Set<String> readersNotes = new LinkedHashSet<>();
  private final BitSet faultyRows = new BitSet();
  private final Map<Integer, String> otherHeaders;

  private Records(Sheet sheet, TableLayout layout, ColumnMapping mapping) {
    this.sheet = sheet;
    this.layout = layout;
    this.mapping = mapping;
    this.form = sheet.source().equals(SheetSource.FORM);
    this.columnsByKey = new HashMap<>(mapping.columns());
    this.numberFields =
        layout.fields().stream()
            .filter(Field::holdsNumbers)
            .map(Field::key)
            .collect(Collectors.toSet());
    this.headers = Header.of(sheet, mapping);
    this.data = new DataRows(sheet, layout, mapping);
    this.otherHeaders = nameOtherColumns();
    this.units =
        new ColumnUnits(layout, new HeaderMatcher(layout), mapping, form ? List.of() : headers);
    mapping
        .others()
        .forEach(
            (column, use) ->
                furtherColumns.computeIfAbsent(use, key -> new ArrayList<>()).add(column));
    // A form mixes stored values with typed ones, so a typed 7,5 must not turn 1.234 into 1234.
    List<Integer> alike = isForm() ? List.of() : columnsOf(Field::holdsNumbers);
    this.numbers = new NumberCells(sheet, data.rows(), alike, units.factors());
    this.dates = new DateCells(sheet, data.rows(), columnsOf(Field::holdsDates));
    this.money = new MoneyReader(units.currency(), false);
  }

  private List<Integer> columnsOf(Predicate<Field> kind) {
    return layout.fields().stream()
        .filter(field -> kind.test(field) && has(field.key()))
        .map(field -> mapping.column(field.key()))
        .toList();
  }

  /** Reads by a guess that no one confirms, and so refuses where that is in doubt. */
  public static Records of(Sheet sheet, TableLayout layout) {
    return of(sheet, layout, ReadOptions.NONE);
  }

  public static Records of(Sheet sheet, TableLayout layout, ReadOptions choices) {
    return of(sheet, layout, ColumnMapping.guess(sheet, layout, choices));
  }

  /** Refuses at once where there are doubts, a required column is missing or there are no rows. */
  public static Records of(Sheet sheet, TableLayout layout, ColumnMapping mapping) {
    for (int column : mapping.columns().values()) {
      if (column < 0 || column >= sheet.columnCount()) {
        throw Refusal.invalidAt(sheet.place(), "The mapping names a column that is not there.");
      }
    }
    var records = new Records(sheet, layout, mapping);
    records.refuseDoubts();
    records.require(mapping.missing(layout));
    if (records.size() == 0) {
      throw Refusal.invalidAt(sheet.place(), "There are no rows below the header.");
    }
    records.data.checkWidth(records.headers, records.problems);
    return records;
  }

  /** One row from a form's values by key; other keys count as unmapped columns. */
  public static Records ofForm(TableLayout layout, Map<String, String> values) {
    Set<String> keys = new LinkedHashSet<>();
    layout.fields().forEach(field -> keys.add(field.key()));
    keys.addAll(values.keySet());
    var sheet = new SheetBuilder(SheetSource.FORM, FileLimits.UPLOAD, 0);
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
    return new Records(sheet.build(), layout, new ColumnMapping(1, 1, columns));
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
    return column(key) >= 0;
  }

  /** The header as it was typed, of a field that has a column. */
  public String header(String key) {
    return headers.get(mapping.column(key)).text();
  }

  /** The unit that the header of a field's column names, such as "months"; else empty. */
  public String unit(String key) {
    return units.of(mapping.column(key)).name();
  }

  /** The headers of the columns that are no field's, in order and made distinct. */
  public List<String> otherHeaders() {
    return List.copyOf(otherHeaders.values());
  }

  /** What was assumed or left out in reading, for the user to check. */
  public List<String> notes() {
    if (isForm()) {
      return List.of();
    }
    List<String> notes = new ArrayList<>(data.notes());
    units.notes().forEach(note -> notes.add(place() + ": " + note));
    for (Field field : layout.fields()) {
      List<Integer> columns = columns(field.key());
      String named = Spellings.listed(columns.stream().map(at -> headers.get(at).text()));
      if (columns.size() > 1 && field.holdsNumbers()) {
        notes.add(place() + ": the largest of " + named + " counts.");
      }
      if (columns.stream().anyMatch(sheet::isHiddenColumn)) {
        notes.add(place() + ": the hidden column " + named + " was read.");
      }
    }
    notes.addAll(dates.notes());
    notes.addAll(readersNotes);
    return notes;
  }

  /** Adds what a table's own reader assumed to the {@link #notes}, once. */
  public void note(String note) {
    readersNotes.add(place() + ": " + note);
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
  public void require(List<Field> missing) {
    String found = Spellings.listed(headers.stream().map(Header::text));
    for (Field field : missing) {
      String cause =
          "A column “%s” is needed, but the header has %s."
              .formatted(field.key(), found.isEmpty() ? "no names" : "only " + found);
      List<Doubt.Way> ways =
          mapping.undecided(sheet).stream()
              .filter(
                  at ->
                      field.holdsNumbers()
                          == ColumnDoubts.areFigures(
                              mapping.samples(sheet, at, ColumnDoubts.SAMPLES)))
              .limit(OFFERED)
              .flatMap(at -> uses(field, at))
              .collect(Collectors.toCollection(ArrayList::new));
      if (AnswerSheet.isAnswers(layout) && field.key().equals(AnswerSheet.EXPERT)) {
        ways.add(
            new Doubt.Way(
                "Read a column for each expert",
                new ReadOptions.Choice(ReadOptions.Topic.LAYOUT, "", ReadOptions.ACROSS)));
      }
      problems.add(headerPlace(), new Doubt(-1, cause, ways).withOptions(mapping.choices().file()));
    }
    if (!missing.isEmpty()) {
      refuseIfFaulty();
    }
  }

  /** A column of yes and no may say the opposite of what is needed, so both ways are offered. */
  private Stream<Doubt.Way> uses(Field field, int column) {
    String use = "Use column " + Sheet.letter(column);
    Field opposite = layout.named(HeaderWords.of(layout.name()).value(field.key() + ".opposite"));
    return opposite == null
        ? Stream.of(ColumnDoubts.way(use, headers, column, field.key()))
        : Stream.of(field, opposite)
            .map(
                each ->
                    ColumnDoubts.way(
                        use + " as “" + each.label() + "”", headers, column, each.key()));
  }

  private void refuseDoubts() {
    for (Doubt doubt : mapping.doubts()) {
      String place =
          doubt.column() < 0
              ? sheet.place()
              : headerPlace() + ", column " + Sheet.letter(doubt.column());
      problems.add(place, doubt.withOptions(mapping.choices().file()));
    }
    refuseIfFaulty();
  }

  public void reject(int row, String place, String cause) {
    faultyRows.set(row);
    problems.add(place, cause);
  }

  boolean isFaulty(int row) {
    return faultyRows.get(row);
  }

  public String place(int row) {
    return isForm() ? layout.name() : sheet.place() + ", row " + sheet.rowNumber(row);
  }

  public String place(int row, int column) {
    if (isForm()) {
      return layout.fields().get(column).label();
    }
    String header = headers.get(column).text();
    return sheet.source().place(sheet.rowNumber(row), column)
        + (header.isEmpty() ? "" : " (" + header + ")");
  }

  public Sheet sheet() {
    return sheet;
  }

  public TableLayout layout() {
    return layout;
  }

  public ColumnMapping mapping() {
    return mapping;
  }

  public List<Header> headers() {
    return headers;
  }

  public ColumnUnits units() {
    return units;
  }

  /** The field's column and any that join it; none if it has none. */
  List<Integer> columns(String key) {
    return has(key)
        ? Stream.concat(
                Stream.of(column(key)), furtherColumns.getOrDefault(key, List.of()).stream())
            .toList()
        : List.of();
  }

  boolean hasSeveral(String key) {
    return furtherColumns.containsKey(key);
  }

  /** Refuses headers and number formats that name another currency, and from now on such cells. */
  public Records in(String currency) {
    try {
      money.expect(Currencies.common(currency, money.currency()));
    } catch (Refusal mixed) {
      throw Refusal.invalidAt(headerPlace(), mixed.getMessage());
    }
    List<Integer> amounts = columnsOf(field -> field.unit().startsWith("money"));
    if (!amounts.isEmpty() && !isForm()) {
      otherHeaders
          .entrySet()
          .removeIf(
              other -> other.getValue().equalsIgnoreCase(CURRENCY) && expectCodes(other.getKey()));
    }
    for (int column : amounts) {
      try {
        sheet.currencies(column).forEach(sign -> money.amount(sign + " 1"));
      } catch (Refusal mixed) {
        throw Refusal.invalidAt(
            sheet.place() + ", the number format of column " + Sheet.letter(column),
            mixed.getMessage());
      }
    }
    return this;
  }

  /** False, with nothing expected, where the column holds anything but currencies' codes. */
  private boolean expectCodes(int column) {
    int[] filled =
        Arrays.stream(data.rows()).filter(row -> !sheet.text(row, column).isEmpty()).toArray();
    if (!Arrays.stream(filled).allMatch(row -> Currencies.isCode(sheet.text(row, column)))) {
      return false;
    }
    for (int row : filled) {
      try {
        money.expect(sheet.text(row, column));
      } catch (Refusal mixed) {
        throw Refusal.invalidAt(place(row, column), mixed.getMessage());
      }
    }
    return true;
  }

  /** Refuses a currency, named in a cell of its own, that is not the one of the amounts. */
  public String expectCurrency(String codeOrSign) {
    return money.amount(codeOrSign + " 1").currency();
  }

  /** The faults noted since this was last asked, for a reader that goes on without those rows. */
  public List<Problem> takeProblems() {
    return problems.take();
  }

  /** The code of the amounts read so far; empty where none was named. */
  public String currency() {
    return money.currency();
  }

  MoneyReader money() {
    return money;
  }

  NumberCells numbers() {
    return numbers;
  }

  DateCells dates() {
    return dates;
  }

  public int[] sheetRows() {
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
    for (ColumnMapping.Column column : mapping.describe(sheet)) {
      String use = mapping.use(column.index());
      if (use.isEmpty() || use.equals(ReadOptions.ATTRIBUTE)) {
        String name = column.header().isEmpty() ? "Column " + column.letter() : column.header();
        names.put(
            column.index(),
            taken.add(Spellings.key(name)) ? name : name + " (" + column.letter() + ")");
      }
    }
    return names;
  }

  /** As the mapping says, but by hash: this is asked several times for every cell. */
  int column(String key) {
    return columnsByKey.getOrDefault(key, -1);
  }

  boolean holdsNumbers(String key) {
    return numberFields.contains(key);
  }
}
