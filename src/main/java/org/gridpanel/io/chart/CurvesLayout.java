package org.gridpanel.io.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gridpanel.core.result.Chart.Axis;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Curves.Sample;
import org.gridpanel.core.result.Curves.Series;
import org.gridpanel.core.result.Curves.Style;
import org.gridpanel.io.chart.Shape.Anchor;
import org.gridpanel.io.chart.Shape.Box;
import org.gridpanel.io.chart.Shape.Path;
import org.gridpanel.io.chart.Shape.Pen;
import org.gridpanel.io.chart.Shape.Point;
import org.gridpanel.io.chart.Shape.Text;
import org.gridpanel.io.chart.Shape.Type;

/** Lays out series over two axes. */
final class CurvesLayout {
  private static final int MOST_Y_TICKS = 7;
  private static final double DOT = 3.5;
  private static final double LABEL_HEIGHT = 14;

  private final Curves chart;
  private final Frame frame;
  private final DrawingBuilder sketch;
  private final Ticks across;
  private final Ticks up;
  private final double left;
  private final double right;
  private final double top;
  private final double height;
  private final List<Box> labelled = new ArrayList<>();

  CurvesLayout(Curves chart, Frame frame) {
    this.chart = chart;
    this.frame = frame;
    sketch = new DrawingBuilder(frame);
    sketch.legend(
        chart.series().stream()
            .filter(series -> !series.label().isEmpty())
            .map(CurvesLayout::key)
            .toList());
    sketch.paragraph(title(chart.y()), Type.NOTE, 2);
    sketch.take(10);
    height = frame.narrow() ? 210 : 270;
    top = sketch.take(height);
    double[] ys = DoubleStream.concat(values(Sample::lower), values(Sample::upper)).toArray();
    up = Ticks.around(ys, chart.y(), ticks -> ticks.values().size() <= MOST_Y_TICKS);
    left = frame.ruler().widest(up.labels(chart.y()), Type.NOTE) + 8;
    right = frame.width() - 12;
    double[] xs =
        DoubleStream.concat(values(Sample::x), chart.marks().stream().mapToDouble(Curves.Mark::x))
            .toArray();
    across = Ticks.around(xs, chart.x(), this::fitsAcross);
  }

  Drawing draw() {
    // Areas first, so that they hide no line.
    chart.series().stream().filter(CurvesLayout::isArea).forEach(this::series);
    axes();
    chart.series().stream().filter(series -> !isArea(series)).forEach(this::series);
    for (Curves.Mark mark : chart.marks()) {
      double x = x(mark.x());
      sketch.add(Path.line(x, top, x, top + height, new Pen(Palette.TEXT, 1.2, 4, 3)));
      label(mark.label(), new Point(x, top + 8), top + 8);
    }
    return sketch.finish();
  }

  private void axes() {
    Pen grid = Pen.solid(Palette.LINE, 1);
    List<String> labels = up.labels(chart.y());
    for (int i = 0; i < labels.size(); i++) {
      double y = Math.floor(y(up.values().get(i))) + 0.5;
      sketch.addBehind(Path.line(left, y, right, y, grid));
      sketch.add(Text.centredOn(left - 6, y, labels.get(i), Type.NOTE, Anchor.END));
    }
    sketch.add(Path.line(left, top + height, right, top + height, Pen.solid(Palette.FAINT, 1)));
    double middle = sketch.take(22) + 13;
    labels = across.labels(chart.x());
    for (int i = 0; i < labels.size(); i++) {
      double x = x(across.values().get(i));
      sketch.addBehind(Path.line(x, top, x, top + height + 4, grid));
      sketch.centred(x, middle, labels.get(i));
    }
    for (String line : frame.ruler().wrap(title(chart.x()), Type.NOTE, frame.width(), 2)) {
      sketch.centred((left + right) / 2, sketch.take(18) + 9, line);
    }
  }

  private void series(Series series) {
    if (series.samples().isEmpty()) {
      return;
    }
    Pen pen = pen(series);
    List<Point> upper = points(series, Sample::upper);
    switch (series.style()) {
      case LINE, DASHED -> sketch.add(new Path(upper, null, pen));
      case STEPS -> sketch.add(new Path(stepped(upper), null, pen));
      case BAND -> band(series, upper);
      case BARS -> bars(series, upper);
      case DOTS -> series.samples().forEach(sample -> dot(sample, pen));
    }
  }

  /** The edges are drawn apart from the shade, so that they show through a later band. */
  private void band(Series series, List<Point> upper) {
    List<Point> lower = points(series, Sample::lower);
    List<Point> outline = new ArrayList<>(upper);
    lower.forEach(point -> outline.add(upper.size(), point));
    sketch.addBehind(new Path(outline, Palette.tint(series.colour()), null));
    Stream.of(upper, lower).forEach(edge -> sketch.add(new Path(edge, null, pen(series))));
  }

  private void bars(Series series, List<Point> tops) {
    double width = tops.size() == 1 ? 24 : right - left;
    for (int i = 1; i < tops.size(); i++) {
      width = Math.min(width, tops.get(i).x() - tops.get(i - 1).x());
    }
    double base = y(0);
    for (Point end : tops) {
      double from = Math.max(left, end.x() - width / 2);
      double to = Math.min(right, end.x() + width / 2);
      sketch.add(
          new Box(
              from,
              Math.min(base, end.y()),
              Math.max(1, to - from),
              Math.abs(base - end.y()),
              0,
              Palette.tint(series.colour()),
              pen(series)));
    }
  }

  private void dot(Sample sample, Pen pen) {
    double x = x(sample.x());
    double middle = (y(sample.lower()) + y(sample.upper())) / 2;
    if (sample.lower() < sample.upper()) {
      sketch.add(Path.line(x, y(sample.lower()), x, y(sample.upper()), pen));
    }
    sketch.add(disc(new Point(x, middle), pen.colour()));
    label(sample.label(), new Point(x, middle), Math.max(top + 6, middle - 9));
  }

  /**
   * Beside its point, on the side with more room. One that must move down past other labels is tied
   * to its point by a line.
   */
  private void label(String text, Point of, double middle) {
    double x = of.x();
    if (text.isEmpty()) {
      return;
    }
    boolean toTheRight = x < (left + right) / 2;
    String shown = frame.ruler().fit(text, Type.SMALL, (toTheRight ? right - x : x - left) - 6);
    double width = frame.ruler().width(shown, Type.SMALL);
    double from = toTheRight ? x + 6 : x - 6 - width;
    for (double y = middle;
        y < Math.min(top + height, middle + 5 * LABEL_HEIGHT);
        y += LABEL_HEIGHT) {
      Box place = new Box(from, y, width, LABEL_HEIGHT, 0, null, null);
      if (labelled.stream().noneMatch(other -> overlap(place, other))) {
        labelled.add(place);
        if (y > middle + LABEL_HEIGHT) {
          sketch.add(
              Path.line(x, of.y(), toTheRight ? x + 5 : x - 5, y, Pen.solid(Palette.FAINT, 1)));
        }
        sketch.add(
            Text.centredOn(
                toTheRight ? x + 6 : x - 6,
                y,
                shown,
                Type.SMALL,
                toTheRight ? Anchor.START : Anchor.END));
        return;
      }
    }
  }

  private static boolean overlap(Box one, Box other) {
    return Math.abs(one.y() - other.y()) < LABEL_HEIGHT - 1
        && one.x() < other.x() + other.width()
        && other.x() < one.x() + one.width();
  }

  private static List<Point> stepped(List<Point> points) {
    List<Point> corners = new ArrayList<>(points.subList(0, 1));
    for (int i = 1; i < points.size(); i++) {
      corners.add(new Point(points.get(i).x(), points.get(i - 1).y()));
      corners.add(points.get(i));
    }
    return corners;
  }

  private static DrawingBuilder.Key key(Series series) {
    Pen pen = pen(series);
    return new DrawingBuilder.Key(
        series.label(),
        at ->
            List.of(
                switch (series.style()) {
                  case LINE, DASHED, STEPS ->
                      Path.line(at.x() - 10, at.y(), at.x() + 10, at.y(), pen);
                  case BAND, BARS ->
                      new Box(
                          at.x() - 10, at.y() - 5, 20, 10, 1, Palette.tint(series.colour()), pen);
                  case DOTS -> disc(at, pen.colour());
                }));
  }

  private static Shape disc(Point at, int colour) {
    return new Box(at.x() - DOT, at.y() - DOT, 2 * DOT, 2 * DOT, DOT, colour, null);
  }

  private static Pen pen(Series series) {
    int colour = Palette.series(series.colour());
    return series.style() == Style.DASHED
        ? new Pen(colour, 2, 6, 4)
        : Pen.solid(colour, isArea(series) ? 1.2 : 2);
  }

  private static boolean isArea(Series series) {
    return series.style() == Style.BAND || series.style() == Style.BARS;
  }

  private static String title(Axis axis) {
    return axis.log() ? axis.title() + " (log scale)" : axis.title();
  }

  private boolean fitsAcross(Ticks ticks) {
    double each = Math.max(40, frame.ruler().widest(ticks.labels(chart.x()), Type.NOTE) * 1.4 + 10);
    return (ticks.values().size() - 1) * each <= right - left;
  }

  private DoubleStream values(ToDoubleFunction<Sample> value) {
    return chart.series().stream().flatMap(series -> series.samples().stream()).mapToDouble(value);
  }

  private List<Point> points(Series series, ToDoubleFunction<Sample> value) {
    return series.samples().stream()
        .map(sample -> new Point(x(sample.x()), y(value.applyAsDouble(sample))))
        .toList();
  }

  private double x(double value) {
    return left + across.place(value) * (right - left);
  }

  private double y(double value) {
    return top + (1 - up.place(value)) * height;
  }
}
