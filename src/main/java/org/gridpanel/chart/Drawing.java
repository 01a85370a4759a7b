package org.gridpanel.chart;

import java.util.List;
import org.gridpanel.result.Chart;
import org.jspecify.annotations.Nullable;

/** A chart laid out as shapes. A new kind of chart needs a layout here, and no painter changes. */
public record Drawing(double width, double height, List<Shape> shapes) {
  /** Lays the chart out. The cut applies to ranges and triangles. */
  public static Drawing of(Chart chart, @Nullable Cut cut, Frame frame) {
    if (rows(chart) == 0) {
      Sketch sketch = new Sketch(frame);
      sketch.paragraph("There is nothing to draw yet.", Shape.Type.NOTE, 2);
      return sketch.finish();
    }
    if (chart instanceof Chart.Matrix matrix) {
      return new MatrixLayout(matrix, frame).draw();
    }
    return new PlotLayout(Plot.of(chart, cut), frame).draw();
  }

  /** How many rows the whole chart has. */
  public static int rows(Chart chart) {
    if (chart instanceof Chart.Ranges ranges) {
      return ranges.rows().size();
    }
    if (chart instanceof Chart.Triangles triangles) {
      return triangles.rows().size();
    }
    if (chart instanceof Chart.Shares shares) {
      return shares.rows().size();
    }
    return ((Chart.Matrix) chart).rowLabels().size();
  }
}
