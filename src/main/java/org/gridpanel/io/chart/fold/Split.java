package org.gridpanel.io.chart.fold;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Graph;

/**
 * A graph split into figures that each fit a page, joined by transfer marks.
 *
 * @param leftOut how many nodes lie past the last figure that is allowed
 */
public record Split(List<Graph> parts, int leftOut) {
  /** A report must stay a report: these fill up to some forty pages. */
  public static final int MOST = 60;

  /** No page holds more, so no layout is spent on finding that out. */
  public static final int MOST_NODES = 60;

  /** A graph that fits is its own only figure. */
  public static Split of(Graph graph, Predicate<Graph> fits) {
    Wiring wiring = new Wiring(graph);
    Predicate<Graph> small = part -> part.nodes().size() <= MOST_NODES && fits.test(part);
    if (graph.flow() == Graph.Flow.TREE) {
      Split whole = new TreeFigures(wiring, small, false).split();
      return whole.lacksMarked(graph) ? new TreeFigures(wiring, small, true).split() : whole;
    }
    return small.test(graph)
        ? new Split(List.of(graph), 0)
        : new NetworkFigures(wiring, small).split();
  }

  private boolean lacksMarked(Graph graph) {
    return leftOut > 0 && !marked(parts.stream()).containsAll(marked(Stream.of(graph)));
  }

  private static Set<String> marked(Stream<Graph> graphs) {
    return graphs
        .flatMap(graph -> graph.nodes().stream())
        .filter(node -> node.tone() != Chart.Tone.PLAIN)
        .map(Graph.Node::label)
        .collect(Collectors.toSet());
  }

  /** In two lines, to keep its box narrow. */
  static List<String> continues(int figure) {
    return List.of("Continues in", "figure " + figure);
  }

  static List<String> from(int figure) {
    return List.of("From figure " + figure);
  }

  static List<String> notDrawn() {
    return List.of("Continues,", "not drawn");
  }
}
