package org.gridpanel.io.chart;

import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Symbol;
import org.gridpanel.core.text.Display;
import org.gridpanel.io.chart.Shape.Anchor;
import org.gridpanel.io.chart.Shape.Box;
import org.gridpanel.io.chart.Shape.Group;
import org.gridpanel.io.chart.Shape.Path;
import org.gridpanel.io.chart.Shape.Pen;
import org.gridpanel.io.chart.Shape.Point;
import org.gridpanel.io.chart.Shape.Text;
import org.gridpanel.io.chart.Shape.Type;

/** One node of a graph: its size, and its shapes once it has a place. */
final class NodeFigure {
  private static final double PADDING = 8;
  private static final double LINE = 16;
  private static final double BAR_ROW = 26;
  private static final double WIDEST_TEXT = 140;
  private static final double WIDTH_WITH_BARS = 190;
  private static final double JOINT = 10;

  private final Graph.Node node;
  private final TextMetrics ruler;
  private final List<String> label;
  private final List<String> lines;
  private final double width;

  NodeFigure(Graph.Node node, TextMetrics ruler) {
    this.node = node;
    this.ruler = ruler;
    double room = node.bars().isEmpty() ? WIDEST_TEXT : WIDTH_WITH_BARS - 2 * PADDING;
    label = ruler.wrap(node.label(), Type.STRONG, room, node.symbol() == Symbol.JOINT ? 1 : 3);
    lines = node.lines().stream().map(line -> ruler.fit(line, Type.NOTE, room)).toList();
    double text = Math.max(ruler.widest(label, Type.STRONG), ruler.widest(lines, Type.NOTE));
    if (node.symbol() == Symbol.JOINT) {
      width = Math.max(JOINT, text);
    } else {
      width = node.bars().isEmpty() ? Math.max(56, text + 2 * PADDING) : WIDTH_WITH_BARS;
    }
  }

  double width() {
    return width;
  }

  double height() {
    if (node.symbol() == Symbol.JOINT) {
      return JOINT + 2 * LINE;
    }
    return boxHeight() + (GateSymbols.has(node.symbol()) ? GateSymbols.HEIGHT : 0);
  }

  List<Shape> at(double x, double y) {
    Box area = new Box(x, y, width, height(), 0, null, null);
    List<Shape> own = node.symbol() == Symbol.JOINT ? joint(x, y) : box(x, y);
    String tooltip =
        TextMetrics.clean(node.label())
            + (node.lines().isEmpty() ? "" : ": ")
            + String.join("; ", node.lines());
    List<Shape> shapes = new ArrayList<>(List.of(new Group(node.subjectId(), tooltip, area, own)));
    for (int i = 0; i < node.bars().size(); i++) {
      shapes.add(bar(node.bars().get(i), x + PADDING, y + textHeight() + i * BAR_ROW));
    }
    return shapes;
  }

  static Pen pen(Tone tone) {
    return switch (tone) {
      case STRONG -> Pen.solid(Palette.PRIMARY, 2.5);
      case PLAIN -> Pen.solid(Palette.MUTED, 1.2);
      case CAUTION -> Pen.solid(Palette.CAUTION, 2.5);
      case FAINT -> new Pen(Palette.MUTED, 1.2, 4, 3);
    };
  }

  private int fill() {
    return switch (node.tone()) {
      case STRONG -> Palette.tint(0);
      case CAUTION -> Palette.tint(1);
      case PLAIN, FAINT -> Palette.WHITE;
    };
  }

  private List<Shape> joint(double x, double y) {
    double middle = y + height() / 2;
    Pen pen = pen(node.tone());
    return List.of(
        Path.line(x, middle, x + width, middle, pen(Tone.PLAIN)),
        new Box(
            x + (width - JOINT) / 2,
            middle - JOINT / 2,
            JOINT,
            JOINT,
            JOINT / 2,
            pen.colour(),
            null),
        Text.centredOn(
            x + width / 2, y + LINE / 2, String.join("", label), Type.STRONG, Anchor.MIDDLE));
  }

  private List<Shape> box(double x, double y) {
    List<Shape> shapes = new ArrayList<>(List.of(outline(x, y)));
    double middle = y + PADDING + LINE / 2;
    for (int i = 0; i < label.size() + lines.size(); i++) {
      boolean head = i < label.size();
      String text = head ? label.get(i) : lines.get(i - label.size());
      shapes.add(
          Text.centredOn(
              x + width / 2,
              middle + i * LINE,
              text,
              head ? Type.STRONG : Type.NOTE,
              Anchor.MIDDLE));
    }
    if (GateSymbols.has(node.symbol())) {
      Point top = new Point(x + width / 2, y + boxHeight());
      shapes.addAll(
          new GateSymbols(top, fill(), pen(node.tone())).draw(node.symbol(), node.badge()));
    }
    return shapes;
  }

  private Shape outline(double x, double y) {
    double height = boxHeight();
    if (node.symbol() != Symbol.CHAMFERED) {
      double radius = node.symbol() == Symbol.ROUNDED ? 15 : 2;
      return new Box(x, y, width, height, radius, fill(), pen(node.tone()));
    }
    return new Path(
        List.of(
            new Point(x + PADDING, y),
            new Point(x + width - PADDING, y),
            new Point(x + width, y + height / 2),
            new Point(x + width - PADDING, y + height),
            new Point(x + PADDING, y + height),
            new Point(x, y + height / 2)),
        fill(),
        pen(node.tone()));
  }

  /** Solid up to the lower end, and light from there to the upper. */
  private Shape bar(Graph.Bar bar, double x, double y) {
    double room = width - 2 * PADDING;
    String figure = Display.EN.shareRange(bar.lower(), bar.upper());
    Type type = bar.chosen() ? Type.STRONG : Type.SMALL;
    String name = ruler.fit(bar.label(), type, room - ruler.width(figure, Type.NOTE) - 2);
    List<Shape> shapes =
        List.of(
            Text.centredOn(x, y + 9, name, type, Anchor.START),
            Text.centredOn(x + room, y + 9, figure, Type.NOTE, Anchor.END),
            new Box(x, y + 18, room, 5, 1, Palette.LINE, null),
            new Box(x, y + 18, room * bar.upper(), 5, 1, Palette.LIGHT, null),
            new Box(
                x,
                y + 18,
                room * bar.lower(),
                5,
                1,
                bar.chosen() ? Palette.CAUTION : Palette.PRIMARY,
                null));
    String tooltip = TextMetrics.clean(node.label() + ", " + bar.label()) + ": " + figure;
    return new Group(bar.subjectId(), tooltip, new Box(x, y, room, BAR_ROW, 0, null, null), shapes);
  }

  private double textHeight() {
    return PADDING + (label.size() + lines.size()) * LINE;
  }

  private double boxHeight() {
    return textHeight() + node.bars().size() * BAR_ROW + PADDING;
  }
}
