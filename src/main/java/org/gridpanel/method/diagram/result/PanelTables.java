package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.method.diagram.engine.CredalNetwork;
import org.gridpanel.method.diagram.model.Coherence;
import org.gridpanel.method.diagram.model.Diagram;
import org.gridpanel.method.diagram.model.DiagramNode;
import org.gridpanel.method.diagram.model.RowKey;

/** A diagram with its experts' rows, as networks: each expert's own, or all of them pooled. */
public final class PanelTables {
  /** The rows that one expert gave. Weight 0 drops them. */
  public record Expert(String name, double weight, Map<RowKey, List<Interval>> rows) {}

  final Diagram diagram;
  final List<Expert> experts;
  final Pooling pooling;

  /** The ids of the nodes whose unanswered rows were left out on purpose. */
  final Set<String> spared;

  public PanelTables(Diagram diagram, List<Expert> experts, Pooling pooling) {
    this(diagram, experts, pooling, Set.of());
  }

  public PanelTables(Diagram diagram, List<Expert> experts, Pooling pooling, Set<String> spared) {
    this.diagram = diagram;
    this.spared = spared;
    this.pooling = pooling;
    this.experts =
        experts.stream()
            .filter(expert -> expert.weight() > 0 && !expert.rows().isEmpty())
            .sorted(Comparator.comparing(Expert::name))
            .toList();
  }

  /** Each row pooled entry by entry over those who gave it, else as the model has it. */
  CredalNetwork pooled(double halfWidth) {
    return diagram.network(key -> pooledRow(key, halfWidth));
  }

  /** Each expert's own rows, with the pooled ones where they gave none. */
  List<CredalNetwork> ofEach(double halfWidth) {
    Map<RowKey, List<Interval>> filled = new HashMap<>();
    List<CredalNetwork> networks = new ArrayList<>();
    for (Expert expert : experts) {
      networks.add(
          diagram.network(
              key -> {
                List<Interval> own = expert.rows().get(key);
                return own == null
                    ? filled.computeIfAbsent(key, row -> pooledRow(row, halfWidth))
                    : diagram.widened(key, own, halfWidth);
              }));
    }
    return networks;
  }

  /** The rows for which the test holds, in the diagram's order. */
  List<RowKey> rows(Predicate<RowKey> test) {
    return IntStream.range(0, diagram.nodes().size())
        .mapToObj(diagram::rows)
        .flatMap(List::stream)
        .filter(test)
        .toList();
  }

  boolean answered(RowKey key) {
    return answers(key) > 0;
  }

  long answers(RowKey key) {
    return experts.stream().filter(expert -> expert.rows().containsKey(key)).count();
  }

  List<Interval> pooledRow(RowKey key, double halfWidth) {
    List<List<Interval>> given = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    boolean chances = diagram.node(key.node()).kind() == DiagramNode.Kind.CHANCE;
    for (Expert expert : experts) {
      List<Interval> row = expert.rows().get(key);
      if (row != null) {
        given.add(chances ? Coherence.tightened(Coherence.widened(row, halfWidth)) : row);
        weights.add(expert.weight());
      }
    }
    if (given.isEmpty()) {
      return diagram.widened(key, diagram.ownRow(key), halfWidth);
    }
    return IntStream.range(0, given.get(0).size())
        .mapToObj(state -> pool(given.stream().map(row -> row.get(state)).toList(), weights))
        .toList();
  }

  /** Pools one figure's bounds from each expert. The outer ends are their envelope. */
  public Bounds pool(List<Bounds> each) {
    List<Double> weights = experts.stream().map(Expert::weight).toList();
    Interval attained = pool(each.stream().map(Bounds::attained).toList(), weights);
    return new Bounds(
        attained.lower(),
        attained.upper(),
        each.stream().mapToDouble(Bounds::outerLower).min().orElseThrow(),
        each.stream().mapToDouble(Bounds::outerUpper).max().orElseThrow(),
        each.stream().allMatch(Bounds::exact));
  }

  private Interval pool(List<Interval> intervals, List<Double> weights) {
    List<Answer.Estimate> estimates =
        intervals.stream()
            .map(each -> new Answer.Estimate("", each.lower(), each.lower(), each.upper()))
            .toList();
    return pooling.pool(Scale.unbounded(), estimates, weights);
  }
}
