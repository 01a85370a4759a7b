package org.gridpanel.io.chart;

import static org.gridpanel.io.chart.SvgPainter.number;

import java.util.function.Function;
import org.gridpanel.core.result.Chart;
import org.gridpanel.io.chart.Shape.Type;
import org.jspecify.annotations.Nullable;

/** Charts as SVG. All text is escaped, so a page may embed the markup as it is. */
public final class ChartSvg {
  private static final int LEAST_WIDTH = 240;
  private static final int FILE_WIDTH = 860;
  private static final int MARGIN = 24;
  private static final int ROW_HEIGHT = 30;

  private ChartSvg() {}

  /**
   * An element for a page, drawn for that width in pixels (at least 240). Its class is {@code
   * chart-svg}; the area of each row has the class {@code chart-row}.
   *
   * @param cut a cut line and the tones of its zones, if any
   * @param linkOfSubject the address for a subject's id, or empty for no link
   */
  public static String inline(
      Chart chart,
      @Nullable ChartCut cut,
      int width,
      int maxRows,
      Function<String, String> linkOfSubject) {
    Drawing drawing = Drawing.of(chart, cut, frame(Math.max(LEAST_WIDTH, width), maxRows));
    SvgPainter painter = new SvgPainter(linkOfSubject);
    String shapes = painter.paint(drawing.shapes());
    // The role "img" would hide the links from a screen reader.
    String role = painter.paintedALink() ? "group" : "img";
    return open(chart, drawing.width(), drawing.height(), role) + shapes + "</svg>";
  }

  /** A document of its own, with the title, the caption and all rows. */
  public static String file(Chart chart) {
    double width =
        chart instanceof Chart.Matrix matrix
            ? Math.max(FILE_WIDTH, MatrixLayout.fullWidth(matrix))
            : FILE_WIDTH;
    Frame frame = frame(width, Integer.MAX_VALUE);
    DrawingBuilder heading = new DrawingBuilder(frame);
    heading.paragraph(chart.heading().title(), new Type(18, true, Palette.TEXT), 3);
    heading.paragraph(chart.heading().caption(), new Type(13, false, Palette.MUTED), 10);
    heading.take(10);
    Drawing top = heading.finish();
    Drawing body = Drawing.of(chart, null, frame);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + open(
            chart,
            Math.max(width, body.width()) + 2 * MARGIN,
            top.height() + body.height() + 2 * MARGIN,
            "img")
        + ("<title>" + text(chart.heading().title()) + "</title>")
        + "<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>"
        + placed(top, MARGIN)
        + placed(body, MARGIN + top.height())
        + "</svg>\n";
  }

  private static Frame frame(double width, int maxRows) {
    return new Frame(width, ROW_HEIGHT, 0, maxRows, false, TextMetrics.SCREEN);
  }

  static String open(Chart chart, double width, double height, String role) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"chart-svg\""
        + (" width=\"" + number(width) + "\" height=\"" + number(height) + "\"")
        + (" viewBox=\"0 0 " + number(width) + " " + number(height) + "\"")
        + (" role=\"" + role + "\" aria-label=\"" + text(chart.heading().title()) + "\"")
        + " font-family=\"system-ui, sans-serif\">"
        + ("<desc>" + text(chart.heading().caption()) + "</desc>");
  }

  private static String placed(Drawing drawing, double top) {
    return ("<g transform=\"translate(" + MARGIN + " " + number(top) + ")\">")
        + new SvgPainter(subject -> "").paint(drawing.shapes())
        + "</g>";
  }

  private static String text(String text) {
    return SvgPainter.escape(TextMetrics.clean(text));
  }
}
