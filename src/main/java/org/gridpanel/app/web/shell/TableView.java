package org.gridpanel.app.web.shell;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableFormat;

/**
 * Some rows of a table, in words.
 *
 * @param total how many rows the whole table has
 */
public record TableView(
    String name, String title, String caption, List<Cell> columns, List<Row> rows, int total)
    implements Serializable {

  private static final int SHORT_TEXT = 32;

  /** A cell's text and its CSS class. */
  public record Cell(String text, String style) implements Serializable {}

  /** The link is empty where the row leads nowhere. */
  public record Row(String link, List<Cell> cells) implements Serializable {}

  /**
   * Words the given rows of a table.
   *
   * @param names turns an expert's pseudonym into the name to show
   */
  public static TableView of(
      Table table,
      List<Table.Row> shown,
      UnaryOperator<String> names,
      UnaryOperator<String> linkOfSubject) {
    List<Row> rows = new ArrayList<>();
    TableFormat format = new TableFormat(shown.isEmpty() ? table.with(shown) : table);
    for (Table.Row row : shown) {
      List<Cell> cells = new ArrayList<>();
      for (int i = 0; i < table.columns().size(); i++) {
        Table.Type type = table.columns().get(i).type();
        String text = format.text(row, i);
        String style = text.length() > SHORT_TEXT ? "long" : style(type);
        cells.add(new Cell(type == Table.Type.EXPERT ? names.apply(text) : text, style));
      }
      rows.add(
          new Row(row.subjectId().isEmpty() ? "" : linkOfSubject.apply(row.subjectId()), cells));
    }
    List<Cell> columns =
        table.columns().stream().map(c -> new Cell(c.label(), style(c.type()))).toList();
    return new TableView(
        table.name(), table.title(), table.caption(), columns, rows, table.rows().size());
  }

  private static String style(Table.Type type) {
    return type == Table.Type.TEXT || type == Table.Type.EXPERT ? "" : "num";
  }
}
