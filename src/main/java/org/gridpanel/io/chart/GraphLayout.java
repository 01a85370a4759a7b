package org.gridpanel.io.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.result.Graph;
import org.gridpanel.io.chart.Shape.Path;
import org.gridpanel.io.chart.Shape.Pen;
import org.gridpanel.io.chart.Shape.Point;
import org.gridpanel.io.chart.fold.Folding;

/** Places a graph's nodes in layers and routes its edges, by the Eclipse Layout Kernel. */
final class GraphLayout {
  private static final double ARROW = 9;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final Graph graph;
  private final Frame frame;
  private final DrawingBuilder sketch;
  private final Map<String, Shape.Box> areas = new HashMap<>();

  GraphLayout(Graph graph, Frame frame) {
    this.graph = graph;
    this.frame = frame;
    this.sketch = new DrawingBuilder(frame);
  }

  Drawing draw() {
    if (!Folding.drawable(graph)) {
      sketch.paragraph(
          "With %s nodes and %s lines, this is too large to draw."
              .formatted(graph.nodes().size(), graph.edges().size()),
          Shape.Type.NOTE,
          2);
      return sketch.finish();
    }
    ElkNode root = canvas();
    List<NodeFigure> figures =
        graph.nodes().stream().map(node -> new NodeFigure(node, frame.ruler())).toList();
    Map<String, ElkNode> places = new HashMap<>();
    for (int i = 0; i < figures.size(); i++) {
      ElkNode place = ElkGraphUtil.createNode(root);
      place.setDimensions(figures.get(i).width(), figures.get(i).height());
      places.put(graph.nodes().get(i).id(), place);
    }
    List<ElkEdge> routes =
        graph.edges().stream()
            .map(
                edge ->
                    ElkGraphUtil.createSimpleEdge(
                        Objects.requireNonNull(places.get(edge.from()), edge.from()),
                        Objects.requireNonNull(places.get(edge.to()), edge.to())))
            .toList();
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());

    double shift = Math.max(0, (frame.width() - root.getWidth()) / 2);
    // Marked edges last, since edges share their trunks.
    for (boolean marked : new boolean[] {false, true}) {
      for (int i = 0; i < routes.size(); i++) {
        Tone tone = graph.edges().get(i).tone();
        if (marked == (tone == Tone.STRONG || tone == Tone.CAUTION)) {
          routes.get(i).getSections().forEach(section -> edge(section, shift, tone));
        }
      }
    }
    for (int i = 0; i < figures.size(); i++) {
      ElkNode place = root.getChildren().get(i);
      figures.get(i).at(place.getX() + shift, place.getY()).forEach(sketch::add);
      areas.put(
          graph.nodes().get(i).id(),
          new Shape.Box(
              place.getX() + shift,
              place.getY(),
              place.getWidth(),
              place.getHeight(),
              0,
              null,
              null));
    }
    sketch.take(root.getHeight());
    return sketch.finish(Math.max(frame.width(), Math.ceil(root.getWidth())));
  }

  /** Where a node has been drawn. */
  Optional<Shape.Box> area(String id) {
    return Optional.ofNullable(areas.get(id));
  }

  private ElkNode canvas() {
    boolean arrows = graph.flow() == Graph.Flow.DIAGRAM;
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(
        LayeredOptions.DIRECTION,
        graph.flow() == Graph.Flow.CIRCUIT ? Direction.RIGHT : Direction.DOWN);
    root.setProperty(
        LayeredOptions.EDGE_ROUTING, arrows ? EdgeRouting.POLYLINE : EdgeRouting.ORTHOGONAL);
    root.setProperty(LayeredOptions.MERGE_EDGES, !arrows);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, arrows ? 34.0 : 20.0);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY,
        arrows ? OrderingStrategy.NONE : OrderingStrategy.NODES_AND_EDGES);
    if (graph.flow() == Graph.Flow.CIRCUIT) {
      // Branches side by side start in one column.
      root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
    }
    return root;
  }

  private void edge(ElkEdgeSection section, double shift, Tone tone) {
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX() + shift, section.getStartY()));
    section
        .getBendPoints()
        .forEach(bend -> points.add(new Point(bend.getX() + shift, bend.getY())));
    points.add(new Point(section.getEndX() + shift, section.getEndY()));
    Pen pen = NodeFigure.pen(tone);
    sketch.add(new Path(points, null, pen));
    if (graph.flow() == Graph.Flow.DIAGRAM) {
      Point tip = points.get(points.size() - 1);
      Point before = points.get(points.size() - 2);
      double angle = Math.atan2(before.y() - tip.y(), before.x() - tip.x());
      sketch.add(
          new Path(
              List.of(tip, barb(tip, angle + 0.4), barb(tip, angle - 0.4)), pen.colour(), null));
    }
  }

  private static Point barb(Point tip, double angle) {
    return new Point(tip.x() + ARROW * Math.cos(angle), tip.y() + ARROW * Math.sin(angle));
  }
}
