package org.gridpanel.method.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Chart;
import org.junit.jupiter.api.Test;

class RankComparisonTest {
  /** Only A and B reach the top, and A is ahead of B with a chance of 1 - 1 / 8. */
  private final RankComparison contest =
      new RankComparison(
          RankComparison.place(
              Stream.of("A", "B", "C", "D").map(Subject::named).toList(),
              List.of(
                  new Interval(8, 10),
                  new Interval(7, 9),
                  new Interval(2.1, 3.1),
                  new Interval(2, 3)),
              true),
          true);

  @Test
  void theFirstPlaceChartLeavesOutWhatCannotBeFirst() {
    Chart.Shares chart = (Chart.Shares) contest.firstPlaceChart("ranking");

    assertThat(chart.rows()).extracting(Chart.Share::label).containsExactly("A", "B");
    assertThat(chart.heading().caption()).endsWith("Within them, no other item can be.");
  }

  @Test
  void theHeadlineWeighsTheLeadAlone() {
    assertThat(contest.headline(true))
        .startsWith("A leads. Its lead over B is likely but not sure")
        .doesNotContain("swap");
  }
}
