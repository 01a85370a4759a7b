package org.gridpanel.io.chart.fold;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Edge;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.core.result.Graph.Symbol;

/** Folds a gate's subtree. A gate with very many inputs has them in bundles, which fold too. */
final class TreeFolding extends Folding {
  private static final int MOST_INPUTS = 16;
  private static final String BUNDLE = "bundle ";

  private final Set<String> open = new HashSet<>();

  TreeFolding(Graph graph) {
    super(bundled(new Wiring(graph)));
    unfoldUpTo(READABLE);
  }

  private static Wiring bundled(Wiring tree) {
    List<Node> nodes = new ArrayList<>(tree.graph().nodes());
    List<Edge> edges = new ArrayList<>();
    for (Node gate : tree.graph().nodes()) {
      List<Edge> inputs = tree.leaving(gate.id());
      if (inputs.size() <= MOST_INPUTS) {
        edges.addAll(inputs);
        continue;
      }
      int first = 1;
      int size = Math.max(8, (int) Math.ceil(Math.sqrt(inputs.size())));
      for (List<Edge> some : Lists.partition(inputs, size)) {
        String id = BUNDLE + first + " " + gate.id();
        String label = "Inputs %s–%s of %s".formatted(first, first + some.size() - 1, gate.label());
        nodes.add(Node.plain(id, "", label, Symbol.ROUNDED));
        boolean marked = some.stream().anyMatch(edge -> edge.tone() == Tone.CAUTION);
        edges.add(new Edge(gate.id(), id, marked ? Tone.CAUTION : Tone.PLAIN));
        some.forEach(edge -> edges.add(new Edge(id, edge.to(), edge.tone())));
        first += some.size();
      }
    }
    return new Wiring(tree.with(nodes, edges));
  }

  /** Level by level, each gate whose inputs still have room. */
  private void unfoldUpTo(int most) {
    open.clear();
    List<String> drawn = new ArrayList<>(wiring.roots());
    for (int at = 0; at < drawn.size(); at++) {
      List<String> inputs = wiring.after(drawn.get(at));
      if ((at == 0 || drawn.size() + inputs.size() <= most) && open.add(drawn.get(at))) {
        drawn.addAll(inputs);
      }
    }
  }

  @Override
  void unfoldAll() {
    unfoldUpTo(MOST_NODES);
  }

  @Override
  void show(String id) {
    Set<String> inSight = new HashSet<>();
    branches().drawn().forEach(each -> inSight.add(each.node().id()));
    open.add(id);
    for (String step = id; !inSight.contains(step); open.add(step)) {
      List<String> gates = wiring.before(step);
      step = gates.stream().filter(inSight::contains).findFirst().orElse(gates.get(0));
    }
  }

  @Override
  void turn(String key, boolean unfold) {
    id(key).ifPresent(unfold ? open::add : open::remove);
  }

  private Branches branches() {
    return Branches.of(
        wiring, wiring.roots(), id -> open.contains(id) ? wiring.leaving(id) : List.of());
  }

  @Override
  Folded folded() {
    Branches branches = branches();
    List<Handle> handles = new ArrayList<>();
    Map<String, String> places = new HashMap<>();
    for (Branches.Drawn each : branches.drawn()) {
      Node node = each.node();
      places.putIfAbsent(key(node), each.id());
      if (each.open() || isFolded(node)) {
        String label = (each.open() ? "Fold " : "Unfold ") + node.label();
        handles.add(new Handle(each.id(), key(node), !each.open(), true, label));
      }
    }
    return new Folded(branches.graph(wiring, this::notes), handles, places);
  }

  private boolean isFolded(Node node) {
    return !open.contains(node.id()) && !wiring.leaving(node.id()).isEmpty();
  }

  private List<String> notes(Branches.Drawn each) {
    String id = each.node().id();
    if (isFolded(each.node())) {
      long below =
          Wiring.reach(id, wiring::after).stream().filter(one -> !one.startsWith(BUNDLE)).count();
      return List.of(below + " folded");
    }
    return each.open() || wiring.leaving(id).isEmpty() ? List.of() : List.of("Open elsewhere");
  }
}
