package org.gridpanel.method.plan.search;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.method.plan.engine.LimitUse;
import org.gridpanel.method.plan.engine.OptionTable;

/**
 * The choice among some options of some assets, while every other asset keeps the option that it
 * has.
 */
final class Subproblem implements AutoCloseable {
  /** How often a plan that is a hair over budget is forbidden, before the budget is cut instead. */
  private static final int MOST_CUTS = 8;

  /** A share this near to 0 or 1 is whole. */
  private static final double SLACK = 1e-6;

  /** A plan that keeps the limits, and whether the solver showed that none of these is better. */
  @SuppressWarnings("ArrayRecordComponent")
  record Found(int[] plan, boolean proven) {}

  private record Choice(int place, int option, MPVariable taken) {}

  private final OptionTable table;
  private final int[] base;
  private final MPSolver solver;
  private final LimitRows rows;
  private final List<Choice> choices = new ArrayList<>();

  /** A search ends this near its own bound, in the units of its aim. */
  private double gap;

  private String settings = "";

  /**
   * The options that are open, by place.
   *
   * @param wholeFrom cheaper jobs may be done in part; GLOP serves if that is all, and else SCIP
   */
  Subproblem(OptionTable table, int[] base, Map<Integer, Set<Integer>> open, double wholeFrom) {
    this.table = table;
    this.base = base;
    int[] fixed = base.clone();
    open.keySet().forEach(place -> fixed[place] = OptionTable.NONE);
    solver = MPSolver.createSolver(Double.isFinite(wholeFrom) ? "SCIP" : "GLOP");
    rows = new LimitRows(solver, table, new LimitUse(table, fixed));
    open.forEach(
        (place, options) -> {
          MPConstraint one = solver.makeConstraint(options.contains(OptionTable.NONE) ? 0 : 1, 1);
          for (int option : options) {
            if (option != OptionTable.NONE) {
              MPVariable taken = solver.makeVar(0, 1, table.cost(place, option) >= wholeFrom, "");
              one.setCoefficient(taken, 1);
              rows.use(taken, table.year(option), table.cost(place, option), 1);
              solver.objective().setCoefficient(taken, rows.scaled(table.saving(place, option)));
              choices.add(new Choice(place, option, taken));
            }
          }
        });
    solver
        .objective()
        .setOffset(
            rows.scaled(
                IntStream.range(0, base.length)
                    .filter(place -> !open.containsKey(place))
                    .mapToDouble(place -> table.saving(place, base[place]))
                    .sum()));
  }

  /**
   * With the jobs that the relaxed plan has in whole, which are all but one for each limit.
   *
   * @param settled how often the dearest job that is split is first taken or left for good
   */
  int[] roundedDown(int settled) {
    // Without presolving, each solution starts from the basis of the last.
    solver.setSolverSpecificParametersAsString("use_preprocessing: false use_dual_simplex: true");
    int[] plan = base;
    MPVariable taken = null;
    for (int round = 0; round <= settled; round++) {
      if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
        if (taken == null) {
          break;
        }
        taken.setBounds(0, 0);
        taken = null;
        continue;
      }
      plan = plan(1 - SLACK);
      Optional<Choice> split =
          choices.stream()
              .filter(each -> Math.abs(each.taken().solutionValue() - 0.5) < 0.5 - SLACK)
              .max(
                  Comparator.<Choice>comparingDouble(
                          each -> table.cost(each.place(), each.option()))
                      .thenComparingDouble(each -> each.taken().solutionValue()));
      if (split.isEmpty()) {
        break;
      }
      taken = split.get().taken();
      taken.setBounds(1, 1);
    }
    return plan;
  }

  /** Leaves out cuts and strong branching, which take most of a short search's time. */
  void hurry() {
    settings =
        """
          separating/maxroundsroot = 0
          separating/maxrounds = 0
          presolving/maxrestarts = 0
          branching/pscost/priority = 100000
          """;
  }

  /**
   * Searches so many nodes, or until it has the saving that is enough.
   *
   * @param hinted whether the base keeps the limits, and so can be started from
   */
  Optional<Found> best(int nodes, double enough, boolean hinted) {
    if (hinted) {
      solver.setHint(
          choices.stream().map(Choice::taken).toArray(MPVariable[]::new),
          choices.stream()
              .mapToDouble(each -> base[each.place()] == each.option() ? 1 : 0)
              .toArray());
    }
    for (int cuts = 0; ; cuts++) {
      MPSolver.ResultStatus status = search(nodes, enough);
      if (!hasPlan(status)) {
        return Optional.empty();
      }
      int[] plan = plan(0.5);
      List<Integer> broken = new LimitUse(table, plan).broken();
      if (broken.isEmpty()) {
        return Optional.of(
            new Found(plan, status == MPSolver.ResultStatus.OPTIMAL && cuts <= MOST_CUTS));
      }
      // The solver's tolerance lets a few pence through.
      for (int year : broken) {
        if (cuts < MOST_CUTS) {
          forbid(plan, year);
        } else {
          rows.tighten(year);
        }
      }
    }
  }

  /** The best choice of the large jobs, with the small ones that then fit in whole. */
  int[] largeFirst(int nodes, double enough) {
    return hasPlan(search(nodes, enough)) ? plan(1 - SLACK) : base;
  }

  /** The plan with the most of the earlier one's options, among those that save so much. */
  int[] mostLike(int[] earlier, double least, int nodes) {
    MPObjective aim = solver.objective();
    MPConstraint saves =
        solver.makeConstraint(rows.scaled(least) - aim.offset(), MPSolver.infinity());
    double all = 1;
    for (Choice each : choices) {
      saves.setCoefficient(each.taken(), aim.getCoefficient(each.taken()));
      all += Math.abs(aim.getCoefficient(each.taken()));
    }
    // The saving only breaks ties.
    for (Choice each : choices) {
      int was = earlier[each.place()];
      int kept = was == each.option() ? 1 : was == OptionTable.NONE ? -1 : 0;
      aim.setCoefficient(each.taken(), kept + aim.getCoefficient(each.taken()) / all);
    }
    aim.setOffset(0);
    gap = 0.5;
    return best(nodes, Double.POSITIVE_INFINITY, true).map(Found::plan).orElse(base);
  }

  /** The plan that breaks the limits least. */
  int[] nearest(int nodes) {
    rows.soften(solver);
    return hasPlan(search(nodes, Double.POSITIVE_INFINITY)) ? plan(0.5) : base;
  }

  @Override
  public void close() {
    solver.delete();
  }

  private static boolean hasPlan(MPSolver.ResultStatus status) {
    return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
  }

  private MPSolver.ResultStatus search(int nodes, double enough) {
    // Nodes, not seconds, so that the same problem gives the same plan.
    solver.setSolverSpecificParametersAsString(
        settings
            + "limits/totalnodes = "
            + nodes
            + "\nlimits/absgap = "
            + gap
            + (Double.isFinite(enough) ? "\nlimits/primal = " + rows.scaled(enough) : ""));
    var parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    return solver.solve(parameters);
  }

  private void forbid(int[] plan, int year) {
    List<Choice> together =
        choices.stream()
            .filter(
                each -> plan[each.place()] == each.option() && table.year(each.option()) == year)
            .toList();
    MPConstraint notAll = solver.makeConstraint(-MPSolver.infinity(), together.size() - 1);
    together.forEach(each -> notAll.setCoefficient(each.taken(), 1));
  }

  private int[] plan(double least) {
    int[] plan = base.clone();
    choices.forEach(each -> plan[each.place()] = OptionTable.NONE);
    choices.stream()
        .filter(each -> each.taken().solutionValue() > least)
        .forEach(each -> plan[each.place()] = each.option());
    return plan;
  }
}
