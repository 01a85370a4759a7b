package org.gridpanel.method.replacement.analysis;

import java.util.BitSet;
import java.util.List;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What an alternative comes to if it is carried out in one year.
 *
 * <pre>
 * cost = maintenance + investment + sum of q * cost of a failure, over the breakers that stay
 * present value = cost / (1 + rate)^year;  reduction = 100 (1 - U / U with nothing replaced)</pre>
 *
 * @param unavailability null without a network
 * @param reduction in percent; null also where there is no unavailability to reduce
 */
record Outcome(
    Alternative alternative,
    int year,
    Triangle cost,
    Triangle presentValue,
    @Nullable Triangle unavailability,
    @Nullable Triangle reduction) {
  static Outcome of(
      Alternative alternative, int year, List<Assessed> breakers, Supply supply, double rate) {
    Triangle cost = alternative.maintenance().plus(alternative.investment());
    for (int at = 0; at < breakers.size(); at++) {
      if (!alternative.replaced().get(at)) {
        cost = cost.plus(breakers.get(at).expectedFailureCost(year));
      }
    }
    Triangle value = cost.times(Triangle.of(StrictMath.pow(1 + rate, -year)));
    if (!Double.isFinite(value.upper())) {
      throw Refusal.invalid("The discount rate is too close to -1 for year " + year + ".");
    }
    if (!supply.exists()) {
      return new Outcome(alternative, year, cost, value, null, null);
    }
    Triangle after = Triangle.over(end -> supply.unavailability(alternative.replaced(), year, end));
    Triangle before = Triangle.over(end -> supply.unavailability(new BitSet(), year, end));
    Triangle reduction =
        before.mode() == 0
            ? null
            : Triangle.over(
                end -> {
                  Triangle.End at = before.at(end) == 0 ? Triangle.End.MODE : end;
                  return 100 * (1 - after.at(at) / before.at(at));
                });
    return new Outcome(alternative, year, cost, value, after, reduction);
  }

  /** Percent of reduction for each unit invested; null where nothing may be invested. */
  @Nullable Triangle gain() {
    Triangle invested = alternative.investment();
    if (reduction == null || invested.lower() == 0) {
      return null;
    }
    return new Triangle(
        Math.min(reduction.lower() / invested.upper(), reduction.lower() / invested.lower()),
        reduction.mode() / invested.mode(),
        Math.max(reduction.upper() / invested.lower(), reduction.upper() / invested.upper()));
  }
}
