package org.gridpanel.io.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.AmbiguousNumber;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.io.workbook.CellFaults;
import org.jspecify.annotations.Nullable;

/** One row of {@link Records}. A getter that meets a fault notes it and returns a stand-in. */
public final class Row {
  private static final Set<String> YES =
      Set.of(
          "yes", "y", "true", "1", "x", "✓", "✔", "done", "ja", "oui", "da", "да", "wahr", "vrai");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "0", "", "-", "nein", "non", "ne", "не", "нет", "falsch", "faux");

  private final Records records;
  private final int row;

  Row(Records records, int row) {
    this.records = records;
    this.row = row;
  }

  /** The row's number as the user sees it. */
  public int rowNumber() {
    return row < records.sheet().rowCount() ? records.sheet().rowNumber(row) : row + 1;
  }

  /** True also where the table has no such column. */
  public boolean isBlank(String key) {
    return records.sheet().isBlank(row, column(key));
  }

  /** Whether the cell repeats the one above it only because the two are merged. */
  public boolean isMergedWithAbove(String key) {
    return records.sheet().isMergedWithAbove(row, column(key));
  }

  /** The trimmed text; empty where it is blank, which is a fault in a required field. */
  public String text(String key) {
    String text = read(key, Function.identity());
    if (text == null && isBlank(key) && records.layout().field(key).required()) {
      reject(key, "This must be filled in.");
    }
    return text == null ? "" : text;
  }

  /** The cell as it stands, for a reader that must look before it reads. */
  public String raw(String key) {
    return records.sheet().text(row, column(key));
  }

  /** A number that must be there; NaN after a fault. 25% is 0.25. */
  public double number(String key) {
    Double number = optionalNumber(key);
    if (number == null && isBlank(key)) {
      reject(key, "A number is needed here.");
    }
    return number == null ? Double.NaN : number;
  }

  /** Null where the cell is blank or faulty. */
  public @Nullable Double optionalNumber(String key) {
    double plain = records.numbers().plain(row, column(key));
    return Double.isNaN(plain) ? read(key, NumberCells::number) : Double.valueOf(plain);
  }

  /** An amount in the table's {@link Records#currency}; null where the cell is blank or faulty. */
  public @Nullable Double amount(String key) {
    double plain = records.numbers().plain(row, column(key));
    return Double.isNaN(plain)
        ? money(key, (reader, text) -> reader.amount(text).amount())
        : Double.valueOf(plain);
  }

  /** As {@link #amount}, for a cell that may hold a range. */
  public @Nullable Interval amounts(String key) {
    return money(key, MoneyReader::range);
  }

  /** No price has three decimals, so £30,000 needs no other cell to show what its comma marks. */
  private <T> @Nullable T money(String key, BiFunction<MoneyReader, String, T> reading) {
    int column = column(key);
    if (isBlank(key) || !hasThousandsMark(column)) {
      return read(key, text -> reading.apply(records.money(), text));
    }
    try {
      var byHand = new MoneyReader(records.currency(), true);
      T amount = reading.apply(byHand, records.sheet().text(row, column));
      records.money().expect(byHand.currency());
      return amount;
    } catch (Refusal refusal) {
      reject(key, refusal.getMessage());
      return null;
    }
  }

  private boolean hasThousandsMark(int column) {
    String text = records.sheet().text(row, column);
    List<AmbiguousNumber> twoWay = AmbiguousNumber.in(text);
    return !twoWay.isEmpty()
        && !records.sheet().isStoredNumber(row, column)
        && !records.units().factors().containsKey(column)
        && (MoneyReader.namesCurrency(text)
            || (twoWay.get(0).hasComma()
                && !records.currency().isEmpty()
                && !records.numbers().showsDecimalMark(column)));
  }

  /**
   * The day in a field of dates, where a month or a year alone stands for its middle; null where
   * the cell is blank or faulty.
   */
  public @Nullable LocalDate roughDate(String key) {
    return dated(key, text -> records.dates().date(row, column(key)));
  }

  /** The month in a field of months or dates; null where the cell is blank or faulty. */
  public @Nullable YearMonth month(String key) {
    return dated(key, text -> records.dates().month(row, column(key)));
  }

  private <T> @Nullable T dated(String key, Function<String, T> reader) {
    if (isBlank(key) && records.layout().field(key).required()) {
      reject(key, "A date is needed here.");
    }
    return read(key, reader);
  }

  /** Yes or no in their usual spellings; a blank is no. */
  public boolean yes(String key) {
    String word = Spellings.key(text(key));
    if (!YES.contains(word) && !NO.contains(word)) {
      reject(key, Spellings.quoted(text(key)) + " is neither yes nor no.");
    }
    return YES.contains(word);
  }

  /**
   * Reads the cell's text by a function, such as a scale's; its refusal is a fault of the cell.
   *
   * @return null where the cell is blank or faulty
   */
  public <T> @Nullable T read(String key, Function<String, T> reader) {
    int column = column(key);
    if (records.sheet().isBlank(row, column)) {
      return null;
    }
    try {
      if (records.holdsNumbers(key)) {
        return reader.apply(records.numbers().typed(row, column));
      }
      String text = records.sheet().text(row, column);
      CellFaults.refuseError(text);
      return reader.apply(records.hasSeveral(key) ? joined(key) : text);
    } catch (Refusal refusal) {
      reject(key, refusal.getMessage());
      return null;
    }
  }

  /** The filled cells of the columns that are no field's, by header. */
  public Map<String, String> others() {
    Map<String, String> cells = new LinkedHashMap<>();
    records
        .otherColumns()
        .forEach((column, header) -> cells.put(header, records.sheet().text(row, column)));
    cells.values().removeIf(String::isEmpty);
    return cells;
  }

  /** Where the field's cell is, or the row where it has no column. */
  public String place(String key) {
    return column(key) < 0 ? records.place(row) : records.place(row, column(key));
  }

  /** Notes a fault of one cell. */
  public void reject(String key, String cause) {
    records.reject(row, place(key), cause);
  }

  /** Notes a fault of the whole row. */
  public void reject(String cause) {
    records.reject(row, records.place(row), cause);
  }

  /** Whether a fault of this row has been noted so far. */
  public boolean isFaulty() {
    return records.isFaulty(row);
  }

  private String joined(String key) {
    return filled(key)
        .map(at -> records.sheet().text(row, at))
        .distinct()
        .collect(Collectors.joining("; "));
  }

  /**
   * Of several columns, the one with the largest number; a cell that is none must be seen first.
   */
  private int column(String key) {
    if (!records.hasSeveral(key)) {
      return records.column(key);
    }
    return filled(key)
        .max(Comparator.comparingDouble(at -> size(records.sheet().text(row, at))))
        .orElse(records.column(key));
  }

  /** An interval counts by its upper end, and a dash for "none" least. */
  private static double size(String cell) {
    try {
      return Scale.unbounded().read(cell) instanceof Answer.Estimate given
          ? given.upper()
          : Double.NEGATIVE_INFINITY;
    } catch (Refusal unreadable) {
      return cell.matches("(?i)[-–]|n/?a") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
  }

  private Stream<Integer> filled(String key) {
    return records.columns(key).stream().filter(at -> !records.sheet().isBlank(row, at));
  }
}
