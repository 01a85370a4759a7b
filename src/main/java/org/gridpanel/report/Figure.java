package org.gridpanel.report;

import java.util.List;
import org.gridpanel.chart.Cut;
import org.gridpanel.chart.Drawing;
import org.gridpanel.chart.Frame;
import org.gridpanel.chart.Ruler;
import org.gridpanel.result.Chart;
import org.gridpanel.result.Chart.Span;
import org.gridpanel.result.Result;
import org.gridpanel.result.Standing;
import org.jspecify.annotations.Nullable;

/** A chart on paper, whole or in parts of a page each. */
record Figure(Chart chart, @Nullable Cut cut) {
  // At this width in pixels, a chart's text prints at 8.5 to 9 points.
  private static final double WIDTH = 700;
  private static final double ROW_HEIGHT = 22;
  private static final int MAX_ROWS = 200;
  private static final int LEAST_ROWS = 3;

  /** The chart that shows the ranking in its order, since only that can carry a cut line. */
  static @Nullable Figure main(Result result, @Nullable Cut cut) {
    if (result.standings().isEmpty()) {
      return result.charts().isEmpty() ? null : new Figure(result.charts().get(0), null);
    }
    List<String> order = result.standings().stream().map(Standing::subjectId).toList();
    for (Chart chart : result.charts()) {
      List<String> ids = spans(chart).stream().map(Span::subjectId).toList();
      if (!ids.isEmpty() && ids.equals(order.subList(0, Math.min(ids.size(), order.size())))) {
        return new Figure(chart, cut);
      }
    }
    return new Figure(ofStandings(result), cut);
  }

  /** Prints the first rows, leaving that much of the page free; says whether they were all. */
  boolean printStart(Pages pages, float free) {
    Chart.Heading heading = chart.heading();
    pages.add(
        pages.heading(
            Words.shortened(heading.title(), 150), Words.shortened(heading.caption(), 400)));
    int rows = fitting(pages, 0, pages.room() - free, false);
    pages.add(drawing(pages, 0, rows, false));
    return rows >= Drawing.rows(chart);
  }

  void print(Pages pages) {
    int end = Math.min(MAX_ROWS, Drawing.rows(chart));
    Block heading = pages.heading(chart.heading().title(), chart.heading().caption());
    float whole = Pages.heightOf(drawing(pages, 0, end, false));
    pages.add(heading, whole < Pages.HEIGHT * 0.6 ? whole : Pages.HEIGHT / 3);
    int from = 0;
    while (true) {
      int rows = fitting(pages, from, pages.room(), true);
      pages.add(drawing(pages, from, rows, from + rows < end));
      from += rows;
      if (from >= end) {
        return;
      }
      pages.newPage();
      pages.add(pages.heading(Words.shortened(chart.heading().title(), 150) + ", continued", ""));
    }
  }

  /** How many rows from that one on fit the height. */
  private int fitting(Pages pages, int from, float height, boolean continues) {
    int left = Math.min(MAX_ROWS, Drawing.rows(chart)) - from;
    int rows = Math.min(left, (int) (height * WIDTH / Pages.WIDTH / ROW_HEIGHT));
    while (rows > LEAST_ROWS
        && Pages.heightOf(drawing(pages, from, rows, continues && rows < left)) > height) {
      rows--;
    }
    // A row or two should not be left alone on the next page.
    boolean widow = continues && rows < left && left - rows < LEAST_ROWS;
    return Math.min(left, Math.max(LEAST_ROWS, widow ? left - LEAST_ROWS : rows));
  }

  private Drawing drawing(Pages pages, int from, int rows, boolean continued) {
    Style unit = new Style(1, false, 0);
    Ruler ruler = new Ruler(text -> pages.typeface().width(text, unit));
    return Drawing.of(chart, cut, new Frame(WIDTH, ROW_HEIGHT, from, rows, continued, ruler));
  }

  private static List<Span> spans(Chart chart) {
    if (chart instanceof Chart.Ranges ranges) {
      return ranges.rows();
    }
    return chart instanceof Chart.Triangles triangles ? triangles.rows() : List.of();
  }

  private static Chart ofStandings(Result result) {
    return new Chart.Ranges(
        new Chart.Heading("ranking", "Ranking", "Each bar is an item's range of values.", ""),
        new Chart.Axis("", null, null, false),
        "",
        result.standings().stream().map(Figure::span).toList());
  }

  private static Span span(Standing s) {
    return new Span(
        s.subjectId(), s.name(), s.lower(), s.lower(), s.upper(), null, Chart.Tone.PLAIN);
  }
}
