package org.gridpanel.method.tree.result;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.bdd.CutSets;
import org.gridpanel.method.tree.engine.CompiledTree;
import org.gridpanel.method.tree.engine.TreeSolution;
import org.gridpanel.method.tree.model.Tree;
import org.jspecify.annotations.Nullable;

/** The minimal cut sets of a solved tree, worked out once and only when a table is wanted. */
final class CutSetTables {
  private static final int LISTED = 50;
  private static final int EXACT_BITS = 62;

  private final TreeSolution solution;
  private final Tree tree;
  private @Nullable CutSets sets;
  private String obstacle = "";

  CutSetTables(TreeSolution solution) {
    this.solution = solution;
    this.tree = solution.tree();
  }

  Table summary() {
    CutSets found = sets();
    return new Table(
        "summary",
        "Size of the tree",
        "Minimal cut sets of every order are counted, not listed.",
        Table.Use.MAIN,
        List.of(
            Columns.integer("cut_sets", "Minimal cut sets"),
            Columns.integer("basic_events", "Basic events"),
            Columns.integer("gates", "Gates"),
            Columns.NOTE),
        List.of(
            Table.Row.of(
                "",
                found == null ? null : cell(found.count()),
                tree.events().count(),
                tree.nodes().stream().filter(node -> node.gate().takesInputs()).count(),
                obstacle)));
  }

  Table likeliest() {
    CutSets found = sets();
    double[] modes = IntStream.range(0, tree.size()).mapToDouble(solution.modes()::yes).toArray();
    List<Table.Row> rows = new ArrayList<>();
    for (List<Integer> set :
        found == null ? List.<List<Integer>>of() : found.likeliest(modes, LISTED)) {
      Triangle chance =
          set.stream().map(solution.values()::probability).reduce(Triangle.ONE, Triangle::times);
      String names =
          set.stream().map(event -> tree.node(event).name()).collect(Collectors.joining(" | "));
      rows.add(Table.Row.of("", names, set.size(), chance.lower(), chance.mode(), chance.upper()));
    }
    return new Table(
        "cut_sets",
        "Likeliest minimal cut sets",
        obstacle.isEmpty()
            ? "Each is a smallest set of events that together bring the top about."
            : obstacle,
        Table.Use.MAIN,
        List.of(
            Columns.text("events", "Events"),
            Columns.integer("order", "How many"),
            Columns.LOWER.ofChances(),
            NodeTables.MODE.ofChances(),
            Columns.UPPER.ofChances()),
        rows);
  }

  private @Nullable CutSets sets() {
    CompiledTree compiled = solution.compiled();
    if (sets != null || !obstacle.isEmpty()) {
      return sets;
    }
    if (!compiled.coherent()
        && !compiled.isConstant(Tree.TOP, true)
        && !compiled.isConstant(Tree.TOP, false)) {
      obstacle = "A tree with NOT or XOR gates has no minimal cut sets.";
      return null;
    }
    try {
      sets = compiled.cutSets();
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.TOO_LARGE) {
        throw refusal;
      }
      obstacle = "The cut sets could not be counted. " + refusal.getMessage();
    }
    return sets;
  }

  private @Nullable Object cell(BigInteger count) {
    if (count.bitLength() <= EXACT_BITS) {
      return count.longValue();
    }
    if (Double.isFinite(count.doubleValue())) {
      return count.doubleValue();
    }
    obstacle = "The number of cut sets has " + count.toString().length() + " digits.";
    return null;
  }
}
