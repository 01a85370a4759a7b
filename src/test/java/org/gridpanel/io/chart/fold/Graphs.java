package org.gridpanel.io.chart.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Edge;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.core.result.Graph.Symbol;

/** Graphs for tests. A node's id is its name. */
public final class Graphs {
  private Graphs() {}

  /** From edges such as "a>b". */
  public static Graph of(Graph.Flow flow, Function<String, Symbol> symbol, Stream<String> arrows) {
    List<Edge> edges =
        arrows
            .map(arrow -> arrow.split(">", -1))
            .map(ends -> new Edge(ends[0], ends[1], Tone.PLAIN))
            .toList();
    List<Node> nodes =
        edges.stream()
            .flatMap(edge -> Stream.of(edge.from(), edge.to()))
            .distinct()
            .map(name -> Node.plain(name, "", name, symbol.apply(name)))
            .toList();
    return new Graph(new Chart.Heading("graph", "The model", "", ""), flow, nodes, edges);
  }

  /** Names that start with "e" are events. */
  public static Graph tree(Stream<String> arrows) {
    return of(Graph.Flow.TREE, name -> name.startsWith("e") ? Symbol.EVENT : Symbol.OR, arrows);
  }

  public static Graph diagram(Stream<String> arrows) {
    return of(Graph.Flow.DIAGRAM, name -> Symbol.ROUNDED, arrows);
  }

  /** Sixty blocks: three stages of five branches side by side, each of four blocks. */
  public static Graph station() {
    List<String> arrows = new ArrayList<>();
    for (int block = 0; block < 60; block++) {
      arrows.add((block % 4 == 0 ? "bus" + block / 20 : "j" + block) + ">Q" + block);
      arrows.add(
          "Q" + block + ">" + (block % 4 == 3 ? "bus" + (block / 20 + 1) : "j" + (block + 1)));
    }
    return of(
        Graph.Flow.CIRCUIT,
        name -> name.startsWith("Q") ? Symbol.BOX : Symbol.JOINT,
        arrows.stream());
  }
}
