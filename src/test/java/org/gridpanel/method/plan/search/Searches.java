package org.gridpanel.method.plan.search;

import com.google.common.primitives.Ints;
import java.util.List;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.engine.UnmetDemands;
import org.gridpanel.method.plan.solver.SearchRequest;

/** Solves plans in this process, which spares tests the start of a child. */
public final class Searches {
  private Searches() {}

  public static PlanSolution solve(PlanProblem problem) {
    List<Problem> unmet = new UnmetDemands(problem).evident();
    if (!unmet.isEmpty()) {
      throw UnmetDemands.refusal(unmet);
    }
    return PlanSearch.run(new SearchRequest(problem.table(), SearchRequest.USUAL_GAP), report -> {})
        .solution(problem);
  }

  public static PlanSolution keeping(PlanProblem problem, PlanSolution earlier) {
    var request =
        new SearchRequest(
            problem.table(), SearchRequest.USUAL_GAP, Ints.asList(problem.plan(earlier.jobs())));
    return PlanSearch.run(request, report -> {}).solution(problem);
  }
}
