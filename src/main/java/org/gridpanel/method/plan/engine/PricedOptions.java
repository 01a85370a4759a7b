package org.gridpanel.method.plan.engine;

import com.google.common.primitives.Doubles;
import org.gridpanel.core.refusal.Refusal;

/**
 * The options at given prices p.
 *
 * <pre>
 * net(option) = its saving - p . (what it uses of each limit)
 * bound = sum over assets of the largest net + p . limits
 * </pre>
 */
public final class PricedOptions {
  private final OptionTable table;
  private final PlanPrices prices;
  private final double[] money;
  private final double[] jobs;
  private final int[] best;
  private final double bound;

  public PricedOptions(OptionTable table, PlanPrices prices) {
    Integer mostJobs = table.limits().jobs();
    if (prices.money().size() != table.years()
        || (mostJobs == null && prices.jobs().stream().anyMatch(price -> price > 0))) {
      throw Refusal.invalid("The prices are not those of this plan's limits.");
    }
    this.table = table;
    this.prices = prices;
    money = Doubles.toArray(prices.money());
    jobs = Doubles.toArray(prices.jobs());
    best = table.noJobs();
    double sum = 0;
    for (int place = 0; place < best.length; place++) {
      double largest = net(place, OptionTable.NONE);
      for (int option = 0; option < table.width(); option++) {
        double net = net(place, option);
        if (net > largest) {
          largest = net;
          best[place] = option;
        }
      }
      sum += largest;
    }
    for (int year = 0; year < table.years(); year++) {
      sum +=
          money[year] * table.limits().budgets().get(year)
              + (mostJobs == null ? 0 : jobs[year] * mostJobs);
    }
    bound = sum;
  }

  public PlanPrices prices() {
    return prices;
  }

  /** No plan saves more. */
  public double bound() {
    return bound;
  }

  /** The option with the largest net. */
  public int best(int place) {
    return best[place];
  }

  /** A plan with this option stays at least this far under the bound. */
  public double loss(int place, int option) {
    return net(place, best[place]) - net(place, option);
  }

  /** What the option's use of the limits is worth. */
  double charge(int place, int option) {
    return option == OptionTable.NONE
        ? 0
        : money[table.year(option)] * table.cost(place, option) + jobs[table.year(option)];
  }

  private double net(int place, int option) {
    double saving = table.saving(place, option);
    return saving == Double.NEGATIVE_INFINITY ? saving : saving - charge(place, option);
  }
}
