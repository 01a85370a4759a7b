package org.gridpanel.io.chart;

import java.util.List;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.RankLines;
import org.gridpanel.core.result.RiskMatrix;
import org.gridpanel.io.chart.fold.Folding;
import org.jspecify.annotations.Nullable;

/** A chart laid out as shapes. A new kind of chart needs a layout here, and no painter changes. */
public record Drawing(double width, double height, List<Shape> shapes) {
  /**
   * Lays the chart out. The cut applies to ranges and triangles. Only a graph may come out wider
   * than the frame.
   */
  public static Drawing of(Chart chart, @Nullable ChartCut cut, Frame frame) {
    if (rows(chart) == 0) {
      DrawingBuilder sketch = new DrawingBuilder(frame);
      sketch.paragraph("There is nothing to draw yet.", Shape.Type.NOTE, 2);
      return sketch.finish();
    }
    if (chart instanceof Curves curves) {
      return new CurvesLayout(curves, frame).draw();
    }
    if (chart instanceof Graph graph) {
      return ofFolded(Folding.unfolded(graph), frame);
    }
    if (chart instanceof RankLines lines) {
      return new RankLinesLayout(lines, frame).draw();
    }
    if (chart instanceof RiskMatrix matrix) {
      return RiskMatrixLayout.draw(matrix, frame);
    }
    if (chart instanceof Chart.Matrix matrix) {
      return new MatrixLayout(matrix, frame).draw();
    }
    return new PlotLayout(Plot.of(chart, cut), frame).draw();
  }

  /** Lays out a graph that has been folded or split, just as it is. */
  public static Drawing ofFolded(Graph graph, Frame frame) {
    return new GraphLayout(graph, frame).draw();
  }

  /** How many rows the whole chart has; one that cannot be split counts as one. */
  public static int rows(Chart chart) {
    if (chart instanceof Curves curves) {
      return curves.series().stream().allMatch(series -> series.samples().isEmpty()) ? 0 : 1;
    }
    if (chart instanceof Graph graph) {
      return graph.nodes().isEmpty() ? 0 : 1;
    }
    if (chart instanceof RankLines lines) {
      return lines.courses().isEmpty() ? 0 : 1;
    }
    if (chart instanceof RiskMatrix) {
      return 1;
    }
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
