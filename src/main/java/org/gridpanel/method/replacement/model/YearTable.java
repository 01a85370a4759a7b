package org.gridpanel.method.replacement.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.Field;
import org.gridpanel.io.table.Field.Kind;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.method.model.Priced;
import org.gridpanel.method.tables.ModelTable;
import org.gridpanel.method.tables.RowEdit;
import org.jspecify.annotations.Nullable;

/** Breakers' figures by year, a row for each breaker and year. It adds the breakers it names. */
public final class YearTable extends ModelTable<ReplacementModel> {
  public static final String YEAR = "year";

  private static final Field YEAR_FIELD =
      Field.optional(YEAR, "Year", Kind.NUMBER)
          .explained("Counted from now: 1, 2 and so on. These years are then compared.", "1");
  private static final TableLayout LAYOUT =
      TableLayout.of(
          "Yearly figures",
          Field.required(BreakerTable.NAME, "Breaker", Kind.TEXT)
              .explained("One that is not listed yet is added.", "Q1"),
          new Field(YEAR, "Year", Kind.NUMBER, true, YEAR_FIELD.synonyms(), YEAR_FIELD.help(), "1"),
          BreakerTable.LAYOUT.field(BreakerTable.Q).explained("In that year.", "0.53"),
          BreakerTable.LAYOUT.field(BreakerTable.FAILURE_COST).explained("In that year.", "7400"),
          BreakerTable.LAYOUT.field(BreakerTable.GROUP),
          BreakerTable.LAYOUT.field(BreakerTable.BLOCK),
          BreakerTable.LAYOUT.field(BreakerTable.STATION));

  /** For a file that says all about the breakers, with or without years. */
  public static final TableLayout WHOLE =
      new TableLayout(
          "Breakers",
          Stream.concat(BreakerTable.LAYOUT.fields().stream(), Stream.of(YEAR_FIELD)).toList());

  private record Line(Breaker breaker, YearFigures figures) {
    String id() {
      return breaker.id() + "-" + figures.year();
    }
  }

  public YearTable() {
    super("years", "yearly figure", LAYOUT);
  }

  /** Also reads by {@link #WHOLE}, where a row without a year holds for every year. */
  @Override
  public ReplacementModel read(ReplacementModel model, Records records) {
    return Priced.reading(
        model,
        records,
        () -> {
          YearRows rows = new YearRows(model.breakers());
          RowEdit.map(records, rows::add);
          return model.withBreakers(rows.breakers());
        });
  }

  @Override
  public List<String> suggestions(ReplacementModel model, String field) {
    return field.equals(BreakerTable.NAME)
        ? model.breakers().stream().map(Breaker::name).toList()
        : new BreakerTable().suggestions(model, field);
  }

  private static List<Line> lines(ReplacementModel model) {
    return model.breakers().stream()
        .flatMap(breaker -> breaker.years().stream().map(figures -> new Line(breaker, figures)))
        .toList();
  }

  @Override
  public Table write(ReplacementModel model) {
    return table(fieldColumns(model), lines(model).stream().map(YearTable::row));
  }

  private static Table.Row row(Line line) {
    Breaker breaker = line.breaker();
    YearFigures figures = line.figures();
    return Table.Row.of(
        line.id(),
        breaker.name(),
        figures.year(),
        figures.q(),
        FigureChecks.cell(figures.failureCost()),
        breaker.group(),
        breaker.block(),
        breaker.station());
  }

  @Override
  public ReplacementModel remove(ReplacementModel model, String id) {
    List<Line> lines = lines(model);
    Line line = lines.get(placeOf(id, lines, Line::id));
    Breaker before = line.breaker();
    Breaker after =
        before.withYears(before.years().stream().filter(y -> !y.equals(line.figures())).toList());
    return model.withBreakers(
        replaced(model.breakers(), model.breakers().indexOf(before), List.of(after)));
  }

  @Override
  public ReplacementModel put(
      ReplacementModel model, @Nullable String id, Map<String, String> cells) {
    return read(id == null ? model : remove(model, id), wholeForm(model, id, cells));
  }
}
