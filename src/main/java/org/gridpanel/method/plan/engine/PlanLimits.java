package org.gridpanel.method.plan.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What each year of a plan may use.
 *
 * @param budgets one for each year, from the first
 * @param jobs the most in any year; null for no limit
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PlanLimits(List<Double> budgets, @Nullable Integer jobs) implements Serializable {
  public static final int USUAL_YEARS = 5;
  public static final int MOST_YEARS = 15;
  private static final double MOST_MONEY = 1e18;

  public PlanLimits {
    budgets = List.copyOf(budgets);
    requireYears(budgets.size());
    if (!budgets.stream().allMatch(budget -> budget >= 0)) {
      throw Refusal.invalid("A budget cannot be negative.");
    }
    if (budgets.stream().anyMatch(budget -> budget > MOST_MONEY)) {
      throw Refusal.invalid("A budget is too large.");
    }
    if (jobs != null && jobs < 0) {
      throw Refusal.invalid("The number of jobs a year cannot be negative.");
    }
  }

  public static int requireYears(int years) {
    if (years < 1 || years > MOST_YEARS) {
      throw Refusal.invalid("A plan covers 1 to %d years, not %d.".formatted(MOST_YEARS, years));
    }
    return years;
  }

  public int years() {
    return budgets.size();
  }

  /** With every budget multiplied, as decimals: 70 % of 100 000 is not a hair under 70 000. */
  public PlanLimits scaled(double factor) {
    BigDecimal times = BigDecimal.valueOf(factor);
    return new PlanLimits(
        budgets.stream()
            .map(each -> BigDecimal.valueOf(each).multiply(times).doubleValue())
            .toList(),
        jobs);
  }
}
