package org.gridpanel.method.plan.engine;

/** Savings that lie between an asset's two cases: (1 - s) * low + s * high, for its own s. */
public final class BlendedSavings {
  private BlendedSavings() {}

  /** The problem's table, with each asset at the s that its place has here. */
  public static OptionTable of(PlanProblem problem, double[] shares) {
    OptionTable middle = problem.table();
    FleetSavings cases = problem.savings();
    double[] savings = new double[cases.low.length];
    boolean[] demanded = new boolean[shares.length];
    for (int place = 0; place < shares.length; place++) {
      demanded[place] = middle.isDemanded(place);
      for (int option = 0; option < middle.width(); option++) {
        savings[place * middle.width() + option] =
            middle.allows(place, option)
                ? (1 - shares[place]) * cases.low(place, option)
                    + shares[place] * cases.high(place, option)
                : Double.NEGATIVE_INFINITY;
      }
    }
    return new OptionTable(problem.limits(), cases.prices, savings, demanded);
  }
}
