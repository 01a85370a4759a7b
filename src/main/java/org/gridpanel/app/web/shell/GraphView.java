package org.gridpanel.app.web.shell;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Node;
import org.gridpanel.core.text.Names;
import org.gridpanel.io.chart.GraphSvg;
import org.gridpanel.io.chart.fold.Folding;

/**
 * A whole graph behind the viewer, which draws it anew as the reader folds it.
 *
 * @param links the address for each subject's id
 */
public record GraphView(Graph graph, Map<String, String> links) implements Serializable {
  private static final int MOST_OFFERED = 500;
  private static final int SEARCHED_FROM = 12;

  static GraphView of(Graph graph, Function<String, String> linkOfSubject) {
    Map<String, String> links = new HashMap<>();
    graph.nodes().stream()
        .flatMap(
            node ->
                Stream.concat(
                    Stream.of(node.subjectId()), node.bars().stream().map(Graph.Bar::subjectId)))
        .filter(subject -> !subject.isEmpty())
        .forEach(subject -> links.computeIfAbsent(subject, linkOfSubject));
    return new GraphView(graph, links);
  }

  /** The step that brings the chosen node into sight, or empty. */
  public String firstStep() {
    return GraphSvg.chosen(graph).map(GraphView::showing).orElse("");
  }

  /** The step for the node of this name, or else for the first whose name holds the text. */
  Optional<String> find(String text) {
    String part = Names.key(text);
    return graph.nodes().stream()
        .filter(node -> Names.key(node.label()).contains(part))
        .min(Comparator.comparing(node -> !Names.same(node.label(), text)))
        .map(GraphView::showing);
  }

  /** What the search offers; none where all can be seen at a glance. */
  public List<String> names() {
    return graph.nodes().size() < SEARCHED_FROM
        ? List.of()
        : graph.nodes().stream().map(Node::label).distinct().limit(MOST_OFFERED).toList();
  }

  String svg(List<String> steps) {
    return GraphSvg.of(graph, steps, subject -> links.getOrDefault(subject, ""));
  }

  private static String showing(Node node) {
    return "s" + Folding.key(node);
  }
}
