package org.gridpanel.method.plan.engine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.RiskBasis;

/**
 * The price and the savings of every job on every asset in service, whatever the limits and rules.
 * An asset that cannot be scored saves nothing either way. Places and options are numbered as in
 * {@link OptionTable}.
 */
final class FleetSavings {
  final List<Asset> assets;
  final int years;
  final double[] prices;
  final double[] low;
  final double[] high;

  /** As recorded, today. NaN where the asset cannot be scored. */
  final double[] health;

  final double[] risk;
  private final Map<Integer, Integer> places = new HashMap<>();

  FleetSavings(RiskBasis basis, List<Asset> all, int years) {
    this.assets = all.stream().filter(asset -> asset.retired() == null).toList();
    this.years = years;
    prices = new double[2 * assets.size()];
    low = new double[2 * years * assets.size()];
    high = new double[low.length];
    health = new double[assets.size()];
    risk = new double[assets.size()];
    var scorer = new AssetScorer(basis);
    double[] discounts = OwningCost.discounts(basis.rate());
    for (int place = 0; place < assets.size(); place++) {
      Asset asset = assets.get(place);
      if (places.put(asset.id(), place) != null) {
        throw new IllegalArgumentException("Two assets have the id " + asset.id());
      }
      AssetClass kind = scorer.classOf(asset);
      prices[2 * place] = OwningCost.replacePrice(asset, kind);
      prices[2 * place + 1] = OwningCost.refurbishPrice(asset, kind);
      AssetScore score = scorer.score(asset).orElse(null);
      health[place] = score == null ? Double.NaN : score.recorded().curve().health();
      risk[place] = score == null ? Double.NaN : score.recorded().risk(0);
      if (score != null) {
        fill(place, new OwningCost(score, prices[2 * place], discounts), kind);
      }
    }
  }

  /** Negative for an asset that is retired or not here. */
  int place(int id) {
    return places.getOrDefault(id, -1);
  }

  boolean isScored(int place) {
    return !Double.isNaN(health[place]);
  }

  double low(int place, int option) {
    return option == OptionTable.NONE ? 0 : low[2 * years * place + option];
  }

  double high(int place, int option) {
    return option == OptionTable.NONE ? 0 : high[2 * years * place + option];
  }

  double middle(int place, int option) {
    return (low(place, option) + high(place, option)) / 2;
  }

  private void fill(int place, OwningCost cost, AssetClass kind) {
    OwningCost.Cases noJob = cost.noJob(years);
    double refurbish = prices[2 * place + 1];
    for (int option = 0; option < (Double.isNaN(refurbish) ? years : 2 * years); option++) {
      OwningCost.Cases with =
          option < years
              ? cost.replaced(option, years)
              : cost.refurbished(
                  option - years, years, refurbish, requireNonNull(kind.refurbishedHealth()));
      low[2 * years * place + option] = noJob.low() - with.low();
      high[2 * years * place + option] = noJob.high() - with.high();
    }
  }
}
