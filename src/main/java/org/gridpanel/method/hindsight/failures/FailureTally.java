package org.gridpanel.method.hindsight.failures;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * Adds up expected and observed failures by class, and by the band that each asset was in at the
 * time.
 *
 * <pre>expected = sum of failures a year * years in service</pre>
 */
public final class FailureTally {
  private final DayRange period;
  private final Map<String, FailureCount> classes = new TreeMap<>();
  private final Map<Integer, FailureCount> bands = new TreeMap<>();
  private final Map<String, CostCount> costs = new TreeMap<>();
  private int unscoredAssets;
  private int uncounted;

  public FailureTally(DayRange period) {
    this.period = period;
  }

  /** One that goes on from here, and leaves this one as it is. */
  public FailureTally copy() {
    var copy = new FailureTally(period);
    copy.classes.putAll(classes);
    copy.bands.putAll(bands);
    copy.costs.putAll(costs);
    copy.unscoredAssets = unscoredAssets;
    copy.uncounted = uncounted;
    return copy;
  }

  public void expect(ServiceLife life) {
    Asset asset = life.asset();
    if (asset.installed() == null
        && (asset.retired() == null || !asset.retired().isBefore(period.from()))) {
      unscoredAssets++;
    }
    for (ServiceLife.Spell spell : life.spells(period)) {
      CaseRange rate = spell.score().failures(0);
      double years = spell.years();
      add(
          asset,
          spell.score(),
          new FailureCount(
              years,
              new CaseRange(rate.recorded() * years, rate.lower() * years, rate.upper() * years),
              0));
    }
  }

  /** Counts a failure, if its day is in the period. */
  public void observe(ServiceLife life, LocalDate day, @Nullable Double cost) {
    if (!period.holds(day)) {
      return;
    }
    Asset asset = life.asset();
    AssetScore score = life.before(day).orElse(null);
    // Its year or its retirement may have been corrected since the failure was recorded.
    if (score == null
        || day.getYear() < requireNonNull(asset.installed())
        || (asset.retired() != null && day.isAfter(asset.retired()))) {
      uncounted++;
      return;
    }
    add(asset, score, FailureCount.ONE);
    var estimate =
        new CaseRange(
            score.recorded().failureCost(), score.low().failureCost(), score.high().failureCost());
    costs.merge(asset.assetClass(), CostCount.of(estimate, cost), CostCount::plus);
  }

  public FailureHindsight result(RiskBasis basis) {
    List<FailureHindsight.OfClass> ofClasses = new ArrayList<>();
    for (AssetClass kind : basis.classes()) {
      FailureCount count = classes.get(kind.name());
      if (count != null) {
        ofClasses.add(
            new FailureHindsight.OfClass(
                kind.name(),
                count,
                Refit.of(kind.k(), count).orElse(null),
                costs.getOrDefault(kind.name(), CostCount.NONE)));
      }
    }
    return new FailureHindsight(
        period,
        classes.values().stream().reduce(FailureCount.NONE, FailureCount::plus),
        ofClasses,
        bands.entrySet().stream()
            .map(each -> new FailureHindsight.OfBand(each.getKey(), each.getValue()))
            .toList(),
        unscoredAssets,
        uncounted);
  }

  private void add(Asset asset, AssetScore score, FailureCount count) {
    classes.merge(asset.assetClass(), count, FailureCount::plus);
    bands.merge(score.band(0), count, FailureCount::plus);
  }
}
