package org.gridpanel.method.diagram.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.diagram.DeepDiagrams;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramModel;
import org.junit.jupiter.api.Test;

class MarginalsTest {
  private static final long GIGABYTE = 1L << 30;

  @Test
  void aThousandNodesWithFiveParentsEachAreRefusedUnplanned() {
    // Node n rests on itself and all before it: 500.5 tables on average.
    assertThatThrownBy(() -> Marginals.requireRoom(goals(1000), GIGABYTE))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.NO_MEMORY))
        .hasMessageContainingAll("1,000 nodes each rest on 500 tables", "204 MB", "--query");
  }

  @Test
  void theBoundFollowsTheHeap() {
    List<Goal> goals = goals(200);

    Marginals.requireRoom(goals, GIGABYTE);
    assertThatThrownBy(() -> Marginals.requireRoom(goals, GIGABYTE / 16))
        .hasMessageContaining("12 MB is allowed");
  }

  private static List<Goal> goals(int nodes) {
    Diagram diagram = Json.read(Json.write(DeepDiagrams.of(nodes)), DiagramModel.class).diagram();
    CredalNetwork network = diagram.network(key -> diagram.node(key.node()).row(key.row()));
    return IntStream.range(0, nodes)
        .mapToObj(node -> Goal.probabilities(network, node, network.nothingObserved()).get(0))
        .toList();
  }
}
