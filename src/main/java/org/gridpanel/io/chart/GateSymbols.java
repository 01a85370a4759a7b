package org.gridpanel.io.chart;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.result.Graph.Symbol;
import org.gridpanel.io.chart.Shape.Path;
import org.gridpanel.io.chart.Shape.Pen;
import org.gridpanel.io.chart.Shape.Point;

/** The usual symbols of a fault tree, hanging on a short stem from a point. */
record GateSymbols(Point top, int fill, Pen pen) {
  static final double HEIGHT = 42;

  private static final double STEM = 6;
  private static final double HALF = 17;
  private static final double FOOT = 38;
  private static final int SEGMENTS = 12;

  static boolean has(Symbol symbol) {
    return !EnumSet.of(Symbol.ROUNDED, Symbol.BOX, Symbol.CHAMFERED, Symbol.JOINT).contains(symbol);
  }

  List<Shape> draw(Symbol symbol, String badge) {
    boolean leaf = symbol == Symbol.EVENT || symbol == Symbol.HOUSE || symbol == Symbol.TRANSFER;
    List<Shape> shapes = new ArrayList<>();
    shapes.add(new Path(List.of(at(0, 0), at(0, leaf ? STEM : HEIGHT)), null, pen));
    switch (symbol) {
      case AND ->
          shapes.add(
              closed(
                  List.of(at(-HALF, FOOT)),
                  curve(-HALF, 22, -HALF, STEM, 0, STEM),
                  curve(0, STEM, HALF, STEM, HALF, 22),
                  List.of(at(HALF, FOOT))));
      case OR, XOR, AT_LEAST ->
          shapes.add(
              closed(
                  curve(-HALF, FOOT, -HALF - 1, 14, 0, STEM),
                  curve(0, STEM, HALF + 1, 14, HALF, FOOT),
                  curve(HALF, FOOT, 0, 28, -HALF, FOOT)));
      case NOT -> {
        shapes.add(closed(List.of(at(0, 14), at(HALF - 2, FOOT), at(2 - HALF, FOOT))));
        shapes.add(circle(4));
      }
      case EVENT -> shapes.add(circle(15));
      case HOUSE ->
          shapes.add(
              closed(List.of(at(0, STEM), at(15, 18), at(15, FOOT), at(-15, FOOT), at(-15, 18))));
      default -> shapes.add(closed(List.of(at(0, STEM), at(HALF, FOOT), at(-HALF, FOOT))));
    }
    if (symbol == Symbol.XOR) {
      shapes.add(new Path(curve(-HALF, HEIGHT, 0, 32, HALF, HEIGHT), null, pen));
    }
    if (!badge.isEmpty()) {
      Shape.Type small = new Shape.Type(11, true, Palette.TEXT);
      shapes.add(Shape.Text.centredOn(top.x(), top.y() + 24, badge, small, Shape.Anchor.MIDDLE));
    }
    return shapes;
  }

  @SafeVarargs
  private Shape closed(List<Point>... strokes) {
    return new Path(Stream.of(strokes).flatMap(List::stream).toList(), fill, pen);
  }

  private Shape circle(double radius) {
    return new Shape.Box(
        top.x() - radius, top.y() + STEM, 2 * radius, 2 * radius, radius, fill, pen);
  }

  /** A quadratic Bézier curve, from its start, control point and end. */
  private List<Point> curve(double x0, double y0, double x1, double y1, double x2, double y2) {
    return IntStream.rangeClosed(0, SEGMENTS)
        .mapToDouble(i -> i / (double) SEGMENTS)
        .mapToObj(t -> at(blend(x0, x1, x2, t), blend(y0, y1, y2, t)))
        .toList();
  }

  private static double blend(double start, double control, double end, double t) {
    return (1 - t) * (1 - t) * start + 2 * t * (1 - t) * control + t * t * end;
  }

  private Point at(double across, double down) {
    return new Point(top.x() + across, top.y() + down);
  }
}
