package org.gridpanel.method.plan.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The usual ways to plan without a solver: go down a list, and give each asset its best job in the
 * first year with room.
 */
public enum SimpleRule {
  WORST_HEALTH("Worst health first"),
  OLDEST("Oldest first"),
  HIGHEST_RISK("Highest risk first");

  private final String title;

  SimpleRule(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /**
   * The rule's plan. It takes the demanded jobs from the solution, and no other that saves nothing.
   */
  public List<PlannedJob> jobs(PlanProblem problem, PlanSolution solution) {
    OptionTable table = problem.table();
    int[] plan = problem.plan(solution.jobs());
    Arrays.setAll(plan, place -> table.isDemanded(place) ? plan[place] : OptionTable.NONE);
    var use = new LimitUse(table, plan);
    List<Integer> order =
        problem
            .places()
            .filter(place -> !table.isDemanded(place) && problem.savings().isScored(place))
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -urgency(problem.savings(), place)))
            .toList();
    for (int place : order) {
      for (int year = 0; year < table.years() && plan[place] == OptionTable.NONE; year++) {
        for (int option = year; option < table.width(); option += table.years()) {
          if (table.saving(place, option) > table.saving(place, plan[place])
              && use.hasRoom(place, option)) {
            plan[place] = option;
          }
        }
      }
      use.add(place, plan[place]);
    }
    return problem.jobs(plan);
  }

  private double urgency(FleetSavings fleet, int place) {
    return switch (this) {
      case WORST_HEALTH -> fleet.health[place];
      case OLDEST -> -requireNonNull(fleet.assets.get(place).installed());
      case HIGHEST_RISK -> fleet.risk[place];
    };
  }
}
