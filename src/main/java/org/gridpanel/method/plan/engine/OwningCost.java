package org.gridpanel.method.plan.engine;

import java.util.Objects;
import java.util.stream.IntStream;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.CaseScore;
import org.gridpanel.method.fleet.HealthCurve;

/**
 * One asset's cost to own under each option, in the low and the high case. Years count from 0.
 *
 * <pre>
 * cost to own = sum over t = 0..30 of risk(t) / (1 + rate)^t + each price / (1 + rate)^(its year)
 * </pre>
 *
 * <p>Every option is followed by the best of no later replacement or one after the plan. Best is
 * the least sum of both cases' costs.
 */
final class OwningCost {
  /** The first year that is not counted. */
  static final int END = HealthCurve.HORIZON + 1;

  /** The high case's cost need not be the greater one. */
  record Cases(double low, double high) {
    double middle() {
      return (low + high) / 2;
    }
  }

  private final double[] discounts;
  private final double replacePrice;
  private final OneCase low;
  private final OneCase high;

  OwningCost(AssetScore score, double replacePrice, double[] discounts) {
    this.discounts = discounts;
    this.replacePrice = replacePrice;
    this.low = new OneCase(score.low());
    this.high = new OneCase(score.high());
  }

  static double[] discounts(double rate) {
    return IntStream.rangeClosed(0, END).mapToDouble(year -> Math.pow(1 + rate, -year)).toArray();
  }

  static double replacePrice(Asset asset, AssetClass kind) {
    return Objects.requireNonNullElse(asset.figures().replaceCost(), kind.replaceCost());
  }

  /** NaN for an asset that cannot be refurbished. */
  static double refurbishPrice(Asset asset, AssetClass kind) {
    Double price =
        asset.figures().refurbishCost() == null
            ? kind.refurbishCost()
            : asset.figures().refurbishCost();
    return price == null || kind.refurbishedHealth() == null ? Double.NaN : price;
  }

  Cases noJob(int planYears) {
    return after(0, 0, low.kept, high.kept, planYears);
  }

  Cases replaced(int year, int planYears) {
    return after(year, replacePrice, low.renewed, high.renewed, Math.max(planYears, year + 1));
  }

  Cases refurbished(int year, int planYears, double price, double health) {
    return after(
        year, price, low.refurbished(year, health), high.refurbished(year, health), planYears);
  }

  private Cases after(
      int year, double price, double[] lowRisks, double[] highRisks, int firstLater) {
    int best = END;
    double least = lowRisks[END - year] + highRisks[END - year];
    for (int later = firstLater; later < END; later++) {
      double sum = low.from(year, lowRisks, later) + high.from(year, highRisks, later);
      if (sum < least) {
        least = sum;
        best = later;
      }
    }
    return new Cases(
        low.kept[year] + discounts[year] * (price + low.from(year, lowRisks, best)),
        high.kept[year] + discounts[year] * (price + high.from(year, highRisks, best)));
  }

  /** The health from a job on, given the health that the asset would have had in that year. */
  static HealthCurve curveAfter(CaseScore score, int year, double health) {
    return HealthCurve.slowed(
        Math.min(score.curve().after(year), health), HealthCurve.ageing(score.life()));
  }

  static HealthCurve asNew(CaseScore score) {
    return new HealthCurve(HealthCurve.NEW, HealthCurve.ageing(score.life()));
  }

  /** Each array holds, at n, the discounted risk of the first n years along one curve. */
  private final class OneCase {
    private final CaseScore score;
    private final double[] kept;
    private final double[] renewed;

    OneCase(CaseScore score) {
      this.score = score;
      this.kept = risks(score, score.curve());
      this.renewed = risks(score, asNew(score));
    }

    double[] refurbished(int year, double health) {
      return risks(score, curveAfter(score, year, health));
    }

    /** The cost from a year on, discounted to it, with a replacement in a later one or at END. */
    double from(int year, double[] risks, int later) {
      return risks[later - year]
          + (later == END ? 0 : discounts[later - year] * (replacePrice + renewed[END - later]));
    }
  }

  private double[] risks(CaseScore score, HealthCurve curve) {
    double[] sums = new double[END + 1];
    double step = Math.exp(curve.growth());
    double health = curve.health();
    for (int year = 0; year < END; year++) {
      double failures =
          HealthCurve.failures(score.k(), Math.min(HealthCurve.WORST_FORECAST, health));
      sums[year + 1] = sums[year] + discounts[year] * failures * score.failureCost();
      health *= step;
    }
    return sums;
  }
}
