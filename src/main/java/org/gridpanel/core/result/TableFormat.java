package org.gridpanel.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.core.text.Notation;
import org.jspecify.annotations.Nullable;

/** A table's cells as people read them, the same on pages, in reports and in a terminal. */
public final class TableFormat {
  private static final Pattern END = Pattern.compile("(?<![a-z])(?:lower|upper|mode|low|high)$");
  private static final int WORKING_DIGITS = 5;

  /** Figures further apart than this factor cannot share their decimals. */
  private static final double SPREAD = 100;

  private final Table table;
  private final List<Style> columns = new ArrayList<>();

  /**
   * How a column is written.
   *
   * @param lower with upper, the columns of the range that it belongs to, or -1
   * @param common null where each row needs its own
   */
  private record Style(int lower, int upper, @Nullable Notation common) {}

  /** Looks at all rows, so that every page of a table is rounded alike. */
  public TableFormat(Table table) {
    this.table = table;
    for (int column = 0; column < table.columns().size(); column++) {
      columns.add(figures(column));
    }
  }

  /** The cell as text; a dash where it is undefined. */
  public String text(Table.Row row, int column) {
    Object cell = row.cells().get(column);
    if (!(cell instanceof Number number)) {
      return cell == null ? Display.UNDEFINED : cell.toString();
    }
    double value = number.doubleValue();
    Style figures = columns.get(column);
    Table.Column own = table.columns().get(column);
    double lower = figures.lower() < 0 ? value : number(row, figures.lower(), value);
    double upper = figures.lower() < 0 ? value : number(row, figures.upper(), value);
    Notation common = figures.common();
    if (common != null && (lower == upper || !common.of(lower).equals(common.of(upper)))) {
      return common.of(value);
    }
    if (own.currency() != null) {
      return Display.EN.amounts(own.currency(), lower, upper).of(value);
    }
    if (own.type() == Table.Type.SHARE || own.holdsChances()) {
      return common != null && (own.holdsChances() || Figures.same(lower, upper))
          ? common.of(value)
          : Display.EN.shareRanges(lower, upper).of(value);
    }
    return common != null && table.use() == Table.Use.WORKING
        ? common.of(value)
        : Display.EN.ranges(lower, upper).of(value);
  }

  private Style figures(int column) {
    Table.Column own = table.columns().get(column);
    int lower = end(own.key(), "lower", "low");
    int upper = end(own.key(), "upper", "high");
    boolean ranged = lower >= 0 && upper >= 0;
    double[] values =
        table.rows().stream()
            .flatMapToDouble(
                row ->
                    ranged
                        ? DoubleStream.of(number(row, lower, 0), number(row, upper, 0))
                        : DoubleStream.of(number(row, column, 0)))
            .toArray();
    return new Style(ranged ? lower : -1, upper, notation(own, values, ranged));
  }

  private @Nullable Notation notation(Table.Column column, double[] values, boolean ranged) {
    Display display = Display.EN;
    DoubleSummaryStatistics sizes =
        Arrays.stream(values).map(Math::abs).filter(size -> size > 1e-12).summaryStatistics();
    boolean working = table.use() == Table.Use.WORKING;
    if (column.currency() != null) {
      return working
          ? display.amountsInFull(column.currency())
          : display.amounts(column.currency());
    }
    if (column.type() == Table.Type.SHARE) {
      return display.shares(working || sizes.getMax() < 0.1 ? 1 : 0);
    }
    if (sizes.getMin() >= 1800
        && sizes.getMax() <= 2300
        && Arrays.stream(values).allMatch(v -> v % 1 == 0)) {
      return display.years();
    }
    if (working) {
      return display.significant(WORKING_DIGITS);
    }
    if (column.holdsChances()) {
      return display.chances(values);
    }
    double[] telling =
        ranged
            ? IntStream.range(0, values.length / 2).mapToDouble(i -> values[2 * i + 1]).toArray()
            : values;
    double least =
        Arrays.stream(telling).map(Math::abs).filter(size -> size > 1e-12).min().orElse(0);
    if (sizes.getMax() > SPREAD * least) {
      return null;
    }
    return ranged ? display.ranges(values) : display.numbers(values);
  }

  /** Methods name a range's columns alike but for their last word: risk_lower, risk_upper. */
  private int end(String key, String... words) {
    Matcher end = END.matcher(key);
    if (!end.find()) {
      return -1;
    }
    List<String> keys = table.columns().stream().map(Table.Column::key).toList();
    String stem = key.substring(0, end.start());
    return Arrays.stream(words).mapToInt(word -> keys.indexOf(stem + word)).max().orElse(-1);
  }

  private static double number(Table.Row row, int column, double otherwise) {
    return row.cells().get(column) instanceof Number number ? number.doubleValue() : otherwise;
  }
}
