package org.gridpanel.io.chart.fold;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Edge;

/**
 * Splits a tree at its gates, from the top down. Inputs too many for one row go on in the next
 * figure.
 */
final class TreeFigures {
  /** A figure's top gate, how many of its inputs come earlier, and the figure that leads here. */
  private record Start(String gate, int skipped, int from) {}

  /** So many of the last figures are kept for the branches that hold a marked node. */
  private static final int RESERVED = 12;

  private final Wiring tree;
  private final Predicate<Graph> fits;
  private final List<Start> starts = new ArrayList<>();
  private final Map<String, Integer> figureOfGate = new HashMap<>();

  private final Set<String> leadingToMarks = new HashSet<>();
  private final boolean reserving;

  TreeFigures(Wiring tree, Predicate<Graph> fits, boolean reserving) {
    this.tree = tree;
    this.fits = fits;
    this.reserving = reserving;
    for (Graph.Node node : tree.graph().nodes()) {
      if (reserving && node.tone() != Chart.Tone.PLAIN && !leadingToMarks.contains(node.id())) {
        leadingToMarks.addAll(Wiring.reach(node.id(), tree::before));
        leadingToMarks.add(node.id());
      }
    }
  }

  Split split() {
    tree.roots().forEach(top -> queue(new Start(top, 0, 0)));
    List<Graph> parts = new ArrayList<>();
    Set<String> drawn = new HashSet<>();
    for (int number = 1; number <= Math.min(Split.MOST, starts.size()); number++) {
      Start start = starts.get(number - 1);
      Map<String, List<Edge>> shown = fill(start, number);
      List<Edge> own = requireNonNull(shown.get(start.gate()));
      int rest = tree.leaving(start.gate()).size() - start.skipped() - own.size();
      int next =
          rest == 0 ? 0 : queue(new Start(start.gate(), start.skipped() + own.size(), number));
      for (Branches.Drawn each : branches(start, shown).drawn()) {
        String id = each.node().id();
        drawn.add(id);
        if (!tree.leaving(id).isEmpty() && !figureOfGate.containsKey(id)) {
          queue(new Start(id, 0, number));
        }
      }
      parts.add(figure(start, shown, next));
    }
    return new Split(parts, tree.ids().size() - drawn.size());
  }

  private int queue(Start start) {
    if (reserving
        && starts.size() >= Split.MOST - RESERVED
        && !leadingToMarks.contains(start.gate())) {
      figureOfGate.putIfAbsent(start.gate(), Split.MOST + 1);
      return Split.MOST + 1;
    }
    starts.add(start);
    figureOfGate.putIfAbsent(start.gate(), starts.size());
    return starts.size();
  }

  /** The inputs to draw below each gate: the top's that fit, and then whole gates that do. */
  private Map<String, List<Edge>> fill(Start start, int number) {
    List<Edge> all = tree.leaving(start.gate());
    int count = Math.min(12, all.size() - start.skipped());
    Map<String, List<Edge>> shown = new HashMap<>();
    int next;
    do {
      int end = start.skipped() + count--;
      shown.put(start.gate(), all.subList(start.skipped(), end));
      next = end < all.size() ? Split.MOST : 0;
    } while (count > 0 && !fits.test(figure(start, shown, next)));
    List<Edge> waiting = new ArrayList<>(requireNonNull(shown.get(start.gate())));
    for (int at = 0; at < waiting.size(); at++) {
      String gate = waiting.get(at).to();
      List<Edge> inputs = tree.leaving(gate);
      if (!inputs.isEmpty() && !figureOfGate.containsKey(gate)) {
        shown.put(gate, inputs);
        if (fits.test(figure(start, shown, next))) {
          figureOfGate.put(gate, number);
          waiting.addAll(inputs);
        } else {
          shown.remove(gate);
        }
      }
    }
    return shown;
  }

  private Branches branches(Start start, Map<String, List<Edge>> shown) {
    return Branches.of(tree, List.of(start.gate()), id -> shown.getOrDefault(id, List.of()));
  }

  /** Next is the figure with the rest of the top's inputs, or 0. */
  private Graph figure(Start start, Map<String, List<Edge>> shown, int next) {
    return branches(start, shown)
        .graph(
            tree,
            each -> {
              String id = each.node().id();
              List<String> notes = new ArrayList<>();
              if (id.equals(start.gate())) {
                notes.addAll(start.from() == 0 ? List.of() : Split.from(start.from()));
                if (next > 0 || start.skipped() > 0) {
                  notes.add(
                      "Inputs %s–%s of %s"
                          .formatted(
                              start.skipped() + 1,
                              start.skipped() + requireNonNull(shown.get(id)).size(),
                              tree.leaving(id).size()));
                }
                notes.addAll(next == 0 ? List.of() : mark(next));
              } else if (!each.open() && !tree.leaving(id).isEmpty()) {
                notes.addAll(
                    shown.containsKey(id)
                        ? List.of("In this figure")
                        : mark(figureOfGate.getOrDefault(id, Split.MOST)));
              }
              return notes;
            });
  }

  private static List<String> mark(int figure) {
    return figure > Split.MOST ? Split.notDrawn() : Split.continues(figure);
  }
}
