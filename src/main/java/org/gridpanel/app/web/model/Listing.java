package org.gridpanel.app.web.model;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Table;

/** Some rows of a model's table as they would be typed, under the columns that hold anything. */
public record Listing(List<Table.Column> columns, List<Line> lines) implements Serializable {
  private static final int LONGEST_SHOWN = 140;

  /** One row, by column key. */
  public record Line(String id, String name, Map<String, String> cells) implements Serializable {

    public String brief(String key) {
      String text = cells.getOrDefault(key, "");
      return text.codePointCount(0, text.length()) <= LONGEST_SHOWN
          ? text
          : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "…";
    }
  }

  static Listing of(Table table, List<Table.Row> rows) {
    List<Table.Column> columns =
        IntStream.range(0, table.columns().size())
            .filter(
                at ->
                    table.rows().stream()
                        .anyMatch(r -> !CellFormat.typed(r.cells().get(at)).isEmpty()))
            .mapToObj(table.columns()::get)
            .toList();
    return new Listing(columns, rows.stream().map(row -> shown(table, row)).toList());
  }

  /** With amounts rounded and in their currency, so not for a form. */
  private static Line shown(Table table, Table.Row row) {
    Line line = line(table, row);
    for (Table.Column column : table.columns()) {
      String typed = line.cells().getOrDefault(column.key(), "");
      if (column.currency() != null && !typed.isEmpty()) {
        Interval amounts = new MoneyReader("", false).range(typed);
        line.cells()
            .put(column.key(), Money.range(amounts.lower(), amounts.upper(), column.currency()));
      }
    }
    return line;
  }

  static Line line(Table table, Table.Row row) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int at = 0; at < row.cells().size(); at++) {
      cells.putIfAbsent(table.columns().get(at).key(), CellFormat.typed(row.cells().get(at)));
    }
    return new Line(row.subjectId(), CellFormat.typed(row.cells().get(0)), cells);
  }
}
