package org.gridpanel.io.chart.fold;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Edge;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.core.result.Graph.Symbol;

/** A graph's nodes by id, and the edges at each. */
final class Wiring {
  private final Graph graph;
  private final Map<String, Node> nodes = new HashMap<>();
  private final ListMultimap<String, Edge> leaving;
  private final ListMultimap<String, Edge> arriving;

  Wiring(Graph graph) {
    this.graph = graph;
    graph.nodes().forEach(node -> nodes.put(node.id(), node));
    leaving = Multimaps.index(graph.edges(), Edge::from);
    arriving = Multimaps.index(graph.edges(), Edge::to);
  }

  Graph graph() {
    return graph;
  }

  Node node(String id) {
    return requireNonNull(nodes.get(id), id);
  }

  List<String> ids() {
    return graph.nodes().stream().map(Node::id).toList();
  }

  List<Edge> leaving(String id) {
    return leaving.get(id);
  }

  List<Edge> arriving(String id) {
    return arriving.get(id);
  }

  List<String> after(String id) {
    return leaving(id).stream().map(Edge::to).toList();
  }

  List<String> before(String id) {
    return arriving(id).stream().map(Edge::from).toList();
  }

  List<String> neighbours(String id) {
    return Stream.concat(before(id).stream(), after(id).stream()).toList();
  }

  /** The nodes that no edge arrives at. */
  List<String> roots() {
    return ids().stream().filter(id -> arriving(id).isEmpty()).toList();
  }

  /** The same chart with other contents. */
  Graph with(List<Node> others, List<Edge> edges) {
    return new Graph(graph.heading(), graph.flow(), others, edges);
  }

  /** All that steps lead to from a node, nearest first, without the node. */
  static Set<String> reach(String from, Function<String, List<String>> step) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(from));
    while (!waiting.isEmpty()) {
      step.apply(waiting.remove()).stream().filter(found::add).forEach(waiting::add);
    }
    found.remove(from);
    return found;
  }

  /** A copy of a node with more lines below its own. */
  static Node noted(Node node, String id, Symbol symbol, List<String> notes) {
    return new Node(
        id,
        node.subjectId(),
        node.label(),
        symbol,
        symbol == node.symbol() ? node.badge() : "",
        Stream.concat(node.lines().stream(), notes.stream()).toList(),
        node.bars(),
        node.tone());
  }
}
