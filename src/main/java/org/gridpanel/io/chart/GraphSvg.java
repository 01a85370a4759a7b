package org.gridpanel.io.chart;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.io.chart.fold.Folded;
import org.gridpanel.io.chart.fold.Folding;
import org.gridpanel.io.chart.fold.Handle;

/** A graph for the viewer on a page: folded, with a button at each fold. */
public final class GraphSvg {
  private static final double RADIUS = 12;

  private GraphSvg() {}

  /** The node to open on: the first that is chosen, or holds a chosen bar. */
  public static Optional<Node> chosen(Graph graph) {
    return graph.nodes().stream()
        .filter(
            node ->
                node.tone() == Chart.Tone.STRONG
                    || node.bars().stream().anyMatch(Graph.Bar::chosen)
                    || (graph.flow() == Graph.Flow.CIRCUIT && node.tone() == Chart.Tone.CAUTION))
        .findFirst();
  }

  /**
   * The element after these steps of {@link Folding}. A rectangle of the class {@code focus} lies
   * on the node of the last step, or else on the first node.
   */
  public static String of(Graph graph, List<String> steps, Function<String, String> linkOfSubject) {
    if (graph.nodes().isEmpty()) {
      return ChartSvg.inline(graph, null, 0, 0, linkOfSubject);
    }
    Folded folded = Folding.of(graph, steps);
    GraphLayout layout =
        new GraphLayout(folded.graph(), new Frame(240, 0, 0, 0, false, TextMetrics.SCREEN));
    Drawing drawing = layout.draw();
    SvgPainter painter = new SvgPainter(linkOfSubject);
    StringBuilder svg =
        new StringBuilder(ChartSvg.open(graph, drawing.width(), drawing.height(), "group"));
    svg.append(painter.paint(drawing.shapes()));
    String key = steps.isEmpty() ? "" : Iterables.getLast(steps).substring(1);
    layout
        .area(folded.places().getOrDefault(key, first(folded.graph())))
        .ifPresent(
            area ->
                svg.append(
                    "<rect class=\"focus\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"6\"/>"
                        .formatted(
                            SvgPainter.number(area.x() - 5), SvgPainter.number(area.y() - 5),
                            SvgPainter.number(area.width() + 10),
                                SvgPainter.number(area.height() + 10))));
    for (Handle handle : folded.handles()) {
      layout.area(handle.node()).ifPresent(area -> svg.append(button(handle, area, graph.flow())));
    }
    return svg.append("</svg>").toString();
  }

  /** A tree's top, a station's source, and a diagram's best connected node. */
  private static String first(Graph graph) {
    Map<String, Integer> weights = new HashMap<>();
    for (Graph.Edge edge : graph.edges()) {
      weights.merge(edge.to(), graph.flow() == Graph.Flow.DIAGRAM ? 1 : -1, Integer::sum);
      weights.merge(edge.from(), graph.flow() == Graph.Flow.DIAGRAM ? 1 : 0, Integer::sum);
    }
    return Collections.max(
            graph.nodes(), Comparator.comparing(node -> weights.getOrDefault(node.id(), 0)))
        .id();
  }

  private static String button(Handle handle, Shape.Box area, Graph.Flow flow) {
    double x = area.x() + area.width() - 4;
    double y = handle.below() ? area.y() + area.height() - 2 : area.y() + 2;
    if (flow == Graph.Flow.TREE) {
      // Beside the gate's symbol.
      x = area.x() + area.width() / 2 + 33;
      y -= 17;
    } else if (flow == Graph.Flow.CIRCUIT && handle.below()) {
      // Boxes stand too close above each other.
      x = area.x() + 4;
      y = area.y() + 2;
    }
    String label = SvgPainter.escape(TextMetrics.clean(handle.label()));
    return ("<g class=\"fold\" role=\"button\" tabindex=\"0\" data-step=\"%s\""
            + " aria-label=\"%s\" transform=\"translate(%s %s)\">"
            + "<title>%s</title><circle r=\"%s\"/><path d=\"%s\"/></g>")
        .formatted(
            (handle.unfolds() ? "u" : "f") + handle.key(),
            label,
            SvgPainter.number(x),
            SvgPainter.number(y),
            label,
            RADIUS,
            handle.unfolds() ? "M-5 0H5M0 -5V5" : "M-5 0H5");
  }
}
