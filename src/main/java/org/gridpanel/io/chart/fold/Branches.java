package org.gridpanel.io.chart.fold;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Edge;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.core.result.Graph.Symbol;

/**
 * A tree as it is drawn: a shared node stands under each of its gates, and its inputs under the
 * first of them.
 *
 * @param drawn level by level; the id of each is its place in this list
 */
record Branches(List<Drawn> drawn, List<Edge> edges) {
  /** One appearance of a node, with or without inputs below it. */
  record Drawn(String id, Node node, boolean open) {}

  /** Follows the edges that are to be shown below each node. */
  static Branches of(Wiring tree, List<String> tops, Function<String, List<Edge>> shown) {
    List<String> ids = new ArrayList<>(tops);
    Set<String> seen = new HashSet<>();
    Branches branches = new Branches(new ArrayList<>(), new ArrayList<>());
    for (int at = 0; at < ids.size(); at++) {
      String id = ids.get(at);
      List<Edge> inputs = seen.add(id) ? shown.apply(id) : List.of();
      branches.drawn.add(new Drawn(Integer.toString(at), tree.node(id), !inputs.isEmpty()));
      for (Edge input : inputs) {
        branches.edges.add(
            new Edge(Integer.toString(at), Integer.toString(ids.size()), input.tone()));
        ids.add(input.to());
      }
    }
    return branches;
  }

  /** A gate without its inputs gets the transfer symbol. */
  Graph graph(Wiring tree, Function<Drawn, List<String>> notes) {
    List<Node> nodes = new ArrayList<>();
    for (Drawn each : drawn) {
      Node node = each.node();
      List<String> lines =
          new ArrayList<>(tree.arriving(node.id()).size() > 1 ? List.of("Shared") : List.of());
      lines.addAll(notes.apply(each));
      boolean elsewhere = !each.open() && !tree.leaving(node.id()).isEmpty();
      nodes.add(Wiring.noted(node, each.id(), elsewhere ? Symbol.TRANSFER : node.symbol(), lines));
    }
    return tree.with(nodes, edges);
  }
}
