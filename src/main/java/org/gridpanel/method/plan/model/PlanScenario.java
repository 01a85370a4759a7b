package org.gridpanel.method.plan.model;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * Other terms, under which the plan is made again for comparison.
 *
 * @param budgetChange as a share of each year's budget: -0.2 is a fifth less
 * @param rate null for the plan's own
 */
public record PlanScenario(double budgetChange, @Nullable Double rate) implements Serializable {
  public PlanScenario {
    if (!(budgetChange >= -1 && budgetChange <= 9)) {
      throw Refusal.invalid("A scenario’s budgets can change by -100 % to 900 %.");
    }
    if (rate != null) {
      PlanTerms.requireRate(rate);
    } else if (budgetChange == 0) {
      throw Refusal.invalid("A scenario needs a change of the budgets, or another rate.");
    }
  }

  static List<PlanScenario> usual(PlanTerms terms) {
    double other = Math.abs(terms.rate() - 0.06) < 0.01 ? RiskBasis.USUAL_RATE : 0.06;
    return List.of(new PlanScenario(-0.2, null), new PlanScenario(0, other));
  }

  public String label() {
    String budget =
        "Budget "
            + (budgetChange < 0 ? "−" : "+")
            + PlanTerms.percent(Math.abs(budgetChange))
            + " %";
    if (rate == null) {
      return budget;
    }
    return (budgetChange == 0 ? "Rate " : budget + ", rate ") + PlanTerms.percent(rate) + " %";
  }
}
