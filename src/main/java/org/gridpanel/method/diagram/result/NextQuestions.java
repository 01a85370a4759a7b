package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.diagram.engine.FigureRange;
import org.gridpanel.method.diagram.engine.Goal;
import org.gridpanel.method.diagram.engine.RowValue;
import org.gridpanel.method.diagram.engine.SearchBudget;
import org.gridpanel.method.diagram.engine.Solver;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.gridpanel.method.diagram.model.DiagramQuestions;
import org.gridpanel.method.diagram.model.RowKey;

/** The rows whose exact numbers would narrow the leader's advantage most. */
final class NextQuestions {
  /** A further round should take an expert a few minutes. */
  private static final int MOST_ASKED = 6;

  private final Diagram diagram;
  private final String figure;
  private final List<RowValue> rows;
  private final double width;

  /** Without a rival, it is the leader's own range that is to be narrowed. */
  NextQuestions(Diagram diagram, OptionRanking ranking, OptionalInt rival, SearchBudget effort) {
    this.diagram = diagram;
    int leader = ranking.leader();
    Goal goal = ranking.pooled.goals.get(leader);
    FigureRange range = ranking.ranges.get(leader);
    if (rival.isPresent()) {
      goal = ranking.pooled.advantage(leader, rival.getAsInt());
      range = Solver.ranges(List.of(goal), effort.share(6)).get(0);
      figure =
          "the advantage of %s over %s"
              .formatted(ranking.name(leader), ranking.name(rival.getAsInt()));
    } else {
      figure = "“" + ranking.name(leader) + "”";
    }
    width = range.width();
    rows = RowValue.of(goal, range, effort.share(3));
  }

  /** The ids of the leading rows' questions, among the tables that go to the panel. */
  List<String> questionIds() {
    return rows.stream()
        .filter(row -> diagram.node(row.node()).asked())
        .limit(MOST_ASKED)
        .map(row -> DiagramQuestions.id(diagram, new RowKey(row.node(), row.row())))
        .toList();
  }

  /** The row that matters most; empty if none narrows anything. */
  String inWords() {
    return rows.stream()
        .findFirst()
        .filter(row -> row.narrowing() > 0)
        .map(
            row -> {
              String given = diagram.given(new RowKey(row.node(), row.row()));
              return "The figure most worth firming up is %s%s."
                  .formatted(
                      diagram.node(row.node()).name(),
                      given.isEmpty()
                          ? ""
                          : ", given "
                              + given.replace("|", " and ").replaceAll("(?<![<>=])=", " = "));
            })
        .orElse("");
  }

  Table table() {
    List<Table.Row> lines = new ArrayList<>();
    for (RowValue row : rows) {
      DiagramNode node = diagram.node(row.node());
      String given = diagram.given(new RowKey(row.node(), row.row()));
      double share = Math.min(1, row.narrowing() / width);
      lines.add(
          Table.Row.of(
              node.id(), node.name(), given, row.narrowing(), share, row.lower(), row.upper()));
    }
    return new Table(
        "ask_next",
        "The rows that matter most",
        "How far the range of "
            + figure
            + " would narrow if one row were known to be at its centre.",
        Table.Use.DETAIL,
        List.of(
            Columns.text("node", "Node"),
            Columns.text("given", "Given"),
            Columns.number("narrowing", "Narrows by"),
            Columns.share("share", "Share of the range"),
            Columns.number("lower", "Then at least"),
            Columns.number("upper", "Then at most")),
        lines);
  }
}
