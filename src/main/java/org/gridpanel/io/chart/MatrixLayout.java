package org.gridpanel.io.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.text.Display;
import org.gridpanel.io.chart.Shape.Anchor;
import org.gridpanel.io.chart.Shape.Box;
import org.gridpanel.io.chart.Shape.Group;
import org.gridpanel.io.chart.Shape.Text;
import org.gridpanel.io.chart.Shape.Type;

/** A shaded grid with the percentage in each cell. Columns too narrow for names get numbers. */
final class MatrixLayout {
  private static final double LEAST_CELL = 32;
  private static final double LEAST_HEAT_CELL = 16;
  private static final double MOST_CELL = 96;
  private static final double LEAST_LABEL = 120;
  private static final double GAP = 10;
  // Five steps, each of which carries dark or white figures at a contrast of 4.5 or more.
  private static final int[] SHADES = {
    Palette.WASH, 0xd0e2f3, Palette.LIGHT, 0x3577ba, Palette.PRIMARY
  };
  private static final int FIRST_DARK_SHADE = 3;
  private static final Type ON_DARK = new Type(12, false, Palette.WHITE);

  private final Chart.Matrix matrix;
  private final Frame frame;
  private final TextMetrics ruler;
  private final DrawingBuilder sketch;
  private final boolean square;
  private final List<String> columns;
  private final double left;
  private final double cell;
  private final boolean numbered;
  private final double darkest;

  MatrixLayout(Chart.Matrix matrix, Frame frame) {
    this.matrix = matrix;
    this.frame = frame;
    ruler = frame.ruler();
    sketch = new DrawingBuilder(frame);
    square = matrix.rowLabels().equals(matrix.columnLabels());
    double wanted = ruler.widest(matrix.rowLabels(), Type.LABEL) + GAP + (square ? 26 : 0);
    double least = Math.min(wanted, Math.max(LEAST_LABEL, frame.width() / 4));
    double leastCell = matrix.heat() ? LEAST_HEAT_CELL : LEAST_CELL;
    int count = matrix.columnLabels().size();
    count = Math.min(count, Math.max(1, (int) ((frame.width() - least) / leastCell)));
    count = square && !frame.continued() ? Math.min(count, frame.end(count)) : count;
    columns = matrix.columnLabels().subList(0, count);
    left = Math.min(wanted, Math.min(frame.width() * 0.42, frame.width() - count * leastCell));
    cell = Math.min(MOST_CELL, Math.floor((frame.width() - left) / Math.max(1, count)));
    numbered = !matrix.heat() && ruler.widest(columns, Type.NOTE) > cell - 6;
    darkest =
        matrix.heat()
            ? matrix.cells().stream()
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .reduce(0.0, Math::max)
            : 1;
  }

  /** The width that shows every column. */
  static double fullWidth(Chart.Matrix matrix) {
    return Math.ceil(matrix.columnLabels().size() * LEAST_CELL * 4 / 3) + 2;
  }

  Drawing draw() {
    double middle = sketch.take(22) + 11;
    for (int column = 0; column < columns.size(); column++) {
      String heading =
          numbered ? String.valueOf(column + 1) : TextMetrics.clean(columns.get(column));
      if (isBare() && !heading.isEmpty()) {
        heading = heading.substring(0, heading.offsetByCodePoints(0, 1));
      }
      double x = left + (column + 0.5) * cell;
      sketch.add(Text.centredOn(x, middle, heading, Type.NOTE, Anchor.MIDDLE));
    }
    int rows = matrix.rowLabels().size();
    for (int row = frame.from(); row < frame.end(rows); row++) {
      addRow(row);
    }
    sketch.take(6);
    sketch.mentionRest(rows);
    addKey();
    return sketch.finish();
  }

  private void addRow(int row) {
    double height = frame.rowHeight();
    double top = sketch.take(height);
    String label = TextMetrics.clean(matrix.rowLabels().get(row));
    List<Shape> shapes = new ArrayList<>();
    double x = 0;
    if (numbered && square) {
      x = ruler.width(String.valueOf(matrix.rowLabels().size()), Type.NOTE);
      shapes.add(
          Text.centredOn(x, top + height / 2, String.valueOf(row + 1), Type.NOTE, Anchor.END));
      x += 7;
    }
    String shown = ruler.fit(label, Type.LABEL, left - x - GAP / 2);
    shapes.add(Text.centredOn(x, top + height / 2, shown, Type.LABEL, Anchor.START));
    sketch.add(new Group("", label, new Box(0, top, left, height, 0, null, null), shapes));
    for (int column = 0; column < columns.size(); column++) {
      Double share = matrix.cells().get(row).get(column);
      if (share != null && Double.isFinite(share)) {
        String place = label + " / " + TextMetrics.clean(columns.get(column));
        addCell(left + column * cell, top, share, place);
      }
    }
  }

  private void addCell(double x, double top, double share, String place) {
    int shade = (int) Math.max(0, Math.min(SHADES.length - 1, share / darkest * SHADES.length));
    Box box = new Box(x + 1, top + 1, cell - 2, frame.rowHeight() - 2, 2, SHADES[shade], null);
    Type type = shade >= FIRST_DARK_SHADE ? ON_DARK : Type.SMALL;
    double middle = top + frame.rowHeight() / 2;
    String figure =
        Display.EN
            .shares(matrix.heat() && share < 0.1 ? 1 : 0)
            .of(share)
            .replace("under ", "<")
            .replace("over ", ">")
            .replace("%", "");
    Text text = Text.centredOn(x + cell / 2, middle, figure, type, Anchor.MIDDLE);
    String tooltip = place + ": " + Display.EN.share(share);
    sketch.add(new Group("", tooltip, box, isBare() ? List.of(box) : List.of(box, text)));
  }

  private boolean isBare() {
    return matrix.heat() && cell < LEAST_CELL;
  }

  private void addKey() {
    int hidden = matrix.columnLabels().size() - columns.size();
    sketch.paragraph(
        (isBare()
                ? "Darker is higher, up to " + Display.EN.share(darkest) + "."
                : "In percent; darker is higher.")
            + (numbered && square ? " Columns are numbered like the rows." : "")
            + (hidden > 0
                ? " Columns shown: " + columns.size() + " of " + matrix.columnLabels().size() + "."
                : ""),
        Type.NOTE,
        4);
    for (int column = 0; numbered && !square && column < columns.size(); column++) {
      sketch.paragraph((column + 1) + ": " + columns.get(column), Type.NOTE, 1);
    }
  }
}
