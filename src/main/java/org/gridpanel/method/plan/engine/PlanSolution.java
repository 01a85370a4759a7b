package org.gridpanel.method.plan.engine;

import java.io.Serializable;
import java.util.List;

/** What a search found, which is all that a {@link PlanAssessment} needs. */
public record PlanSolution(List<PlannedJob> jobs, PlanPrices prices, Ending ending)
    implements Serializable {
  /** How the search ended. The names are stored. */
  public enum Ending {
    /** The solver found that no plan is better. Only the bound can be checked without it. */
    OPTIMAL,
    /** It came near enough to the bound, or took all its steps. */
    NEAR,
    /** Its time ran out or the solver failed, and this is the best plan until then. */
    STOPPED
  }

  public PlanSolution {
    jobs = List.copyOf(jobs);
  }
}
