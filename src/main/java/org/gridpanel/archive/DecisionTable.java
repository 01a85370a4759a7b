package org.gridpanel.archive;

import java.util.List;
import java.util.Objects;
import org.gridpanel.approval.Decision;
import org.gridpanel.approval.Plan;
import org.gridpanel.chart.Cut;
import org.gridpanel.result.Table;
import org.gridpanel.result.Table.Column;
import org.gridpanel.result.Table.Type;

/** The decisions on a result as a table, for those who carry them out. */
final class DecisionTable {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("item", "Item", Type.TEXT),
          new Column("group", "Group", Type.TEXT),
          new Column("rank", "Rank", Type.INTEGER),
          new Column("zone", "Zone", Type.TEXT),
          new Column("cost", "Cost", Type.NUMBER),
          new Column("action", "Action", Type.TEXT),
          new Column("owner", "Owner", Type.TEXT),
          new Column("due", "Due", Type.TEXT),
          new Column("reason", "Reason", Type.TEXT));

  private DecisionTable() {}

  static Table of(Decision decision) {
    List<Table.Row> rows =
        decision.lines().stream().map(line -> row(line, decision.choice())).toList();
    return new Table("decision-plan", "Decisions", "", Table.Use.MAIN, COLUMNS, rows);
  }

  private static Table.Row row(Decision.Line line, boolean choice) {
    Plan.Item item = line.item();
    return Table.Row.of(
        item.subjectId(),
        line.standing().name(),
        line.standing().group(),
        line.standing().rank(),
        line.zone() == null ? "" : Cut.label(line.zone(), choice),
        line.cost(),
        item.action(),
        item.owner(),
        Objects.toString(item.due(), ""),
        item.reason());
  }
}
