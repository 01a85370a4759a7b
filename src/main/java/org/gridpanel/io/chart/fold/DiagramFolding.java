package org.gridpanel.io.chart.fold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Edge;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.core.result.Graph.Symbol;

/**
 * Folds a node's ancestors. A large diagram starts around its best connected node. Every drawn node
 * that lacks a parent or a child says so, since what one node folds away may be another's too.
 */
final class DiagramFolding extends Folding {
  private static final int DRAWN_WHOLE = 30;
  private static final int AT_FIRST = 14;
  private static final String EFFECTS = "x";

  private final Set<String> shown = new HashSet<>();

  DiagramFolding(Graph graph) {
    super(new Wiring(graph));
    showUpTo(graph.nodes().size() <= DRAWN_WHOLE ? DRAWN_WHOLE : AT_FIRST);
  }

  private void showUpTo(int most) {
    String hub =
        Collections.max(
            wiring.ids(),
            Comparator.comparing((String id) -> wiring.node(id).symbol() == Symbol.CHAMFERED)
                .thenComparing(id -> wiring.neighbours(id).size()));
    Set<String> nearest = new LinkedHashSet<>(List.of(hub));
    // A few neighbours of each first, or one wide row would take all the room.
    nearest.addAll(Wiring.reach(hub, id -> wiring.neighbours(id).stream().limit(4).toList()));
    nearest.addAll(Wiring.reach(hub, wiring::neighbours));
    nearest.addAll(wiring.ids());
    nearest.stream().limit(most).forEach(shown::add);
  }

  @Override
  void unfoldAll() {
    showUpTo(MOST_NODES);
  }

  @Override
  void show(String id) {
    if (shown.add(id)) {
      wiring.neighbours(id).stream().limit(READABLE).forEach(shown::add);
    }
  }

  @Override
  void turn(String key, boolean unfold) {
    id(key)
        .ifPresent(
            id -> {
              shown.add(id);
              if (unfold) {
                Set<String> ancestors = Wiring.reach(id, wiring::before);
                shown.addAll(ancestors.size() <= READABLE ? ancestors : wiring.before(id));
              } else {
                shown.removeAll(Wiring.reach(id, wiring::before));
              }
            });
    if (key.startsWith(EFFECTS)) {
      id(key.substring(1))
          .ifPresent(
              id -> {
                shown.add(id);
                shown.addAll(wiring.after(id));
              });
    }
  }

  @Override
  Folded folded() {
    List<Node> nodes = new ArrayList<>();
    List<Handle> handles = new ArrayList<>();
    Map<String, String> places = new HashMap<>();
    for (String id : wiring.ids().stream().filter(shown::contains).toList()) {
      Node node = wiring.node(id);
      List<String> notes = new ArrayList<>();
      places.put(key(node), id);
      places.put(EFFECTS + key(node), id);
      int causes = hidden(id, wiring::before);
      if (causes > 0) {
        notes.add(causes + " folded above");
      }
      if (!wiring.arriving(id).isEmpty()) {
        String verb = causes > 0 ? "Unfold" : "Fold";
        handles.add(
            new Handle(id, key(node), causes > 0, false, verb + " the causes of " + node.label()));
      }
      int effects = hidden(id, wiring::after);
      if (effects > 0) {
        notes.add(effects + " folded below");
        handles.add(
            new Handle(
                id, EFFECTS + key(node), true, true, "Unfold the effects of " + node.label()));
      }
      nodes.add(Wiring.noted(node, id, node.symbol(), notes));
    }
    List<Edge> edges =
        wiring.graph().edges().stream()
            .filter(edge -> shown.contains(edge.from()) && shown.contains(edge.to()))
            .toList();
    return new Folded(wiring.with(nodes, edges), handles, places);
  }

  /** How many lie that way with no drawn node between. */
  private int hidden(String id, Function<String, List<String>> step) {
    return Wiring.reach(
            id, from -> step.apply(from).stream().filter(to -> !shown.contains(to)).toList())
        .size();
  }
}
