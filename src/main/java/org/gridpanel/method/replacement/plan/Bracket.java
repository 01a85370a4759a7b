package org.gridpanel.method.replacement.plan;

import java.util.function.DoubleBinaryOperator;

/**
 * The best value for each budget, between the plans that were found and a floor that no plan can
 * pass.
 *
 * @param exact whether the two are the same
 */
record Bracket(Staircase plans, Staircase floor, boolean exact) {
  static Bracket of(Staircase plans) {
    return new Bracket(plans, plans, true);
  }

  /** Of two independent parts together, thinned where that has more than the most steps. */
  Bracket with(Bracket other, DoubleBinaryOperator joint, int most) {
    Staircase both = plans.with(other.plans, joint);
    if (exact && other.exact && both.size() <= most) {
      return of(both);
    }
    Staircase low = exact && other.exact ? both : floor.with(other.floor, joint);
    return new Bracket(both.sampled(most), low.lowered(most), false);
  }

  Bracket scaled(double factor) {
    return new Bracket(plans.scaled(factor), floor.scaled(factor), exact);
  }
}
