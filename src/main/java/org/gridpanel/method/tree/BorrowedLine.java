package org.gridpanel.method.tree;

import java.util.List;
import java.util.Map;
import org.gridpanel.method.Origin;
import org.gridpanel.method.analysis.TableCells;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.result.Result;
import org.gridpanel.result.Table;

/** Takes a line's probability from the result of a study of overhead lines. */
final class BorrowedLine {
  private BorrowedLine() {}

  static TreeModel take(TreeModel model, Result source, String lineId, Origin origin) {
    TableCells lines = TableCells.of(source, "lines");
    Table.Row line =
        lines.rows().stream()
            .filter(row -> row.subjectId().equals(lineId))
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("That result has no such line."));
    Triangle probability = ResultExplorer.triangle(lines, line, "probability");
    if (probability == null) {
      throw Refusal.invalid("That line has no probability in " + origin.inWords() + ".");
    }
    String name = Spellings.ofEvents(model).resolve(lines.text(line, "line").replace('|', '/'));
    Map<String, Node> nodes = TreeModel.byName(model.nodes());
    Node event = nodes.computeIfAbsent(name, Node::event);
    if (event.gate() != Gate.EVENT) {
      throw Refusal.invalid("The tree has a “" + name + "” that is no basic event. Rename it.");
    }
    nodes.put(name, event.with(event.known().withProbability(probability, origin)));
    return model.withNodes(List.copyOf(nodes.values()), NodeTable.sameNames(model));
  }
}
