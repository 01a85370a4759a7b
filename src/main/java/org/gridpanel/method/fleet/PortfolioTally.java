package org.gridpanel.method.fleet;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Adds assets to a {@link Portfolio} and takes them out, so that a change costs no more than its
 * size.
 */
public final class PortfolioTally {
  private static final int YEARS = HealthCurve.HORIZON + 1;

  private final AssetScorer scorer;
  private final CaseRange[] risks = new CaseRange[YEARS];
  private final int[][] cells = new int[YEARS][Bands.HEALTH.size() * Bands.CRITICALITY.size()];
  private final Map<String, Portfolio.Group> classes = new TreeMap<>();
  private int scored;
  private int unscored;
  private int retired;
  private int incomplete;
  private int outOfDate;
  private double longTermRisk;

  public PortfolioTally(AssetScorer scorer) {
    this.scorer = scorer;
    Arrays.fill(risks, CaseRange.ZERO);
  }

  /** Goes on from totals that were made on the scorer's basis. */
  public PortfolioTally(AssetScorer scorer, Portfolio from) {
    this.scorer = scorer;
    for (int year = 0; year < YEARS; year++) {
      risks[year] = from.years().get(year).risk();
      cells[year] = Ints.toArray(from.years().get(year).cells());
    }
    from.classes().forEach(group -> classes.put(group.name(), group));
    scored = from.scored();
    unscored = from.unscored();
    retired = from.retired();
    incomplete = from.incomplete();
    outOfDate = from.outOfDate();
    longTermRisk = from.longTermRisk();
  }

  /** Counts the asset in, and gives its score. */
  public Optional<AssetScore> add(Asset asset) {
    return count(asset, 1);
  }

  public void remove(Asset asset) {
    count(asset, -1);
  }

  public Portfolio portfolio() {
    // Taking the last asset out leaves a rounding error behind.
    int kept = Integer.signum(scored);
    return new Portfolio(
        scored,
        unscored,
        retired,
        incomplete,
        outOfDate,
        kept * longTermRisk,
        IntStream.range(0, YEARS)
            .mapToObj(
                year ->
                    new Portfolio.Outlook(
                        risks[year].times(kept), List.copyOf(Ints.asList(cells[year]))))
            .toList(),
        classes.values().stream()
            .filter(group -> group.assets() > 0)
            .sorted(Comparator.comparingDouble(group -> -group.risk().recorded()))
            .toList());
  }

  private Optional<AssetScore> count(Asset asset, int sign) {
    Optional<AssetScore> score = scorer.score(asset);
    if (score.isPresent()) {
      count(asset.assetClass(), score.get(), sign);
    } else if (asset.retired() == null) {
      unscored += sign;
    } else {
      retired += sign;
    }
    return score;
  }

  private void count(String assetClass, AssetScore score, int sign) {
    scored += sign;
    incomplete += score.isIncomplete() ? sign : 0;
    outOfDate += score.isOutOfDate() ? sign : 0;
    longTermRisk += sign * score.recorded().longTermRisk(scorer.basis().rate());
    for (int year = 0; year < YEARS; year++) {
      risks[year] = risks[year].plus(score.risk(year).times(sign));
      cells[year][Portfolio.Outlook.cell(score.band(year), score.criticality())] += sign;
    }
    classes.merge(
        assetClass,
        new Portfolio.Group(assetClass, sign, score.risk(0).times(sign)),
        (all, one) ->
            new Portfolio.Group(
                assetClass, all.assets() + one.assets(), all.risk().plus(one.risk())));
  }
}
