package org.gridpanel.method.rpn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CutSetSeverityTest {
  @Test
  void aBusInSeriesWithTwoParallelChainsOfEight() {
    List<Set<String>> cuts = new ArrayList<>(List.of(Set.of("bus")));
    IntStream.range(0, 64).forEach(pair -> cuts.add(Set.of("a" + pair / 8, "b" + pair % 8)));
    assertThat(CutSetSeverity.of("bus", cuts, 0.1)).isEqualTo(10);
    // 1 + 9 (1 - 0.9^8)
    assertThat(CutSetSeverity.of("a3", cuts, 0.1)).isCloseTo(6.1258, within(5e-5));
    assertThat(CutSetSeverity.of("spare", cuts, 0.1)).isEqualTo(1);
  }
}
