package org.gridpanel.app.web.shell;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.io.chart.ChartSvg;
import org.gridpanel.io.chart.ChartTable;
import org.gridpanel.io.chart.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * A chart drawn for a wide and for a narrow place, so that its text is never scaled down.
 *
 * @param viewer the whole of a graph, which has a size of its own; null for other charts
 * @param table what it shows, in words; null where the page gives the table in its own way
 */
public record ChartView(
    Chart.Heading heading,
    String wide,
    String narrow,
    @Nullable GraphView viewer,
    @Nullable TableView table)
    implements Serializable {
  private static final int WIDE = 714;
  private static final int NARROW = 330;
  private static final int MOST_UNSPLIT_ROWS = 400;

  public static ChartView of(
      Chart chart, @Nullable ChartCut cut, int mostRows, Function<String, String> linkOfSubject) {
    GraphView viewer = chart instanceof Graph graph ? GraphView.of(graph, linkOfSubject) : null;
    Table table = ChartTable.of(chart, cut);
    // A chart that cannot be split is drawn whole, whatever the limit.
    int listed = Drawing.rows(chart) > 1 ? mostRows : MOST_UNSPLIT_ROWS;
    return new ChartView(
        chart.heading(),
        viewer != null ? "" : ChartSvg.inline(chart, cut, WIDE, mostRows, linkOfSubject),
        viewer != null
            ? viewer.svg(viewer.firstStep().isEmpty() ? List.of() : List.of(viewer.firstStep()))
            : ChartSvg.inline(chart, cut, NARROW, mostRows, linkOfSubject),
        viewer,
        TableView.of(
            table, table.rows().stream().limit(listed).toList(), name -> name, subject -> ""));
  }

  /** The same drawing with a table that tells more. */
  public ChartView with(@Nullable TableView other) {
    return new ChartView(heading, wide, narrow, viewer, other);
  }

  public ChartView withoutTable() {
    return with(null);
  }

  public boolean scrolls() {
    return viewer != null;
  }
}
