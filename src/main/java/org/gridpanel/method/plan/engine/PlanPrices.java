package org.gridpanel.method.plan.engine;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;

/**
 * A price on each limit, by year. Any prices give a bound on the saving, and the duals of the
 * linear relaxation give the least.
 *
 * @param money what one more unit of the budget would save
 * @param jobs what room for one more job would save; all 0 where jobs have no limit
 */
public record PlanPrices(List<Double> money, List<Double> jobs) implements Serializable {
  public PlanPrices {
    money = List.copyOf(money);
    jobs = List.copyOf(jobs);
    if (money.size() != jobs.size()
        || !Stream.concat(money.stream(), jobs.stream())
            .allMatch(price -> price >= 0 && Double.isFinite(price))) {
      throw Refusal.invalid("Each year needs two prices, and none may be negative.");
    }
  }
}
