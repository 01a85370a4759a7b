package org.gridpanel.method.fleet.work;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetBuilder;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.RiskBasis;

/** A refurbishment leaves the lesser of the asset's health and its class's refurbished health. */
final class Refurbishments {
  private Refurbishments() {}

  /** Takes back this job and any later ones, and does again those that still hold. */
  static Asset follow(Asset asset, FinishedWork work, RiskBasis basis) {
    List<AssetWork.Refurbishment> were = AssetWork.of(asset).refurbishments();
    List<AssetWork.Refurbishment> due = new ArrayList<>(were);
    LocalDate day = work.day();
    due.removeIf(each -> each.job().equals(work.job()) && !each.day().equals(day));
    if (day != null && due.stream().noneMatch(each -> each.job().equals(work.job()))) {
      WorkFollower.requireInstalled(asset, day);
      due.add(new AssetWork.Refurbishment(work.job(), day, null));
      due.sort(Comparator.comparing(AssetWork.Refurbishment::day));
    }
    int same = 0;
    while (same < Math.min(were.size(), due.size()) && were.get(same).equals(due.get(same))) {
      same++;
    }
    Asset after = asset;
    if (same < were.size()) {
      GivenHealth health = asset.health();
      after =
          asset.toBuilder()
              .health(health != null && health.byWork() ? were.get(same).before() : health)
              .work(AssetWork.of(asset).refurbished(were.subList(0, same)))
              .build();
    }
    for (AssetWork.Refurbishment each : due.subList(same, due.size())) {
      after = refurbish(after, each.job(), each.day(), basis);
    }
    return after;
  }

  private static Asset refurbish(Asset asset, String job, LocalDate day, RiskBasis basis) {
    var scorer = new AssetScorer(basis.in(day.getYear()));
    List<AssetWork.Refurbishment> all = new ArrayList<>(AssetWork.of(asset).refurbishments());
    all.add(new AssetWork.Refurbishment(job, day, asset.health()));
    AssetBuilder after = asset.toBuilder().work(AssetWork.of(asset).refurbished(all));
    Double best = scorer.classOf(asset).refurbishedHealth();
    if (best == null) {
      return after.build();
    }
    Interval range =
        scorer
            .score(asset)
            .map(score -> score.health(0))
            .map(now -> new Interval(Math.min(now.lower(), best), Math.min(now.upper(), best)))
            .orElse(Interval.of(best));
    // A panel that sat before the work was reported has not seen it. Only an inspection has.
    GivenHealth judged = asset.judged();
    boolean inspected =
        asset.readings().values().stream().anyMatch(each -> StaleRows.isAfter(each.date(), day));
    LocalDate date =
        judged != null && judged.date().isAfter(day) && !inspected ? judged.date() : day;
    return after.health(new GivenHealth(range, day.getYear(), date, FigureSource.WORK)).build();
  }
}
