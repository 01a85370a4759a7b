package org.gridpanel.io.chart;

import java.util.List;
import org.gridpanel.core.result.RiskMatrix;
import org.gridpanel.core.text.Display;
import org.gridpanel.io.chart.Shape.Anchor;
import org.gridpanel.io.chart.Shape.Box;
import org.gridpanel.io.chart.Shape.Group;
import org.gridpanel.io.chart.Shape.Text;
import org.gridpanel.io.chart.Shape.Type;

/** Counts in a grid whose worst corner is at the top right. */
final class RiskMatrixLayout {
  private static final int[] SHADES = {0xdcf1e4, 0xfdf0d2, 0xfad3a6, 0xf3aaa4};
  private static final double MOST_CELL = 110;
  private static final double ROW = 34;

  private RiskMatrixLayout() {}

  static Drawing draw(RiskMatrix matrix, Frame frame) {
    var sketch = new DrawingBuilder(frame);
    int columns = matrix.health().size();
    double left = frame.ruler().widest(matrix.criticality(), Type.NOTE) + 8;
    double cell = Math.min(MOST_CELL, Math.floor((frame.width() - left) / columns));
    sketch.paragraph("Criticality", Type.NOTE, 1);
    for (int row = matrix.criticality().size() - 1; row >= 0; row--) {
      double top = sketch.take(ROW);
      String label = matrix.criticality().get(row);
      sketch.add(Text.centredOn(left - 6, top + ROW / 2, label, Type.NOTE, Anchor.END));
      for (int column = 0; column < columns; column++) {
        int count = matrix.counts().get(row).get(column);
        int shade = count == 0 ? Palette.WASH : SHADES[RiskMatrix.concern(column, row)];
        Box box = new Box(left + column * cell + 1, top + 1, cell - 2, ROW - 2, 3, shade, null);
        Text text =
            Text.centredOn(
                left + (column + 0.5) * cell,
                top + ROW / 2,
                Display.EN.count(count),
                count == 0 ? Type.NOTE : Type.STRONG,
                Anchor.MIDDLE);
        String tooltip = matrix.health().get(column) + " / " + label + ": " + count;
        sketch.add(new Group("", tooltip, box, List.of(box, text)));
      }
    }
    double top = sketch.take(frame.narrow() ? 34 : 20);
    for (int column = 0; column < columns; column++) {
      List<String> lines = frame.ruler().wrap(matrix.health().get(column), Type.NOTE, cell - 2, 2);
      for (int line = 0; line < lines.size(); line++) {
        sketch.centred(left + (column + 0.5) * cell, top + 11 + 14 * line, lines.get(line));
      }
    }
    sketch.centred(left + columns * cell / 2, sketch.take(18) + 9, "Health");
    return sketch.finish();
  }
}
