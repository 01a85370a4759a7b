package org.gridpanel.method.plan.engine;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * Maintain, refurbish or replace, for one asset or for a family that is treated alike. Each range
 * is a cost to own between the low and the high case.
 *
 * @param assets how many could be scored; the others are in no figure
 * @param noJob with no job in these years
 * @param replace by the year of the job, from the basis's
 * @param refurbish likewise; empty unless every asset can be refurbished
 * @param paysFrom the year in which replacing costs least, so that it no longer pays to wait; null
 *     if it does not pay within 30 years
 * @param paysFromLow the same if the low case is true
 */
public record OwnershipCosts(
    int assets,
    Interval noJob,
    List<Interval> replace,
    List<Interval> refurbish,
    @Nullable Integer paysFrom,
    @Nullable Integer paysFromLow,
    @Nullable Integer paysFromHigh)
    implements Serializable {

  /** Over a plan of so many years, after which each option is followed by its best replacement. */
  public static OwnershipCosts of(RiskBasis basis, List<Asset> family, int years) {
    PlanLimits.requireYears(years);
    var scorer = new AssetScorer(basis);
    double[] discounts = OwningCost.discounts(basis.rate());
    var noJob = new Sums(1);
    var replace = new Sums(OwningCost.END + 1);
    var refurbish = new Sums(years);
    int scored = 0;
    int refurbishable = 0;
    for (Asset asset : family) {
      AssetScore score = scorer.score(asset).orElse(null);
      if (score == null) {
        continue;
      }
      scored++;
      AssetClass kind = scorer.classOf(asset);
      var cost = new OwningCost(score, OwningCost.replacePrice(asset, kind), discounts);
      noJob.add(0, cost.noJob(years));
      for (int year = 0; year < OwningCost.END; year++) {
        replace.add(year, cost.replaced(year, years));
      }
      replace.add(OwningCost.END, cost.noJob(OwningCost.END));
      double price = OwningCost.refurbishPrice(asset, kind);
      if (!Double.isNaN(price)) {
        refurbishable++;
        for (int year = 0; year < years; year++) {
          refurbish.add(
              year, cost.refurbished(year, years, price, requireNonNull(kind.refurbishedHealth())));
        }
      }
    }
    return new OwnershipCosts(
        scored,
        noJob.ranges(1).get(0),
        replace.ranges(years),
        refurbish.ranges(scored > 0 && refurbishable == scored ? years : 0),
        replace.cheapest(basis.year(), 0.5),
        replace.cheapest(basis.year(), 0),
        replace.cheapest(basis.year(), 1));
  }

  private static final class Sums {
    private final double[] low;
    private final double[] high;

    Sums(int size) {
      low = new double[size];
      high = new double[size];
    }

    void add(int year, OwningCost.Cases cost) {
      low[year] += cost.low();
      high[year] += cost.high();
    }

    List<Interval> ranges(int years) {
      return IntStream.range(0, years)
          .mapToObj(at -> new Interval(Math.min(low[at], high[at]), Math.max(low[at], high[at])))
          .toList();
    }

    /** The last place stands for never. */
    @Nullable Integer cheapest(int firstYear, double towardsHigh) {
      int best = OwningCost.END;
      for (int year = 0; year < OwningCost.END; year++) {
        if ((1 - towardsHigh) * (low[year] - low[best]) + towardsHigh * (high[year] - high[best])
            < 0) {
          best = year;
        }
      }
      return best == OwningCost.END ? null : firstYear + best;
    }
  }
}
