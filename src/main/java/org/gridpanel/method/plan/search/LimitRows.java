package org.gridpanel.method.plan.search;

import com.google.common.collect.Iterables;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.method.plan.engine.LimitUse;
import org.gridpanel.method.plan.engine.OptionTable;
import org.gridpanel.method.plan.engine.PlanPrices;

/**
 * The limits as rows of a solver's model. Amounts are scaled, so that the currency does not matter.
 */
final class LimitRows {
  private final MPConstraint[] money;
  private final MPConstraint[] jobs;
  private final double moneyUnit;
  private final double savingUnit;

  /** For what is left beside the jobs that are fixed. */
  LimitRows(MPSolver solver, OptionTable table, LimitUse fixed) {
    double costs = 0;
    double savings = 0;
    int count = 0;
    for (int place = 0; place < table.assets(); place++) {
      for (int option = 0; option < table.width(); option++) {
        if (table.isWorthTrying(place, option)) {
          costs += table.cost(place, option);
          savings += Math.abs(table.saving(place, option));
          count++;
        }
      }
    }
    moneyUnit = costs > 0 ? costs / count : 1;
    savingUnit = savings > 0 ? savings / count : 1;
    money = new MPConstraint[table.years()];
    jobs = new MPConstraint[table.years()];
    double free = MPSolver.infinity();
    for (int year = 0; year < table.years(); year++) {
      // A budget beyond the cost of everything is no limit, and its size would spoil the scaling.
      money[year] =
          solver.makeConstraint(
              -free, fixed.moneyLeft(year) > costs ? free : fixed.moneyLeft(year) / moneyUnit);
      jobs[year] =
          solver.makeConstraint(-free, table.limits().jobs() == null ? free : fixed.jobsLeft(year));
    }
    solver.objective().setMaximization();
  }

  void use(MPVariable variable, int year, double cost, double count) {
    money[year].setCoefficient(variable, cost / moneyUnit);
    jobs[year].setCoefficient(variable, count);
  }

  double scaled(double saving) {
    return saving / savingUnit;
  }

  /** Lets every limit be broken, and makes the least excess the aim. */
  void soften(MPSolver solver) {
    solver.objective().clear();
    for (MPConstraint row : Iterables.concat(List.of(money), List.of(jobs))) {
      MPVariable excess = solver.makeNumVar(0, MPSolver.infinity(), "");
      row.setCoefficient(excess, -1);
      solver.objective().setCoefficient(excess, 1);
    }
  }

  /** Takes a little more than the solver's tolerance off a year's budget. */
  void tighten(int year) {
    money[year].setUb(money[year].ub() - 1e-6 * Math.max(1, money[year].ub()));
  }

  PlanPrices prices() {
    return new PlanPrices(duals(money, savingUnit / moneyUnit), duals(jobs, savingUnit));
  }

  private static List<Double> duals(MPConstraint[] rows, double unit) {
    return Stream.of(rows)
        .map(row -> Double.isFinite(row.ub()) ? Math.max(0, row.dualValue() * unit) : 0)
        .toList();
  }
}
