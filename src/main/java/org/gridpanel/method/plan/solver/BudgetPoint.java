package org.gridpanel.method.plan.solver;

import java.io.Serializable;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.jspecify.annotations.Nullable;

/**
 * The plan with every budget multiplied by a factor.
 *
 * @param solution null if the demands cannot be met at those budgets
 */
public record BudgetPoint(double factor, @Nullable PlanSolution solution) implements Serializable {}
