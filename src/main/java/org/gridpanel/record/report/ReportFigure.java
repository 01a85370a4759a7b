package org.gridpanel.record.report;

import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Result;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.io.chart.Drawing;
import org.gridpanel.io.chart.Frame;
import org.gridpanel.io.chart.RankingChart;
import org.gridpanel.io.chart.TextMetrics;
import org.gridpanel.io.chart.fold.Folding;
import org.gridpanel.io.chart.fold.Split;
import org.gridpanel.io.pdf.PdfWording;
import org.gridpanel.io.pdf.TextStyle;
import org.jspecify.annotations.Nullable;

/** A chart on paper, whole or in parts of a page each. */
record ReportFigure(Chart chart, @Nullable ChartCut cut) {
  // At this width in pixels, a chart's text prints at 8.5 to 9 points.
  private static final double WIDTH = 700;
  private static final double ROW_HEIGHT = 22;
  private static final int MAX_ROWS = 200;
  private static final int LEAST_ROWS = 3;

  // A graph of this size leaves room for a heading, and its smallest text prints at over 7 points.
  private static final double GRAPH_WIDTH = 760;
  private static final double GRAPH_HEIGHT = 860;

  /** The chart for the first page, if the result has anything to draw. */
  static @Nullable ReportFigure main(Result result, @Nullable ChartCut cut) {
    if (result.standings().isEmpty()) {
      return result.charts().isEmpty() ? null : new ReportFigure(result.charts().get(0), null);
    }
    return new ReportFigure(RankingChart.of(result, cut), cut);
  }

  /** Prints the rows that leave that much of the page free; says whether they were all. */
  boolean printStart(ReportPages pages, float free) {
    if (chart instanceof Graph graph && !fits(pages, Folding.unfolded(graph))) {
      return false;
    }
    Chart.Heading heading = chart.heading();
    TextBlock title =
        pages.heading(
            PdfWording.shortened(heading.title(), 150),
            PdfWording.shortened(heading.caption(), 400));
    float room = pages.room() - title.table().getTotalHeight() - free;
    int rows = fitting(pages, 0, room, false);
    if (ReportPages.heightOf(drawing(pages, 0, rows, false)) > room) {
      return false;
    }
    pages.add(title);
    pages.add(drawing(pages, 0, rows, false));
    return rows >= Drawing.rows(chart);
  }

  void print(ReportPages pages) {
    if (chart instanceof Graph graph && !graph.nodes().isEmpty()) {
      printFigures(pages, graph);
      return;
    }
    int end = Math.min(MAX_ROWS, Drawing.rows(chart));
    TextBlock heading = pages.heading(chart.heading().title(), chart.heading().caption());
    float whole = ReportPages.heightOf(drawing(pages, 0, end, false));
    pages.add(heading, whole < ReportPages.HEIGHT * 0.75 ? whole : ReportPages.HEIGHT / 3);
    int from = 0;
    while (true) {
      int rows = fitting(pages, from, pages.room(), true);
      pages.add(drawing(pages, from, rows, from + rows < end));
      from += rows;
      if (from >= end) {
        return;
      }
      pages.newPage();
      pages.add(
          pages.heading(PdfWording.shortened(chart.heading().title(), 150) + ", continued", ""));
    }
  }

  /** How many rows from that one on fit the height. */
  private int fitting(ReportPages pages, int from, float height, boolean continues) {
    int left = Math.min(MAX_ROWS, Drawing.rows(chart)) - from;
    int rows = Math.min(left, (int) (height * WIDTH / ReportPages.WIDTH / ROW_HEIGHT));
    while (rows > LEAST_ROWS
        && ReportPages.heightOf(drawing(pages, from, rows, continues && rows < left)) > height) {
      rows--;
    }
    // A row or two should not be left alone on the next page.
    boolean widow = continues && rows < left && left - rows < LEAST_ROWS;
    return Math.min(left, Math.max(LEAST_ROWS, widow ? left - LEAST_ROWS : rows));
  }

  private Drawing drawing(ReportPages pages, int from, int rows, boolean continued) {
    return Drawing.of(
        chart, cut, new Frame(WIDTH, ROW_HEIGHT, from, rows, continued, ruler(pages)));
  }

  private static void printFigures(ReportPages pages, Graph graph) {
    Split figures = Split.of(graph, part -> fits(pages, part));
    int count = figures.parts().size();
    String title = PdfWording.shortened(graph.heading().title(), 150);
    String caption = graph.heading().caption();
    if (figures.leftOut() > 0) {
      caption +=
          " %s of its %s nodes lie past the last figure: GridPanel shows them all."
              .formatted(figures.leftOut(), graph.nodes().size());
    }
    for (int at = 0; at < count; at++) {
      Drawing drawing = laidOut(pages, figures.parts().get(at));
      String number = count == 1 ? "" : ", figure " + (at + 1) + " of " + count;
      pages.add(
          pages.heading(title + number, at == 0 ? caption.strip() : ""),
          ReportPages.heightOf(drawing));
      pages.add(drawing);
    }
  }

  private static boolean fits(ReportPages pages, Graph graph) {
    if (graph.nodes().size() > Split.MOST_NODES) {
      return false;
    }
    Drawing drawing = laidOut(pages, graph);
    return drawing.width() <= GRAPH_WIDTH && drawing.height() <= GRAPH_HEIGHT;
  }

  private static Drawing laidOut(ReportPages pages, Graph graph) {
    return Drawing.ofFolded(graph, new Frame(WIDTH, ROW_HEIGHT, 0, 0, false, ruler(pages)));
  }

  private static TextMetrics ruler(ReportPages pages) {
    TextStyle unit = new TextStyle(1, false, 0);
    return new TextMetrics(text -> pages.typeface().width(text, unit));
  }
}
