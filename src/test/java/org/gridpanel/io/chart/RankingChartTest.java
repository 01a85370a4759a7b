package org.gridpanel.io.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.junit.jupiter.api.Test;

class RankingChartTest {
  @Test
  void aChartInAnotherOrderIsPassedOver() {
    Result result = result(chart("b", "a", "c"), chart("a", "b", "c"));
    assertThat(RankingChart.of(result, new ChartCut(1, Map.of(), false, List.of(), "")))
        .isSameAs(result.charts().get(1));
  }

  @Test
  void aChartThatEndsBeforeTheCutGivesWayToAllTheStandings() {
    Chart chart =
        RankingChart.of(result(chart("a")), new ChartCut(2, Map.of(), false, List.of(), ""));
    assertThat(((Chart.Ranges) chart).rows())
        .extracting(Chart.Span::subjectId)
        .containsExactly("a", "b", "c");
  }

  private static Result result(Chart... charts) {
    List<Standing> standings =
        Stream.of("a", "b", "c").map(id -> new Standing(id, id, "", 1, 2, 1, null, "")).toList();
    return new Result("", true, standings, List.of(charts), List.of(), List.of(), List.of());
  }

  private static Chart chart(String... ids) {
    return new Chart.Ranges(
        new Chart.Heading("own", "Own", "", ""),
        new Chart.Axis("", null, null, false, null, null, null, null),
        "",
        Stream.of(ids).map(id -> new Chart.Span(id, id, 1, 1, 2, null, Chart.Tone.PLAIN)).toList());
  }
}
