package org.gridpanel.io.chart;

import java.util.List;
import org.gridpanel.core.text.Display;
import org.gridpanel.io.chart.Shape.Path;
import org.gridpanel.io.chart.Shape.Pen;
import org.gridpanel.io.chart.Shape.Type;

/** The axis of a plot, set between two places across the frame. */
final class PlotAxis {
  private static final double LINE = 20;

  private final Plot plot;
  private final Frame frame;
  private final double left;
  private final double right;
  private final Ticks ticks;

  PlotAxis(Plot plot, Frame frame, double left, double right) {
    this.plot = plot;
    this.frame = frame;
    this.left = left;
    this.right = right;
    this.ticks = Ticks.around(plot.data(), plot.axis(), this::hasRoomFor);
  }

  double x(double value) {
    return left + ticks.place(value) * (right - left);
  }

  void addGrid(DrawingBuilder sketch, double top, double bottom) {
    for (double value : ticks.values()) {
      double x = Math.floor(x(value)) + 0.5;
      int colour = value == 0 ? Palette.FAINT : Palette.LINE;
      sketch.addBehind(Path.line(x, top, x, bottom, Pen.solid(colour, 1)));
    }
  }

  Shape track(double y) {
    return Path.line(left, y, right, y, new Pen(Palette.LINE, 1, frame.narrow() ? 0 : 2, 2));
  }

  void addLabels(DrawingBuilder sketch) {
    double middle = sketch.take(LINE) + LINE / 2;
    List<String> labels = labels(ticks);
    for (int i = 0; i < labels.size(); i++) {
      sketch.centred(x(ticks.values().get(i)), middle, labels.get(i));
    }
  }

  void addTitle(DrawingBuilder sketch) {
    String label = plot.axis().title();
    String title = ticks.log() ? (label + " (log scale)").strip() : label;
    for (String line : frame.ruler().wrap(title, Type.NOTE, frame.width(), 2)) {
      sketch.centred((left + right) / 2, sketch.take(18) + 9, line);
    }
  }

  private boolean hasRoomFor(Ticks candidate) {
    double needed = frame.ruler().widest(labels(candidate), Type.NOTE) * 1.4 + 10;
    List<Double> values = candidate.values();
    for (int i = 1; i < values.size(); i++) {
      double apart = candidate.place(values.get(i)) - candidate.place(values.get(i - 1));
      if (apart * (right - left) < Math.max(needed, 36)) {
        return false;
      }
    }
    return true;
  }

  private List<String> labels(Ticks candidate) {
    return plot.kind() == Plot.Kind.SHARES
        ? candidate.values().stream().map(value -> Display.EN.percentInFull(value)).toList()
        : candidate.labels(plot.axis());
  }
}
