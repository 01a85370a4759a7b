package org.gridpanel.method.tree.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.ranking.Ranks;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.tree.engine.CompiledTree;
import org.gridpanel.method.tree.engine.Scenario;
import org.gridpanel.method.tree.engine.TreeSolution;
import org.gridpanel.method.tree.model.TreeNode;
import org.jspecify.annotations.Nullable;

/** The tables with a row for each node of a solved tree. */
public record NodeTables(TreeSolution solution, Scenario scenario, LossUnit unit) {
  public static final Table.Column NODE = Columns.text("node", "Node");
  static final Table.Column MODE = Columns.number("mode", "Likeliest");
  static final double[] ALPHAS = {0, 0.25, 0.5, 0.75, 1};

  /** The three vertices, or three undefined cells. */
  static List<@Nullable Object> cells(@Nullable Triangle value) {
    return value == null
        ? Arrays.<@Nullable Object>asList(null, null, null)
        : Arrays.<@Nullable Object>asList(value.lower(), value.mode(), value.upper());
  }

  /** A row about a node: its name, and then these cells. */
  static Table.Row row(TreeNode node, List<@Nullable Object> cells, @Nullable Object... more) {
    List<@Nullable Object> all = new ArrayList<>(List.of(node.name()));
    all.addAll(cells);
    Collections.addAll(all, more);
    return new Table.Row(node.id(), all);
  }

  Table nodes() {
    return new Table(
        "nodes",
        "Probability of every node",
        "The top comes first."
            + (solution.anyLoss() ? " Risk is the centroid of its triangle." : ""),
        Table.Use.MAIN,
        List.of(
            NODE,
            Columns.LOWER.ofChances(),
            MODE.ofChances(),
            Columns.UPPER.ofChances(),
            unit.column("risk", "Risk")),
        rows(n -> row(node(n), cells(solution.probability(n)), solution.riskCentroid(n))));
  }

  Table risks() {
    List<Integer> ranked =
        IntStream.range(0, solution.tree().size())
            .filter(node -> solution.risk(node) != null)
            .boxed()
            .toList();
    List<Interval> centroids =
        ranked.stream()
            .map(node -> Interval.of(Objects.requireNonNull(solution.riskCentroid(node))))
            .toList();
    int[] ranks = Ranks.of(centroids, true);
    List<Table.Row> rows = new ArrayList<>();
    for (int k : Ranks.order(ranks)) {
      int node = ranked.get(k);
      List<@Nullable Object> cells = new ArrayList<>(cells(solution.loss(node)));
      cells.addAll(cells(solution.risk(node)));
      rows.add(row(node(node), cells, centroids.get(k).lower(), ranks[k]));
    }
    return new Table(
        "risks",
        "Loss and risk of every node",
        "Ranked by the centroid of the risk.",
        Table.Use.DETAIL,
        List.of(
            NODE,
            unit.column("loss_lower", "Loss, lower"),
            unit.column("loss_mode", "Loss, likeliest"),
            unit.column("loss_upper", "Loss, upper"),
            unit.column("risk_lower", "Risk, lower"),
            unit.column("risk_mode", "Risk, likeliest"),
            unit.column("risk_upper", "Risk, upper"),
            unit.column("risk", "Centroid"),
            Columns.RANK),
        rows);
  }

  Table worstScenario() {
    return new Table(
        "scenario",
        "Worst scenario",
        "From the top: the riskiest input of each OR, and all inputs of each AND. It needs a loss"
            + " for every event.",
        Table.Use.DETAIL,
        List.of(
            Columns.text("event", "Event"),
            unit.column("risk", "Risk"),
            Columns.text("through", "Goes on through")),
        Arrays.stream(scenario.nodes())
            .mapToObj(
                n -> row(node(n), List.of(), solution.riskCentroid(n), names(scenario.followed(n))))
            .toList());
  }

  Table structure() {
    return new Table(
        "structure",
        "Gates and their inputs",
        "",
        Table.Use.WORKING,
        List.of(NODE, Columns.text("gate", "Gate"), Columns.text("inputs", "Inputs")),
        rows(
            n ->
                row(
                    node(n),
                    List.of(),
                    node(n).logic().spelling(),
                    names(solution.tree().inputs(n)))));
  }

  /** From the cuts at {@link #ALPHAS}. */
  Table alphaCuts(List<CompiledTree.Bounds> cuts) {
    List<Table.Row> rows = new ArrayList<>();
    for (int n = 0; n < solution.tree().size(); n++) {
      for (int k = 0; k < ALPHAS.length && solution.compiled().hasValue(n); k++) {
        Interval cut = cut(cuts.get(k), n);
        rows.add(row(node(n), List.of(), ALPHAS[k], cut.lower(), cut.upper()));
      }
    }
    return new Table(
        "alpha_cuts",
        "Alpha-cuts",
        "The range of each probability, from all that is possible (0) to the likeliest value (1).",
        Table.Use.WORKING,
        List.of(
            NODE,
            Columns.number("alpha", "Alpha"),
            Columns.LOWER.ofChances(),
            Columns.UPPER.ofChances()),
        rows);
  }

  static Interval cut(CompiledTree.Bounds bounds, int node) {
    double lower = bounds.least().yes(node);
    return new Interval(lower, Math.max(lower, bounds.most().yes(node)));
  }

  private TreeNode node(int number) {
    return solution.tree().node(number);
  }

  private String names(int[] nodes) {
    return Arrays.stream(nodes).mapToObj(n -> node(n).name()).collect(Collectors.joining(" | "));
  }

  private List<Table.Row> rows(IntFunction<Table.Row> row) {
    return IntStream.range(0, solution.tree().size()).mapToObj(row).toList();
  }
}
