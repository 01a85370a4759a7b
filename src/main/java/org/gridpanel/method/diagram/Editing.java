package org.gridpanel.method.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.judgment.Answer;
import org.gridpanel.judgment.Figures;
import org.gridpanel.judgment.Form;
import org.gridpanel.judgment.Interval;
import org.gridpanel.judgment.Scale;
import org.gridpanel.judgment.Scales;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.Node;
import org.gridpanel.method.diagram.model.RowKey;
import org.gridpanel.refusal.Problem;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The changes that the graph editor makes, from what its fields hold. Chances are in percent. */
public final class Editing {
  private Editing() {}

  /**
   * Adds a node (no id) or changes one.
   *
   * @param states one a line, or all on one line with commas
   */
  public static DiagramModel put(
      DiagramModel model,
      @Nullable String id,
      Map<String, String> fields,
      String states,
      List<String> parents) {
    Map<String, String> cells = new HashMap<>(fields);
    cells.put("states", NodesTable.join(listed(model, states)));
    cells.put("parents", NodesTable.join(parents));
    return new NodesTable().put(model, id, cells);
  }

  private static List<String> listed(DiagramModel model, String states) {
    List<String> lines = states.strip().lines().toList();
    boolean isOneKnownState =
        model.nodes().stream().anyMatch(node -> node.stateNames().equals(lines));
    return lines.size() == 1 && !isOneKnownState
        ? List.of(lines.get(0).split("\\s*[,;]\\s*"))
        : lines;
  }

  public static DiagramModel remove(DiagramModel model, String id) {
    return new NodesTable().remove(model, id);
  }

  /** An entry as its field shows it. */
  public static String text(Node node, Interval entry) {
    return node.kind() == Node.Kind.VALUE
        ? Figures.exact(entry.lower(), entry.upper())
        : Figures.exact(Asking.percent(entry.lower()), Asking.percent(entry.upper()));
  }

  /** Sets rows from their fields, or refuses with every faulty row. A blank row is cleared. */
  public static DiagramModel fill(DiagramModel model, Map<RowKey, List<String>> typed) {
    Diagram diagram = model.diagram();
    Map<RowKey, List<Interval>> rows = new HashMap<>();
    List<Problem> problems = new ArrayList<>();
    typed.forEach(
        (key, cells) -> {
          Node node = diagram.node(key.node());
          // A row that was only shown keeps its numbers, even those that its file had rounded.
          if (!cells.equals(node.row(key.row()).stream().map(e -> text(node, e)).toList())) {
            try {
              rows.put(key, row(node, cells, model.scale()));
            } catch (Refusal refusal) {
              problems.add(new Problem(diagram.name(key), refusal.getMessage()));
            }
          }
        });
    if (!problems.isEmpty()) {
      throw Refusal.invalid(problems);
    }
    return model.withNodes(diagram.with(rows).nodes());
  }

  private static List<Interval> row(Node node, List<String> cells, Scale scale) {
    if (node.kind() == Node.Kind.VALUE) {
      return Scale.unbounded().read(cells.get(0)).estimates().stream()
          .map(Answer.Estimate::interval)
          .toList();
    }
    return new Form.Row(node.stateNames())
        .read(Scales.PERCENT.withWords(scale.words()), String.join("|", cells)).estimates().stream()
            .map(each -> new Interval(Asking.share(each.lower()), Asking.share(each.upper())))
            .toList();
  }
}
