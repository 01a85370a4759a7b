package org.gridpanel.io.chart.fold;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.core.result.Graph.Symbol;

/**
 * Folds a graph. It starts at a readable size, and then follows the reader's steps. A step is a
 * letter and a key: {@code u} unfolds, {@code f} folds, {@code s} brings a node into sight, and
 * {@code a}, with no key, unfolds all. A step whose key is not in the graph does nothing, so steps
 * outlive an edit.
 */
public abstract sealed class Folding permits TreeFolding, DiagramFolding, StationFolding {
  /** More could not be read, and their layout would hold up the page. */
  public static final int MOST_NODES = 300;

  public static final int MOST_EDGES = 700;

  /** How many nodes a large graph starts with. */
  static final int READABLE = 22;

  final Wiring wiring;
  private final Map<String, String> idOfKey = new HashMap<>();

  Folding(Wiring wiring) {
    this.wiring = wiring;
    wiring.graph().nodes().forEach(node -> idOfKey.putIfAbsent(key(node), node.id()));
  }

  /** Where the steps unfold more than can be drawn, the older half is forgotten, and so on. */
  public static Folded of(Graph graph, List<String> steps) {
    Folding folding =
        switch (graph.flow()) {
          case TREE -> new TreeFolding(graph);
          case DIAGRAM -> new DiagramFolding(graph);
          case CIRCUIT -> new StationFolding(graph);
        };
    steps.forEach(folding::take);
    Folded folded = folding.folded();
    return steps.isEmpty() || drawable(folded.graph())
        ? folded
        : of(graph, steps.subList((steps.size() + 1) / 2, steps.size()));
  }

  /** As much as can be drawn, for a picture without buttons. */
  public static Graph unfolded(Graph graph) {
    return graph.flow() != Graph.Flow.TREE && drawable(graph)
        ? graph
        : of(graph, List.of("a")).graph();
  }

  public static boolean drawable(Graph graph) {
    return graph.nodes().size() <= MOST_NODES && graph.edges().size() <= MOST_EDGES;
  }

  /** By its name, since a diagram's ids are places in a list. */
  public static String key(Node node) {
    return Handle.keyOf((node.symbol() == Symbol.JOINT ? "joint " : "") + node.label());
  }

  private void take(String step) {
    String key = step.substring(1);
    switch (step.charAt(0)) {
      case 'a' -> unfoldAll();
      case 's' -> id(key).ifPresent(this::show);
      default -> turn(key, step.charAt(0) == 'u');
    }
  }

  final Optional<String> id(String key) {
    return Optional.ofNullable(idOfKey.get(key));
  }

  abstract void unfoldAll();

  abstract void show(String id);

  abstract void turn(String key, boolean unfold);

  abstract Folded folded();
}
