package org.gridpanel.method.plan.solver;

import com.google.common.primitives.Ints;
import java.util.List;
import org.gridpanel.method.plan.engine.PlanPrices;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.engine.UnmetDemands;
import org.jspecify.annotations.Nullable;

/**
 * The best plan so far, or the last word on a request.
 *
 * @param plan an option for each place of the table
 * @param prices null if the demands cannot be met; the plan is then the nearest to meeting them
 * @param ending {@code STOPPED} for as long as the search goes on
 */
public record SearchReport(
    List<Integer> plan, @Nullable PlanPrices prices, PlanSolution.Ending ending) {
  /** Begins a report's line in the process's output, which native code may write to as well. */
  public static final String MARK = "report ";

  /** Refuses with the demands that cannot be met, if that is what was found. */
  public PlanSolution solution(PlanProblem problem) {
    int[] options = Ints.toArray(plan);
    if (prices == null) {
      throw UnmetDemands.refusal(new UnmetDemands(problem).inWholeJobs(options));
    }
    return new PlanSolution(problem.jobs(options), prices, ending);
  }
}
