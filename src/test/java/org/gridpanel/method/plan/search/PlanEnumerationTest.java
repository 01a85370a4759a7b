package org.gridpanel.method.plan.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.plan.engine.InventedFleets;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.JobRule;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanLimits;
import org.gridpanel.method.plan.engine.PlanPrices;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.engine.PlanSolution.Ending;
import org.gridpanel.method.plan.engine.PlannedJob;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small drawn fleets, against a list of every plan that is made here from the rules' wording. */
class PlanEnumerationTest {
  private static final List<Asset> POOL =
      InventedFleets.of(3000, 15).stream().filter(asset -> asset.installed() < 1982).toList();

  @Property(tries = 200, seed = "15", shrinking = ShrinkingMode.OFF)
  void thePlanIsTheBestThereIsOrNoneExists(@ForAll long seed) {
    PlanProblem problem = draw(seed);
    List<List<PlannedJob>> plans = everyPlan(problem);
    if (plans.isEmpty()) {
      assertThatThrownBy(() -> Searches.solve(problem))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("cannot all be met");
      return;
    }
    PlanSolution solution = Searches.solve(problem);
    var plan = new PlanAssessment(problem, solution);
    double best = plans.stream().mapToDouble(problem::saving).max().orElseThrow();

    assertThat(plans).anyMatch(each -> Set.copyOf(each).equals(Set.copyOf(solution.jobs())));
    assertThat(plan.saving()).isCloseTo(best, within(1e-9 * Math.abs(best)));
    assertThat(solution.ending()).isEqualTo(Ending.OPTIMAL);
  }

  @Property(tries = 80, seed = "16", shrinking = ShrinkingMode.OFF)
  void anyPricesBoundTheSavingAndTheRegretOfAnyPlan(@ForAll long seed) {
    PlanProblem problem = draw(seed);
    List<List<PlannedJob>> plans = everyPlan(problem);
    if (plans.isEmpty()) {
      return;
    }
    var random = new Random(seed);
    var drawn =
        new PlanSolution(
            plans.get(random.nextInt(plans.size())),
            new PlanPrices(
                random.doubles(problem.years()).boxed().toList(),
                random
                    .doubles(problem.years())
                    .map(price -> problem.limits().jobs() == null ? 0 : 1000 * price)
                    .boxed()
                    .toList()),
            Ending.NEAR);
    double best = plans.stream().mapToDouble(problem::saving).max().orElseThrow();

    for (PlanSolution solution : List.of(Searches.solve(problem), drawn)) {
      var plan = new PlanAssessment(problem, solution);
      double regret = worstRegret(problem, plans, solution.jobs());
      assertThat(plan.bound()).isGreaterThanOrEqualTo(best - 1e-9 * Math.abs(best));
      assertThat(plan.regretBound())
          .isGreaterThanOrEqualTo(regret - 1e-8 * (Math.abs(best) + regret));
    }
  }

  @ParameterizedTest
  @CsvSource({"200000, 60000, 4204.17", "100000, 100000, 6458.51"})
  void theEnumerationGivesThePublishedWorstRegret(double first, double later, double regret) {
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS,
            ExampleFleet.six(),
            new PlanLimits(List.of(first, later, later), null),
            List.of());
    PlanSolution solution = Searches.solve(problem);

    assertThat(worstRegret(problem, everyPlan(problem), solution.jobs()))
        .isCloseTo(regret, within(0.005));
    assertThat(new PlanAssessment(problem, solution).regretBound()).isGreaterThan(regret - 0.005);
  }

  /** Over every way of putting each asset in its low or its high case. */
  private static double worstRegret(
      PlanProblem problem, List<List<PlannedJob>> plans, List<PlannedJob> chosen) {
    double worst = 0;
    for (int highs = 0; highs < 1 << problem.assets().size(); highs++) {
      double own = saving(problem, chosen, highs);
      for (List<PlannedJob> other : plans) {
        worst = Math.max(worst, saving(problem, other, highs) - own);
      }
    }
    return worst;
  }

  private static double saving(PlanProblem problem, List<PlannedJob> jobs, int highs) {
    double sum = 0;
    for (PlannedJob job : jobs) {
      sum +=
          (highs >> (job.asset() - 1) & 1) == 1 ? problem.savingHigh(job) : problem.savingLow(job);
    }
    return sum;
  }

  /** Amounts are whole, or whole pence, at scales from thousandths to millions. */
  private static PlanProblem draw(long seed) {
    var random = new Random(seed);
    double scale = List.of(0.001, 1.0, 1.0, 1e6).get(random.nextInt(4));
    int years = random.nextInt(1, 4);
    List<Asset> fleet = new ArrayList<>();
    List<JobRule> rules = new ArrayList<>();
    for (int id = 1, size = random.nextInt(2, 7); id <= size; id++) {
      Asset like = POOL.get(random.nextInt(POOL.size()));
      double price = like.figures().replaceCost();
      Interval harm = like.figures().failureCost();
      fleet.add(
          like.toBuilder()
              .id(id)
              .tag("A" + id)
              .mustBy(random.nextInt(6) == 0 ? 2026 + random.nextInt(5) : null)
              .notBefore(random.nextInt(8) == 0 ? 2027 + random.nextInt(3) : null)
              .figures(
                  new OwnFigures(
                      null,
                      null,
                      null,
                      null,
                      new Interval(scale * harm.lower(), 3 * scale * harm.upper()),
                      null,
                      Math.rint(scale * price),
                      Math.rint(scale * price / 4)))
              .build());
      if (random.nextInt(6) == 0) {
        rules.add(
            new JobRule(
                id,
                JobRule.Kind.values()[random.nextInt(2)],
                random.nextBoolean() ? null : JobAction.values()[random.nextInt(2)],
                random.nextBoolean() ? null : 2027 + random.nextInt(years)));
      }
    }
    // Budgets that some jobs fill exactly, or miss by a penny, are where tolerances show.
    List<Double> budgets =
        Stream.generate(
                () ->
                    Math.max(
                        0,
                        fleet.stream()
                                .filter(asset -> random.nextInt(5) < 2)
                                .mapToDouble(asset -> asset.figures().replaceCost())
                                .sum()
                            - 0.01 * random.nextInt(2)))
            .limit(years)
            .toList();
    return new PlanProblem(
        ExampleFleet.BASIS,
        fleet,
        new PlanLimits(budgets, random.nextInt(3) == 0 ? random.nextInt(1, 3) : null),
        rules);
  }

  private static List<List<PlannedJob>> everyPlan(PlanProblem problem) {
    List<List<PlannedJob>> plans = List.of(List.of());
    for (Asset asset : problem.assets()) {
      List<List<PlannedJob>> longer = new ArrayList<>();
      for (List<PlannedJob> plan : plans) {
        if (isAllowed(problem, asset, null)) {
          longer.add(plan);
        }
        for (JobAction action : JobAction.values()) {
          for (int year = 2027; year < 2027 + problem.years(); year++) {
            var job = new PlannedJob(asset.id(), action, year);
            List<PlannedJob> with = Stream.concat(plan.stream(), Stream.of(job)).toList();
            if (isAllowed(problem, asset, job) && fits(problem, with, year)) {
              longer.add(with);
            }
          }
        }
      }
      plans = longer;
    }
    return plans;
  }

  private static boolean isAllowed(PlanProblem problem, Asset asset, PlannedJob job) {
    if (asset.mustBy() != null
        && asset.mustBy() < 2027 + problem.years()
        && (job == null
            || job.action() != JobAction.REPLACE
            || job.year() > Math.max(2027, asset.mustBy()))) {
      return false;
    }
    if (job != null && asset.notBefore() != null && job.year() < asset.notBefore()) {
      return false;
    }
    return problem.rules().stream()
        .filter(rule -> rule.asset() == asset.id())
        .allMatch(
            rule -> {
              boolean same =
                  job != null
                      && (rule.action() == null || rule.action() == job.action())
                      && (rule.year() == null || rule.year() == job.year());
              return rule.kind() == JobRule.Kind.PIN ? same : !same;
            });
  }

  private static boolean fits(PlanProblem problem, List<PlannedJob> jobs, int year) {
    List<PlannedJob> then = jobs.stream().filter(job -> job.year() == year).toList();
    return then.stream().mapToDouble(job -> price(problem.asset(job.asset()), job.action())).sum()
            <= problem.limits().budgets().get(year - 2027)
        && (problem.limits().jobs() == null || then.size() <= problem.limits().jobs());
  }

  private static double price(Asset asset, JobAction action) {
    AssetClass kind =
        ExampleFleet.BASIS.classes().stream()
            .filter(each -> each.name().equals(asset.assetClass()))
            .findFirst()
            .orElseThrow();
    return action == JobAction.REPLACE
        ? Objects.requireNonNullElse(asset.figures().replaceCost(), kind.replaceCost())
        : Objects.requireNonNullElse(asset.figures().refurbishCost(), kind.refurbishCost());
  }
}
