package org.gridpanel.io.chart.fold;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
import org.jspecify.annotations.Nullable;

/** Folds a station's branches (blocks in series) and bays (branches side by side) into one box. */
final class StationFolding extends Folding {
  private final List<StationPart> parts;
  private final Set<String> shut = new HashSet<>();

  StationFolding(Graph graph) {
    super(new Wiring(graph));
    parts = StationPart.of(wiring);
    int boxes = parts.size();
    Deque<StationPart> waiting = new ArrayDeque<>(parts);
    while (!waiting.isEmpty()) {
      StationPart part = waiting.remove();
      int more = part.parts().size() - 1;
      if (more > 0 && boxes > 1 && boxes + more > READABLE) {
        shut.add(part.key(wiring));
      } else if (more > 0) {
        boxes += more;
      }
      waiting.addAll(part.parts());
    }
  }

  @Override
  void unfoldAll() {
    shut.clear();
  }

  @Override
  void show(String id) {
    parts.forEach(part -> show(id, part));
  }

  private void show(String id, StationPart part) {
    boolean atJoint =
        !id.equals(part.from())
            && !id.equals(part.to())
            && wiring.neighbours(id).stream().anyMatch(part.blocks()::contains);
    if (atJoint || part.blocks().contains(id)) {
      shut.remove(part.key(wiring));
      part.parts().forEach(inner -> show(id, inner));
    }
  }

  @Override
  void turn(String key, boolean unfold) {
    if (unfold) {
      shut.remove(key);
    } else {
      shut.add(key);
    }
  }

  @Override
  Folded folded() {
    Picture picture = new Picture();
    parts.forEach(part -> picture.add(part, null));
    List<Node> nodes = new ArrayList<>();
    for (Node node : wiring.graph().nodes()) {
      if (!picture.hidden.contains(node.id())) {
        nodes.add(node);
        picture.places.put(key(node), node.id());
      }
    }
    nodes.addAll(picture.boxes);
    List<Edge> edges = new ArrayList<>(wiring.graph().edges());
    edges.addAll(picture.edges);
    edges.removeIf(
        edge -> picture.hidden.contains(edge.from()) || picture.hidden.contains(edge.to()));
    return new Folded(wiring.with(nodes, edges), picture.handles, picture.places);
  }

  /** What the folds take from the whole station, and what they add. */
  private final class Picture {
    final Set<String> hidden = new HashSet<>();
    final Set<StationPart> withButton = new HashSet<>();
    final List<Node> boxes = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final List<Handle> handles = new ArrayList<>();
    final Map<String, String> places = new HashMap<>();

    /**
     * Gives the id of the part's first box. One box has the button that folds the part around it.
     */
    String add(StationPart part, @Nullable StationPart around) {
      String first;
      if (part.parts().isEmpty()) {
        first = part.blocks().get(0);
      } else if (shut.contains(part.key(wiring))) {
        first = fold(part);
      } else {
        first = part.parts().stream().map(inner -> add(inner, part)).toList().get(0);
        around = null;
      }
      places.put(part.key(wiring), first);
      if (around != null && withButton.add(around)) {
        handles.add(
            new Handle(first, around.key(wiring), false, false, "Fold " + around.name(wiring)));
      }
      return first;
    }

    private String fold(StationPart part) {
      String id = "part " + part.key(wiring);
      for (String block : part.blocks()) {
        hidden.add(block);
        wiring.neighbours(block).stream()
            .filter(joint -> !joint.equals(part.from()) && !joint.equals(part.to()))
            .forEach(hidden::add);
      }
      Tone tone =
          part.blocks().stream()
              .map(block -> wiring.node(block).tone())
              .filter(own -> own != Tone.PLAIN)
              .findFirst()
              .orElse(Tone.PLAIN);
      List<String> lines = List.of(part.blocks().size() + " blocks folded");
      boxes.add(new Node(id, "", part.name(wiring), Symbol.ROUNDED, "", lines, List.of(), tone));
      edges.add(new Edge(part.from(), id, Tone.PLAIN));
      edges.add(new Edge(id, part.to(), Tone.PLAIN));
      handles.add(new Handle(id, part.key(wiring), true, true, "Unfold " + part.name(wiring)));
      return id;
    }
  }
}
