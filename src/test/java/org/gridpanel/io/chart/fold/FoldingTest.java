package org.gridpanel.io.chart.fold;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.result.Graph;
import org.junit.jupiter.api.Test;

class FoldingTest {
  private static final Graph SHARING =
      Graphs.tree(Stream.of("top>a", "top>b", "a>s", "a>e1", "b>s", "s>e1", "s>e2"));

  /** Each drawn node as its name and lines. */
  private static List<String> drawn(Graph graph, String... steps) {
    List<String> keyed =
        Stream.of(steps).map(step -> step.charAt(0) + Handle.keyOf(step.substring(1))).toList();
    return Folding.of(graph, keyed).graph().nodes().stream()
        .map(node -> (node.label() + " " + String.join(", ", node.lines())).strip())
        .toList();
  }

  @Test
  void aFoldedGateCountsEachNodeBelowItOnce() {
    assertThat(drawn(SHARING, "ftop")).containsExactly("top 5 folded");
    assertThat(drawn(SHARING, "ftop", "utop", "fgone")).isEqualTo(drawn(SHARING));
  }

  @Test
  void aSharedGateOpensUnderTheGateThatIsLeft() {
    assertThat(drawn(SHARING)).contains("s Shared", "s Shared, Open elsewhere");
    assertThat(drawn(SHARING, "fa"))
        .containsExactly("top", "a 3 folded", "b", "s Shared", "e1 Shared", "e2");
  }

  @Test
  void anyInputOfAVeryWideGateCanBeBroughtIntoSight() {
    Graph wide = Graphs.tree(IntStream.rangeClosed(1, 400).mapToObj(n -> "top>e" + n));
    assertThat(drawn(wide)).hasSize(21).contains("Inputs 381–400 of top 20 folded");
    assertThat(drawn(wide, "se399")).hasSize(41).contains("e399");
  }

  @Test
  void everyNodeThatLosesAParentSaysSo() {
    Graph diagram = Graphs.diagram(Stream.of("a>b", "b>c", "a>d"));
    assertThat(drawn(diagram, "fc")).containsExactly("c 2 folded above", "d 1 folded above");
    assertThat(drawn(diagram, "fc", "uc")).containsExactly("a", "b", "c", "d");
  }

  @Test
  void aLongDiagramOpensInPartAndFindsTheRest() {
    Graph chain = Graphs.diagram(IntStream.range(1, 1000).mapToObj(n -> "n" + n + ">n" + (n + 1)));
    assertThat(drawn(chain)).hasSize(14).contains("n14 986 folded below");
    assertThat(drawn(chain, "sn500")).contains("n499 484 folded above", "n500");
  }

  @Test
  void aStationFoldsByBranchAndByBay() {
    Graph station = Graphs.station();
    assertThat(drawn(station)).hasSizeLessThan(35).contains("Q56 … Q59 4 blocks folded");
    assertThat(drawn(station, "sQ57")).contains("Q56", "j57", "Q57", "Q58", "Q59");
    assertThat(drawn(station, "fQ0 … Q19", "fQ20 … Q39", "fQ40 … Q59"))
        .containsExactly(
            "bus0",
            "bus1",
            "bus2",
            "bus3",
            "Q0 … Q19 20 blocks folded",
            "Q20 … Q39 20 blocks folded",
            "Q40 … Q59 20 blocks folded");
    assertThat(drawn(station, "a")).hasSize(60 + 45 + 4);
  }
}
