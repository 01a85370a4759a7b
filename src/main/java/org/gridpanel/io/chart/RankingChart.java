package org.gridpanel.io.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Chart.Span;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.jspecify.annotations.Nullable;

/** Finds the chart that can carry a cut line. */
public final class RankingChart {
  private RankingChart() {}

  /**
   * The result's own chart of its standings, if it has one in their order that reaches past the
   * cut; else a plain one of all the standings.
   */
  public static Chart of(Result result, @Nullable ChartCut cut) {
    List<String> ranked = result.standings().stream().map(Standing::subjectId).toList();
    List<String> order = cut == null || cut.order().isEmpty() ? ranked : cut.order();
    int needed = Math.min(order.size(), cut == null ? 1 : cut.afterRow() + 1);
    for (Chart chart : result.charts()) {
      List<String> ids = spans(chart).stream().map(Span::subjectId).toList();
      if (ids.size() >= needed && ids.equals(order.stream().limit(ids.size()).toList())) {
        return chart;
      }
    }
    String caption =
        "Each bar is an item's range of values."
            + (order.equals(ranked)
                ? ""
                : " The set that the budget is best spent on comes first.");
    return plain(result, new Chart.Heading("ranking", "Ranking", caption, ""), order);
  }

  /** A bar for each of these subjects. */
  public static Chart plain(Result result, Chart.Heading heading, List<String> subjectIds) {
    Map<String, Span> rows = new HashMap<>();
    result.standings().forEach(standing -> rows.put(standing.subjectId(), span(standing)));
    return new Chart.Ranges(heading, axis(result), "", subjectIds.stream().map(rows::get).toList());
  }

  /** That of the result's own chart of the ranking. */
  private static Chart.Axis axis(Result result) {
    return result.charts().stream()
        .filter(chart -> !spans(chart).isEmpty() && chart.heading().name().equals("ranking"))
        .map(chart -> Plot.of(chart, null).axis())
        .findFirst()
        .orElseGet(() -> new Chart.Axis("Score", "as the study ranks it", null, null, false));
  }

  private static List<Span> spans(Chart chart) {
    if (chart instanceof Chart.Ranges ranges) {
      return ranges.rows();
    }
    return chart instanceof Chart.Triangles triangles ? triangles.rows() : List.of();
  }

  private static Span span(Standing s) {
    return new Span(
        s.subjectId(), s.name(), s.lower(), s.lower(), s.upper(), null, Chart.Tone.PLAIN);
  }
}
