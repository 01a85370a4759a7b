package org.gridpanel.io.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Chart.Span;
import org.gridpanel.io.chart.Shape.Anchor;
import org.gridpanel.io.chart.Shape.Box;
import org.gridpanel.io.chart.Shape.Group;
import org.gridpanel.io.chart.Shape.Path;
import org.gridpanel.io.chart.Shape.Pen;
import org.gridpanel.io.chart.Shape.Text;
import org.gridpanel.io.chart.Shape.Type;

/** Rows of label, mark and figures: side by side, or with the text above the mark when narrow. */
final class PlotLayout {
  private static final double GAP = 16;
  private static final double INSET = 7;
  private static final double MARKER = 16;
  private static final double LINE = 14;
  private static final int ROWS_WITH_ONE_AXIS = 16;

  private final Plot plot;
  private final Frame frame;
  private final TextMetrics ruler;
  private final DrawingBuilder sketch;
  private final PlotAxis axis;
  private final double labelWidth;
  private final double markerWidth;
  private final double markerFigureWidth;
  private final double rowHeight;

  PlotLayout(Plot plot, Frame frame) {
    this.plot = plot;
    this.frame = frame;
    ruler = frame.ruler();
    sketch = new DrawingBuilder(frame);
    double longest = widest(Span::label, Type.LABEL);
    double marker = widest(plot::markerFigure, Type.NOTE);
    markerFigureWidth = marker;
    markerWidth = marker > 0 ? marker + MARKER + (frame.narrow() ? GAP / 2 : GAP) : 0;
    double right = frame.width() - widest(plot::figures, Type.NOTE) - markerWidth - GAP;
    labelWidth = Math.min(longest, right * 0.42);
    axis =
        frame.narrow()
            ? new PlotAxis(plot, frame, INSET, frame.width() - INSET)
            : new PlotAxis(plot, frame, labelWidth + GAP, right);
    rowHeight = Math.max(frame.rowHeight(), plot.kind() == Plot.Kind.TRIANGLES ? 28 : 0);
  }

  Drawing draw() {
    int rows = plot.rows().size();
    int end = frame.end(rows);
    int cutAfter = plot.cut() == null || plot.cut().choice() ? -1 : plot.cut().afterRow();
    sketch.legend(plot.keys(plot.rows().subList(frame.from(), end)));
    if (end - frame.from() > ROWS_WITH_ONE_AXIS) {
      axis.addLabels(sketch);
    }
    double top = sketch.bottom();
    if (cutAfter == 0 && frame.from() == 0) {
      addCutLine();
    }
    for (int i = frame.from(); i < end; i++) {
      addRow(plot.rows().get(i));
      if (i + 1 == cutAfter) {
        addCutLine();
      }
    }
    // On a narrow chart a full grid would run through the labels.
    axis.addGrid(sketch, frame.narrow() ? sketch.bottom() : top, sketch.take(4) + 4);
    axis.addLabels(sketch);
    axis.addTitle(sketch);
    sketch.mentionRest(rows);
    if (cutAfter > end && !frame.continued()) {
      sketch.paragraph("The cut line follows row " + cutAfter + ".", Type.NOTE, 1);
    }
    return sketch.finish();
  }

  private void addRow(Span row) {
    double top = sketch.bottom();
    List<Shape> shapes = frame.narrow() ? stacked(row) : sideBySide(row);
    Box area = new Box(0, top, frame.width(), sketch.bottom() - top, 4, null, null);
    sketch.add(new Group(row.subjectId(), plot.tooltip(row), area, shapes));
  }

  private List<Shape> sideBySide(Span row) {
    List<String> lines = ruler.wrap(row.label(), Type.LABEL, labelWidth, 2);
    double height = Math.max(rowHeight, lines.size() * LINE + 6);
    double middle = sketch.take(height) + height / 2;
    List<Shape> shapes = new ArrayList<>(marks(row, middle));
    for (int i = 0; i < lines.size(); i++) {
      double y = middle + (i - (lines.size() - 1) / 2.0) * LINE;
      shapes.add(Text.centredOn(0, y, lines.get(i), Type.LABEL, Anchor.START));
    }
    if (plot.kind() == Plot.Kind.SHARES && Double.isFinite(row.upper())) {
      double x = axis.x(row.upper()) + 6;
      double width = ruler.width(plot.figures(row), Type.SMALL);
      // Keeps the grid out of the figure.
      shapes.add(new Box(x - 2, middle - 7, width + 4, 14, 2, Palette.WHITE, null));
      shapes.add(Text.centredOn(x, middle, plot.figures(row), Type.SMALL, Anchor.START));
    } else {
      shapes.addAll(figures(row, plot.figures(row), middle));
    }
    return shapes;
  }

  private List<Shape> figures(Span row, String figures, double middle) {
    List<Shape> shapes = new ArrayList<>();
    shapes.add(figure(frame.width() - markerWidth, middle, figures));
    if (row.marker() != null) {
      shapes.add(Marks.marker(frame.width() - markerFigureWidth - MARKER + 6, middle));
      shapes.add(figure(frame.width(), middle, plot.markerFigure(row)));
    }
    return shapes;
  }

  private List<Shape> stacked(Span row) {
    List<Shape> shapes = new ArrayList<>();
    String figures = ruler.fit(plot.figures(row), Type.NOTE, frame.width() - markerWidth);
    double room = frame.width() - markerWidth - ruler.width(figures, Type.NOTE) - 10;
    // Beside long figures little would be left of a label, so they get a line of their own.
    boolean shareALine =
        room >= Math.min(ruler.width(row.label(), Type.LABEL), frame.width() * 0.55);
    sketch.take(6);
    for (String line : ruler.wrap(row.label(), Type.LABEL, shareALine ? room : frame.width(), 2)) {
      shapes.add(Text.centredOn(0, sketch.take(16) + 8, line, Type.LABEL, Anchor.START));
    }
    sketch.take(shapes.isEmpty() || !shareALine ? 16 : 0);
    shapes.addAll(figures(row, figures, sketch.bottom() - 8));
    double height = plot.kind() == Plot.Kind.TRIANGLES ? 30 : 22;
    shapes.addAll(marks(row, sketch.take(height) + height / 2 - 1));
    return shapes;
  }

  private List<Shape> marks(Span row, double middle) {
    boolean triangle = plot.kind() == Plot.Kind.TRIANGLES;
    double y = triangle ? middle + 9 : middle;
    List<Shape> shapes = new ArrayList<>();
    if (frame.narrow() || plot.kind() != Plot.Kind.SHARES) {
      shapes.add(axis.track(Math.floor(y) + 0.5));
    }
    double left = axis.x(row.lower());
    double right = axis.x(row.upper());
    if (triangle && Double.isFinite(left + right + axis.x(row.mode()))) {
      shapes.addAll(Marks.triangle(left, axis.x(row.mode()), right, y, 19, plot.tone(row)));
    } else if (plot.kind() == Plot.Kind.SHARES && plot.cut() == null) {
      // A share of nothing has no bar, and a tiny one a hairline.
      double width = row.upper() > 0 ? Math.max(1, right - left) : 0;
      shapes.add(new Box(left, y - 6, width, 12, Math.min(2, width / 2), Palette.PRIMARY, null));
    } else if (Double.isFinite(left + right)) {
      shapes.addAll(Marks.bar(left, right, y, plot.tone(row)));
    }
    Double marker = row.marker();
    if (marker != null && Double.isFinite(marker)) {
      // A marker can hide a short bar, and with it the bar's warning.
      boolean warns = plot.tone(row) == Chart.Tone.CAUTION;
      double at = triangle ? y - 2 : y;
      shapes.add(
          warns ? Marks.cautionMarker(axis.x(marker), at) : Marks.marker(axis.x(marker), at));
    }
    return shapes;
  }

  private void addCutLine() {
    double y = Math.floor(sketch.take(20)) + 10.5;
    String label = "Cut line";
    double start = ruler.width(label, Type.STRONG) + 6;
    sketch.add(Text.centredOn(0, y, label, Type.STRONG, Anchor.START));
    sketch.add(Path.line(start, y, frame.width(), y, new Pen(Palette.TEXT, 1.2, 6, 4)));
  }

  private static Shape figure(double right, double middle, String text) {
    return Text.centredOn(right, middle, text, Type.NOTE, Anchor.END);
  }

  private double widest(Function<Span, String> text, Type type) {
    return ruler.widest(plot.rows().stream().map(text).toList(), type);
  }
}
