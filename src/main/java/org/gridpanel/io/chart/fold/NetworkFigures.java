package org.gridpanel.io.chart.fold;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Edge;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.core.result.Graph.Symbol;

/**
 * Splits a diagram or a station along its flow. Each edge is in one figure. A node is drawn in full
 * once, and by name wherever else it has edges; marks lead from each appearance to the next.
 */
final class NetworkFigures {
  /** Nodes and the edges between them. */
  private record Piece(Set<String> nodes, List<Edge> edges) {
    static Piece of(String node, List<Edge> edges) {
      Set<String> nodes = new LinkedHashSet<>();
      edges.forEach(edge -> nodes.addAll(List.of(edge.from(), edge.to())));
      nodes.add(node);
      return new Piece(nodes, edges);
    }

    Piece and(Piece other) {
      Set<String> both = new LinkedHashSet<>(nodes);
      both.addAll(other.nodes);
      return new Piece(both, Stream.concat(edges.stream(), other.edges.stream()).toList());
    }
  }

  private static final Piece NOTHING = new Piece(Set.of(), List.of());
  private static final int MOST_BARS = 24;

  private final Wiring wiring;
  private final Predicate<Graph> fits;
  private final List<Piece> figures = new ArrayList<>();
  private Piece current = NOTHING;

  NetworkFigures(Wiring wiring, Predicate<Graph> fits) {
    this.wiring = wiring;
    this.fits = fits;
  }

  Split split() {
    boolean station = wiring.graph().flow() == Graph.Flow.CIRCUIT;
    for (String id : alongTheFlow()) {
      List<Edge> edges = new ArrayList<>(wiring.arriving(id));
      if (station) {
        edges.addAll(wiring.leaving(id));
      }
      boolean joint = station && wiring.node(id).symbol() == Symbol.JOINT;
      if (!joint && figures.size() < Split.MOST) {
        add(id, edges);
      }
    }
    figures.add(current);
    List<Piece> kept = figures.subList(0, Math.min(Split.MOST, figures.size()));
    long drawn = kept.stream().flatMap(piece -> piece.nodes().stream()).distinct().count();
    return new Split(
        IntStream.range(0, kept.size()).mapToObj(at -> figure(kept, at, Split.notDrawn())).toList(),
        wiring.ids().size() - (int) drawn);
  }

  /** A node follows its last parent at once, so that chains stay together. */
  private Set<String> alongTheFlow() {
    Set<String> order = new LinkedHashSet<>();
    Deque<String> waiting = new ArrayDeque<>(wiring.roots());
    while (!waiting.isEmpty()) {
      String id = waiting.pop();
      if (order.containsAll(wiring.before(id)) && order.add(id)) {
        Lists.reverse(wiring.after(id)).forEach(waiting::push);
      }
    }
    order.addAll(wiring.ids());
    // A node without parents is drawn with its first child.
    order.removeIf(id -> wiring.arriving(id).isEmpty() && !wiring.leaving(id).isEmpty());
    return order;
  }

  private void add(String id, List<Edge> edges) {
    Piece piece = Piece.of(id, edges);
    if (grows(piece)) {
      return;
    }
    if (!current.equals(NOTHING)) {
      figures.add(current);
      current = NOTHING;
      add(id, edges);
    } else if (edges.size() > 1) {
      Lists.partition(edges, (edges.size() + 1) / 2).forEach(half -> add(id, half));
    } else if (piece.nodes().stream().anyMatch(node -> last(figures, figures.size(), node) < 0)
        && !edges.isEmpty()) {
      // Two tall nodes: one gets a figure of its own, and is then only named.
      String tall =
          piece.nodes().stream()
              .filter(node -> last(figures, figures.size(), node) < 0)
              .findFirst()
              .orElseThrow();
      figures.add(Piece.of(tall, List.of()));
      add(id, edges);
    } else {
      current = piece;
    }
  }

  private boolean grows(Piece piece) {
    List<Piece> tried = new ArrayList<>(figures);
    tried.add(current.and(piece));
    if (!fits.test(figure(tried, figures.size(), Split.continues(Split.MOST)))) {
      return false;
    }
    current = Iterables.getLast(tried);
    return true;
  }

  /** The last place before that one whose figure holds the node, or -1. */
  private static int last(List<Piece> all, int before, String node) {
    return IntStream.range(0, before)
        .filter(at -> all.get(at).nodes().contains(node))
        .max()
        .orElse(-1);
  }

  /** The open mark goes to a node with edges that are in none of the figures. */
  private Graph figure(List<Piece> all, int at, List<String> openMark) {
    Set<Edge> placed = new HashSet<>();
    all.forEach(piece -> placed.addAll(piece.edges()));
    List<Node> nodes = new ArrayList<>();
    for (String id : all.get(at).nodes()) {
      Node node = wiring.node(id);
      int earlier = last(all, at, id);
      List<String> lines = new ArrayList<>(earlier < 0 ? node.lines() : Split.from(earlier + 1));
      List<Graph.Bar> bars = node.bars().stream().limit(earlier < 0 ? MOST_BARS : 0).toList();
      if (earlier < 0 && bars.size() < node.bars().size()) {
        lines.add(bars.size() + " of " + node.bars().size() + " states");
      }
      boolean complete =
          placed.containsAll(wiring.arriving(id)) && placed.containsAll(wiring.leaving(id));
      lines.addAll(
          IntStream.range(at + 1, all.size())
              .filter(later -> all.get(later).nodes().contains(id))
              .mapToObj(later -> Split.continues(later + 1))
              .findFirst()
              .orElse(complete ? List.of() : openMark));
      // A joint's dot has no room for a mark.
      Symbol symbol =
          node.symbol() == Symbol.JOINT && !lines.isEmpty() ? Symbol.ROUNDED : node.symbol();
      nodes.add(
          new Node(
              id,
              "",
              node.label(),
              symbol,
              "",
              lines,
              bars,
              earlier < 0 ? node.tone() : Tone.FAINT));
    }
    return wiring.with(nodes, all.get(at).edges());
  }
}
