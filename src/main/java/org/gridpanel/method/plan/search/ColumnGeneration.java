package org.gridpanel.method.plan.search;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.method.plan.engine.LimitUse;
import org.gridpanel.method.plan.engine.OptionTable;
import org.gridpanel.method.plan.engine.PricedOptions;

/**
 * The linear relaxation, by Dantzig and Wolfe's column generation. The assets are parted into
 * groups, and a column is a whole plan for one group, so GLOP's problem stays small at any size of
 * fleet. Its duals price the options, and each group's best options at those prices are its next
 * column.
 */
final class ColumnGeneration {
  private static final int GROUPS = 64;
  private static final int MOST_ROUNDS = 1000;
  private static final double CLOSE = 1e-10;

  /**
   * @param priced at the prices with the least bound
   * @param plan for each asset, an option that has a share in the relaxed plan
   * @param split all such options, for the assets that have several
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Solved(PricedOptions priced, int[] plan, Map<Integer, Set<Integer>> split) {}

  /** A plan for one group, which is a run of neighbouring places. */
  private record Column(int group, List<Integer> options) {}

  private final OptionTable table;
  private final MPSolver solver;
  private final LimitRows rows;
  private final int groups;
  private final List<MPConstraint> onePlan;
  private final Map<Column, MPVariable> columns = new LinkedHashMap<>();

  private ColumnGeneration(OptionTable table, MPSolver solver) {
    this.table = table;
    this.solver = solver;
    rows = new LimitRows(solver, table, new LimitUse(table, table.noJobs()));
    groups = Math.min(GROUPS, table.assets());
    onePlan = Stream.generate(() -> solver.makeConstraint(1, 1)).limit(groups).toList();
  }

  /** Starts from any plan that keeps the limits. */
  static Solved solve(OptionTable table, int[] start) {
    MPSolver solver = MPSolver.createSolver("GLOP");
    try {
      // Without presolving, each round starts from the basis of the last.
      solver.setSolverSpecificParametersAsString("use_preprocessing: false");
      return new ColumnGeneration(table, solver).from(start);
    } finally {
      solver.delete();
    }
  }

  private Solved from(int[] start) {
    offer(place -> start[place]);
    PricedOptions least = null;
    List<Column> used = List.of();
    for (int round = 1; ; round++) {
      if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
        // Rounding errors can spoil a basis that is carried on for long.
        solver.reset();
        if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
          return solved(requireNonNull(least, "GLOP found no prices"), used);
        }
      }
      used =
          columns.entrySet().stream()
              .filter(each -> each.getValue().solutionValue() > 0)
              .map(Map.Entry::getKey)
              .toList();
      var priced = new PricedOptions(table, rows.prices());
      least = least == null || priced.bound() <= least.bound() ? priced : least;
      double reached = solver.objective().value();
      if (round == MOST_ROUNDS
          || rows.scaled(least.bound()) - reached <= CLOSE * Math.abs(reached)
          || !offer(priced::best)) {
        return solved(least, used);
      }
    }
  }

  /** Adds each group's part of a plan, and says whether any was new. */
  private boolean offer(IntUnaryOperator plan) {
    int before = columns.size();
    for (int group = 0; group < groups; group++) {
      int[] options = new int[first(group + 1) - first(group)];
      for (int at = 0; at < options.length; at++) {
        options[at] = plan.applyAsInt(first(group) + at);
      }
      columns.computeIfAbsent(new Column(group, Ints.asList(options)), this::variable);
    }
    return columns.size() > before;
  }

  private MPVariable variable(Column column) {
    double saving = 0;
    double[] costs = new double[table.years()];
    int[] jobs = new int[table.years()];
    for (int at = 0; at < column.options().size(); at++) {
      int place = first(column.group()) + at;
      int option = column.options().get(at);
      if (option != OptionTable.NONE) {
        saving += table.saving(place, option);
        costs[table.year(option)] += table.cost(place, option);
        jobs[table.year(option)]++;
      }
    }
    MPVariable share = solver.makeNumVar(0, MPSolver.infinity(), "");
    onePlan.get(column.group()).setCoefficient(share, 1);
    solver.objective().setCoefficient(share, rows.scaled(saving));
    for (int year = 0; year < table.years(); year++) {
      rows.use(share, year, costs[year], jobs[year]);
    }
    return share;
  }

  private Solved solved(PricedOptions priced, List<Column> used) {
    int[] plan = new int[table.assets()];
    Map<Integer, Set<Integer>> split = new TreeMap<>();
    var seen = new BitSet();
    for (Column column : used) {
      for (int at = 0; at < column.options().size(); at++) {
        int place = first(column.group()) + at;
        int option = column.options().get(at);
        if (!seen.get(column.group())) {
          plan[place] = option;
        } else if (plan[place] != option) {
          split.computeIfAbsent(place, absent -> new TreeSet<>(Set.of(plan[place]))).add(option);
        }
      }
      seen.set(column.group());
    }
    return new Solved(priced, plan, split);
  }

  private int first(int group) {
    return (int) ((long) group * table.assets() / groups);
  }
}
