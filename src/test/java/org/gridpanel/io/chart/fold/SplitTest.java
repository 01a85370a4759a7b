package org.gridpanel.io.chart.fold;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Node;
import org.junit.jupiter.api.Test;

class SplitTest {
  @Test
  void aTreeThatIsTooLargeForAReportStillShowsItsMarkedEvent() {
    // Gate n has the inputs 3n + 1 to 3n + 3, so the last is the deepest and the furthest right.
    Graph plain = Graphs.tree(IntStream.range(1, 1093).mapToObj(n -> "g" + (n - 1) / 3 + ">g" + n));
    List<Node> nodes =
        plain.nodes().stream()
            .map(
                n ->
                    n.id().equals("g1092")
                        ? new Node(
                            n.id(),
                            "",
                            n.label(),
                            n.symbol(),
                            "",
                            List.of(),
                            List.of(),
                            Tone.STRONG)
                        : n)
            .toList();

    assertThat(drawn(plain)).doesNotContain("g1092");
    assertThat(drawn(new Graph(plain.heading(), plain.flow(), nodes, plain.edges())))
        .contains("g1092");
  }

  private static Stream<String> drawn(Graph graph) {
    return Split.of(graph, part -> part.nodes().size() <= 7).parts().stream()
        .flatMap(part -> part.nodes().stream())
        .map(Node::label);
  }
}
