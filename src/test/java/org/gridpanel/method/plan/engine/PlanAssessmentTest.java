package org.gridpanel.method.plan.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.PortfolioTally;
import org.gridpanel.method.plan.engine.PlanAssessment.Reason;
import org.gridpanel.method.plan.engine.PlanSolution.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The savings and risks of the six assets were worked out by another program; the rest follows by
 * hand.
 */
class PlanAssessmentTest {
  private static final PlanProblem SIX =
      new PlanProblem(
          ExampleFleet.BASIS,
          ExampleFleet.six(),
          new PlanLimits(List.of(200_000.0, 60_000.0, 60_000.0), null),
          List.of());
  private static final List<PlannedJob> BEST =
      List.of(replace(4, 2027), replace(6, 2028), replace(2, 2029));

  @ParameterizedTest
  @CsvSource({
    "1, REPLACE, 2027, -2019.25, -2019.25", "1, REPLACE, 2028, -1269.19, -1269.19",
        "1, REPLACE, 2029, -687.78, -687.78",
    "2, REPLACE, 2027, -3311.00, 5220.56", "2, REPLACE, 2028, -2076.94, 3854.02",
        "2, REPLACE, 2029, -972.95, 2121.47",
    "4, REPLACE, 2027, 20274.97, 38747.32", "4, REPLACE, 2028, 14938.02, 27867.50",
        "4, REPLACE, 2029, 8210.63, 14999.23",
    "6, REPLACE, 2027, -24000, -24000", "6, REPLACE, 2028, -23188.41, -23188.41",
        "3, REFURBISH, 2027, -10244.61, -16116.72"
  })
  void aJobSavesWhatTheReferenceSays(
      int asset, JobAction action, int year, double low, double high) {
    var job = new PlannedJob(asset, action, year);

    assertThat(SIX.savingLow(job)).isCloseTo(low, within(0.005));
    assertThat(SIX.savingHigh(job)).isCloseTo(high, within(0.005));
  }

  @Test
  void doubtAndRegretFollowFromThePrices() {
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS,
            ExampleFleet.six().subList(0, 2),
            SIX.limits(),
            List.of(new JobRule(1, JobRule.Kind.BAN, null, null)));
    PlanAssessment plan = assess(problem, List.of(replace(2, 2029)), 0.01);

    // CB2 costs 55 000, so each of its jobs is charged 550. In the high case 2027 is the best year.
    assertThat(plan.doubts()).extracting(each -> each.asset().tag()).containsExactly("CB2");
    assertThat(plan.doubt()).isCloseTo(5220.56 - 2121.47, within(0.01));
    assertThat(plan.regretBound())
        .isCloseTo(5220.56 - 2121.47 + 0.01 * (320_000 - 55_000), within(0.01));
    assertThat(plan.bound()).isCloseTo((5220.56 - 3311.00) / 2 - 550 + 3200, within(0.01));
    assertThat(plan.holding(0.9)).isEqualTo(plan.doubts());
    assertThat(plan.holding(0)).isEmpty();
  }

  @Test
  void waitingCostsWhatTheNextYearSavesLess() {
    List<PlanAssessment.Job> jobs = assess(SIX, BEST, 0).jobs();

    assertThat(jobs.get(0).waiting())
        .isCloseTo((20274.97 + 38747.32 - 14938.02 - 27867.50) / 2, within(0.01));
    assertThat(jobs.get(2).waiting()).isCloseTo((2121.47 - 972.95) / 2, within(0.01));
  }

  @Test
  void aPlanThatBreaksALimitOrADemandIsRefused() {
    assertThatThrownBy(() -> assess(SIX, List.of(replace(6, 2028), replace(2, 2028)), 0))
        .hasMessage("The jobs of 2028 break its limits.");
    assertThatThrownBy(() -> assess(SIX, List.of(), 0)).hasMessageContaining("CB6 must have a job");
    assertThatThrownBy(() -> assess(SIX, List.of(replace(6, 2029)), 0))
        .hasMessageContaining("ruled out");
    assertThatThrownBy(() -> assess(SIX, List.of(replace(6, 2027), replace(6, 2028)), 0))
        .hasMessage("CB6 has two jobs.");
    assertThatThrownBy(() -> assess(SIX, List.of(replace(6, 2030)), 0))
        .hasMessageContaining("no year of the plan");
    assertThatThrownBy(() -> assess(SIX, List.of(replace(7, 2027)), 0))
        .hasMessageContaining("no asset");
    assertThatThrownBy(() -> assess(SIX, BEST, -0.1)).hasMessageContaining("negative");
    assertThatThrownBy(() -> assess(SIX.with(new PlanLimits(SIX.limits().budgets(), 0)), BEST, 0))
        .hasMessage("The jobs of 2027 break its limits.");
  }

  @Test
  void aSolutionSurvivesJson() {
    PlanSolution solution = assess(SIX, BEST, 0.1234567890123).solution();

    assertThat(Json.read(Json.canonical(solution), PlanSolution.class)).isEqualTo(solution);
  }

  @Test
  void everyAssetLeftOutSaysWhy() {
    List<Asset> fleet =
        List.of(
            InventedFleets.worn(1, 100, 1),
            InventedFleets.worn(2, 100, 1e4).toBuilder().installed(null).build(),
            InventedFleets.worn(3, 100, 1e4).toBuilder().notBefore(2040).build(),
            InventedFleets.worn(4, 100, 1e4),
            InventedFleets.worn(5, 900, 1e5),
            InventedFleets.worn(6, 100, 1e4),
            InventedFleets.worn(7, 100, 200),
            InventedFleets.worn(8, 100, 1e4).toBuilder().retired(LocalDate.of(2026, 1, 1)).build());
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS,
            fleet,
            new PlanLimits(List.of(150.0), null),
            List.of(new JobRule(4, JobRule.Kind.BAN, null, null)));

    assertThat(assess(problem, List.of(), 1).leftOut())
        .extracting(each -> each.asset().id(), PlanAssessment.LeftOut::reason)
        .containsExactlyInAnyOrder(
            tuple(1, Reason.SAVES_NOTHING),
            tuple(2, Reason.UNSCORED),
            tuple(3, Reason.NOT_BEFORE),
            tuple(4, Reason.BANNED),
            tuple(5, Reason.FITS_NO_BUDGET),
            tuple(6, Reason.NO_ROOM),
            tuple(7, Reason.NOT_WORTH_ITS_PRICE));
  }

  @Test
  void aJobLowersTheRiskFromItsYearOn() {
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS, ExampleFleet.six().subList(0, 1), SIX.limits(), List.of());
    List<Portfolio.Outlook> replaced = PlanOutlook.of(problem, List.of(replace(1, 2028)));
    List<Portfolio.Outlook> refurbished =
        PlanOutlook.of(problem, List.of(new PlannedJob(1, JobAction.REFURBISH, 2028)));

    // 0.006356 failures a year up to a health of 4, and 0.0134835 at 5.5; each costs 60 467.
    assertThat(replaced.get(0).risk().recorded()).isCloseTo(1494.14, within(0.005));
    assertThat(replaced.get(1).risk().recorded()).isCloseTo(0.006356 * 60_467, within(0.05));
    assertThat(refurbished.get(1).risk().recorded()).isCloseTo(815.31, within(0.005));
    assertThat(List.of(replaced.get(0).count(4, 2), replaced.get(1).count(1, 2))).containsOnly(1);
    var tally = new PortfolioTally(new AssetScorer(ExampleFleet.BASIS));
    SIX.assets().forEach(tally::add);
    assertThat(PlanOutlook.of(SIX, List.of())).isEqualTo(tally.portfolio().years());
  }

  @Test
  void theCostsToOwnDifferByTheSavingsAndAFamilysAddUp() {
    OwnershipCosts one = OwnershipCosts.of(ExampleFleet.BASIS, List.of(SIX.asset(4)), 3);
    OwnershipCosts both =
        OwnershipCosts.of(ExampleFleet.BASIS, List.of(SIX.asset(1), SIX.asset(4)), 3);

    assertThat(one.noJob().lower() - one.replace().get(1).lower())
        .isCloseTo(14938.02, within(0.005));
    assertThat(both.noJob().upper() - both.replace().get(0).upper())
        .isCloseTo(38747.32 - 2019.25, within(0.01));
    assertThat(one.refurbish()).hasSize(3);
    assertThat(one.paysFrom()).isEqualTo(2027);
  }

  @Test
  void replacingPaysLaterInTheLowCaseAndNeverForANewAsset() {
    OwnershipCosts doubtful = OwnershipCosts.of(ExampleFleet.BASIS, List.of(SIX.asset(2)), 3);

    // Year by year, CB2's saving falls in the high case and rises in the low.
    assertThat(doubtful.paysFromHigh()).isEqualTo(2027);
    assertThat(doubtful.paysFromLow()).isGreaterThan(2029);
    assertThat(OwnershipCosts.of(ExampleFleet.BASIS, List.of(SIX.asset(6)), 3).paysFrom()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"WORST_HEALTH, 1, 3", "OLDEST, 2, 1", "HIGHEST_RISK, 3, 2"})
  void aSimpleRuleFillsTheYearsInItsOwnOrder(SimpleRule rule, int first, int second) {
    List<Asset> fleet =
        List.of(aged(1, 1970, 10, 1e3), aged(2, 1960, 8, 1e4), aged(3, 1980, 9, 1e5));
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS, fleet, new PlanLimits(List.of(100.0, 100.0), null), List.of());

    assertThat(rule.jobs(problem, assess(problem, List.of(), 0).solution()))
        .containsExactly(replace(first, 2027), replace(second, 2028));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "200000|60000|0 # 200000 60000 0",
        "200000,60000,0 # 200000 60000 0",
        "200,000, 60,000, 0 # 200000 60000 0",
        "£0.2m; 60k; 0 # 200000 60000 0",
        "200k,60k,0 # 200000 60000 0",
        "200000 60000 0 # 200000 60000 0",
        "0,0,60000 # 0 0 60000",
        "60000,0,0 # 60000 0 0",
        "60000,60000,60 # 60000 60000 60",
        "1,200,000 # 1200000 1200000 1200000",
        "1 200 000 # 1200000 1200000 1200000",
        "1,2m # 1200000 1200000 1200000",
        "1200,50 # 1200.5 1200.5 1200.5"
      })
  void budgetsAreReadAsPeopleTypeThem(String typed, String meant) {
    assertThat(TypedBudgets.read(typed, 3, new MoneyReader("GBP", true)))
        .isEqualTo(Stream.of(meant.split(" ")).map(Double::valueOf).toList());
  }

  private static Asset aged(int id, int installed, double health, double failureCost) {
    return InventedFleets.worn(id, 100, failureCost).toBuilder()
        .installed(installed)
        .health(
            new GivenHealth(
                Interval.of(health), 2027, LocalDate.of(2027, 1, 1), FigureSource.UTILITY))
        .build();
  }

  private static PlannedJob replace(int asset, int year) {
    return new PlannedJob(asset, JobAction.REPLACE, year);
  }

  private static PlanAssessment assess(PlanProblem problem, List<PlannedJob> jobs, double price) {
    var prices =
        new PlanPrices(
            Collections.nCopies(problem.years(), price), Collections.nCopies(problem.years(), 0.0));
    return new PlanAssessment(problem, new PlanSolution(jobs, prices, Ending.NEAR));
  }
}
