package org.gridpanel.method.tree.result;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Graph;
import org.gridpanel.method.tree.model.Gate;
import org.gridpanel.method.tree.model.GateLogic;

/** A tree as a graph, each node once. What is drawn of it, and where, is left to the painter. */
final class TreePicture {
  /**
   * What is shown of a node.
   *
   * @param marked the inputs whose lines stand out
   */
  record Box(
      String id,
      String name,
      GateLogic logic,
      List<String> lines,
      Chart.Tone tone,
      Set<String> marked) {}

  private TreePicture() {}

  /** All that lies below one node. Boxes are looked up by name. */
  static Graph draw(Chart.Heading heading, String from, Function<String, Box> boxes) {
    List<String> names = new ArrayList<>(List.of(from));
    Map<String, String> keys = new HashMap<>(Map.of(from, "0"));
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      Box box = boxes.apply(names.get(at));
      GateLogic logic = box.logic();
      String key = Integer.toString(at);
      String badge =
          logic.gate() == Gate.AT_LEAST ? logic.least() + "/" + logic.inputs().size() : "";
      nodes.add(
          new Graph.Node(
              key,
              box.id(),
              box.name(),
              logic.gate().symbol(),
              badge,
              box.lines(),
              List.of(),
              box.tone()));
      for (String input : logic.inputs()) {
        if (keys.putIfAbsent(input, Integer.toString(names.size())) == null) {
          names.add(input);
        }
        Chart.Tone tone = box.marked().contains(input) ? Chart.Tone.CAUTION : Chart.Tone.PLAIN;
        edges.add(new Graph.Edge(key, requireNonNull(keys.get(input)), tone));
      }
    }
    return new Graph(heading, Graph.Flow.TREE, nodes, edges);
  }
}
