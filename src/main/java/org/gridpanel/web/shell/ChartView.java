package org.gridpanel.web.shell;

import java.io.Serializable;
import java.util.function.Function;
import org.gridpanel.chart.ChartSvg;
import org.gridpanel.chart.Cut;
import org.gridpanel.result.Chart;
import org.gridpanel.result.Graph;
import org.jspecify.annotations.Nullable;

/** A chart drawn for a wide and for a narrow place, so that its text is never scaled down. */
public record ChartView(Chart.Heading heading, String wide, String narrow, boolean scrolls)
    implements Serializable {
  private static final int WIDE = 714;
  private static final int NARROW = 330;

  public static ChartView of(
      Chart chart, @Nullable Cut cut, int mostRows, Function<String, String> linkOfSubject) {
    String narrow = ChartSvg.inline(chart, cut, NARROW, mostRows, linkOfSubject);
    // A graph has a width of its own.
    return chart instanceof Graph
        ? new ChartView(chart.heading(), "", narrow, true)
        : new ChartView(
            chart.heading(),
            ChartSvg.inline(chart, cut, WIDE, mostRows, linkOfSubject),
            narrow,
            false);
  }
}
