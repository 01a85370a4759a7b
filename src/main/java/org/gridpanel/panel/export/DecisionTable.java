package org.gridpanel.panel.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.Table.Column;
import org.gridpanel.core.result.Table.Type;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.panel.approval.Decision;
import org.gridpanel.panel.approval.RankedDecision;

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

  static Table of(RankedDecision decision) {
    // The ranks do not tell what a budget funds.
    boolean budgeted = decision.plan().budget() != null && !decision.choice();
    List<Column> columns = new ArrayList<>(COLUMNS);
    columns.replaceAll(each -> each.key().equals("cost") ? each.in(decision.currency()) : each);
    if (budgeted) {
      columns.add(new Column("above_line", "Above the line", Type.TEXT));
    }
    List<Table.Row> rows = new ArrayList<>();
    for (RankedDecision.Line line : decision.lines()) {
      String above = line.zone() == null ? "" : rows.size() < decision.above() ? "Yes" : "No";
      rows.add(row(line, decision.choice()).with(budgeted ? List.of(above) : List.of()));
    }
    return new Table("decision-plan", "Decisions", "", Table.Use.MAIN, columns, rows);
  }

  private static Table.Row row(RankedDecision.Line line, boolean choice) {
    Decision.Item item = line.item();
    return Table.Row.of(
        item.subjectId(),
        line.standing().name(),
        line.standing().group(),
        line.standing().rank(),
        line.zone() == null ? "" : ChartCut.label(line.zone(), choice),
        line.cost(),
        item.action(),
        item.owner(),
        Objects.toString(item.due(), ""),
        item.reason());
  }
}
