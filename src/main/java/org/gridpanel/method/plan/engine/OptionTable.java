package org.gridpanel.method.plan.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem as bare numbers, which is all that the solver is given. An asset is known by its place,
 * and a plan is an option for each place: {@link #NONE}, y to replace in year y, or years + y to
 * refurbish in it.
 */
public final class OptionTable implements Serializable {
  public static final int NONE = -1;
  private static final long serialVersionUID = 1L;

  private final PlanLimits limits;
  private final int years;
  private final double[] costs;

  /** Minus infinity for a job that is ruled out. */
  private final double[] savings;

  private final boolean[] demanded;

  OptionTable(PlanLimits limits, double[] costs, double[] savings, boolean[] demanded) {
    this.limits = limits;
    this.years = limits.years();
    this.costs = costs;
    this.savings = savings;
    this.demanded = demanded;
  }

  public PlanLimits limits() {
    return limits;
  }

  public int assets() {
    return demanded.length;
  }

  public int years() {
    return years;
  }

  /** The number of an asset's options besides {@link #NONE}. */
  public int width() {
    return 2 * years;
  }

  public int year(int option) {
    return option < years ? option : option - years;
  }

  /** Whether the asset must have a job. */
  public boolean isDemanded(int place) {
    return demanded[place];
  }

  public boolean allows(int place, int option) {
    return saving(place, option) > Double.NEGATIVE_INFINITY;
  }

  /** Money that buys no saving stays unspent, unless the job is demanded. */
  public boolean isWorthTrying(int place, int option) {
    return allows(place, option)
        && (demanded[place] || option == NONE || saving(place, option) > 0);
  }

  public double cost(int place, int option) {
    return option == NONE ? 0 : costs[2 * place + (option < years ? 0 : 1)];
  }

  /** The middle saving, or minus infinity where the option is ruled out. */
  public double saving(int place, int option) {
    if (option == NONE) {
      return demanded[place] ? Double.NEGATIVE_INFINITY : 0;
    }
    return savings[2 * years * place + option];
  }

  public double saving(int[] plan) {
    return IntStream.range(0, plan.length).mapToDouble(place -> saving(place, plan[place])).sum();
  }

  public int[] noJobs() {
    int[] plan = new int[assets()];
    Arrays.fill(plan, NONE);
    return plan;
  }
}
