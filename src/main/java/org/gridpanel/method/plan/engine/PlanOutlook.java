package org.gridpanel.method.plan.engine;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.CaseScore;
import org.gridpanel.method.fleet.Portfolio;

/** The fleet's risk and its matrix, year by year, with a plan's jobs and no later work. */
public final class PlanOutlook {
  private PlanOutlook() {}

  /** For the years 0 to 30. With no jobs, it is the outlook with no work at all. */
  public static List<Portfolio.Outlook> of(PlanProblem problem, List<PlannedJob> jobs) {
    var scorer = new AssetScorer(problem.basis());
    int[] plan = problem.plan(jobs);
    CaseRange[] risks = new CaseRange[OwningCost.END];
    Arrays.fill(risks, CaseRange.ZERO);
    int[][] cells = new int[OwningCost.END][Bands.HEALTH.size() * Bands.CRITICALITY.size()];
    for (int place = 0; place < plan.length; place++) {
      Asset asset = problem.assets().get(place);
      AssetScore score = scorer.score(asset).orElse(null);
      if (score == null) {
        continue;
      }
      int since = 0;
      for (int year = 0; year < OwningCost.END; year++) {
        if (plan[place] != OptionTable.NONE && year == problem.table().year(plan[place])) {
          score = after(score, problem.action(plan[place]), year, scorer.classOf(asset));
          since = year;
        }
        risks[year] = risks[year].plus(score.risk(year - since));
        cells[year][
            (score.band(year - since) - 1) * Bands.CRITICALITY.size() + score.criticality() - 1]++;
      }
    }
    return IntStream.range(0, OwningCost.END)
        .mapToObj(year -> new Portfolio.Outlook(risks[year], List.copyOf(Ints.asList(cells[year]))))
        .toList();
  }

  /** The score with its years counted from the job's. */
  private static AssetScore after(AssetScore score, JobAction action, int year, AssetClass kind) {
    UnaryOperator<CaseScore> job =
        each ->
            new CaseScore(
                each.life(),
                each.byAge(),
                each.levels(),
                each.factor(),
                each.computed(),
                action == JobAction.REPLACE
                    ? OwningCost.asNew(each)
                    : OwningCost.curveAfter(each, year, requireNonNull(kind.refurbishedHealth())),
                each.k(),
                each.failureCost());
    return new AssetScore(
        job.apply(score.recorded()),
        job.apply(score.low()),
        job.apply(score.high()),
        score.criticality(),
        score.missing(),
        score.stale(),
        score.asNew(),
        score.given());
  }
}
