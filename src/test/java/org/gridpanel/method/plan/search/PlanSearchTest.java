package org.gridpanel.method.plan.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.plan.engine.InventedFleets;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.JobRule;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanLimits;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.engine.PlanSolution.Ending;
import org.gridpanel.method.plan.engine.PlanTables;
import org.gridpanel.method.plan.engine.PlannedJob;
import org.gridpanel.method.plan.engine.SimpleRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples' figures were worked out by another program, with HiGHS. */
class PlanSearchTest {
  @Test
  void sixAssetsGetTheirBestPlanAndTheLeastBound() {
    PlanAssessment plan = solve(ExampleFleet.six(), null, 200_000, 60_000, 60_000);

    assertThat(jobs(plan))
        .containsExactly("replace CB4 2027", "replace CB6 2028", "replace CB2 2029");
    assertThat(plan.saving()).isCloseTo(6897.00, within(0.005));
    assertThat(plan.bound()).isCloseTo(7607.64, within(0.005));
    assertThat(plan.solution().ending()).isEqualTo(Ending.OPTIMAL);
  }

  @Test
  void anAssetThatFitsNoBudgetIsNamed() {
    PlanAssessment plan = solve(ExampleFleet.six(), null, 100_000, 100_000, 100_000);

    assertThat(jobs(plan))
        .containsExactly("replace CB2 2027", "replace CB3 2028", "replace CB6 2028");
    assertThat(plan.saving()).isCloseTo(-21785.97, within(0.005));
    assertThat(plan.bound()).isBetween(plan.saving(), 3906.30);
    assertThat(new PlanTables(plan).notes())
        .anyMatch(note -> note.matches("Work on CB4.* fits no year's budget."));
  }

  @Test
  void theWholeExampleHasThePublishedPricesAndAPlanNearTheBest() {
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS, ExampleFleet.whole(), InventedFleets.limits(480), List.of());
    var plan = new PlanAssessment(problem, Searches.solve(problem));

    assertThat(plan.bound()).isCloseTo(3_584_982.52, within(0.005));
    assertThat(plan.years())
        .extracting(year -> Math.round(1e4 * year.price()))
        .containsExactly(6812L, 4934L, 3827L, 2655L, 2988L);
    assertThat(plan.saving()).isBetween(0.99 * 3_584_982.52, 3_571_417.0);
    assertThat(
            problem.saving(SimpleRule.WORST_HEALTH.jobs(problem, plan.solution())) / plan.saving())
        .isCloseTo(0.45, within(0.005));
  }

  @Test
  void aPinMovesFewOtherJobsAndOneThatThePlanMeetsMovesNone() {
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS, InventedFleets.of(2000, 1), InventedFleets.limits(2000), List.of());
    PlanSolution free = Searches.solve(problem);
    PlannedJob job = free.jobs().get(free.jobs().size() - 1);

    PlanProblem pinned =
        problem.with(List.of(new JobRule(job.asset(), JobRule.Kind.PIN, job.action(), job.year())));
    assertThat(Searches.keeping(pinned, free).jobs()).isEqualTo(free.jobs());

    PlanProblem banned =
        problem.with(List.of(new JobRule(job.asset(), JobRule.Kind.BAN, null, null)));
    var plan = new PlanAssessment(banned, Searches.keeping(banned, free));
    assertThat(plan.gap()).isLessThanOrEqualTo(0.002);
    assertThat(plan.solution().jobs())
        .filteredOn(each -> !free.jobs().contains(each))
        .hasSizeLessThan(4);
  }

  @Test
  void pricesThatSpanFourPowersOfTenEndNearTheBound() {
    var random = new Random(1);
    List<Asset> fleet = new ArrayList<>();
    double all = 0;
    for (int id = 1; id <= 1000; id++) {
      double price = Math.rint(500 * Math.pow(10, 4 * Math.pow(random.nextDouble(), 2)));
      fleet.add(InventedFleets.worn(id, price, price * random.nextDouble(1, 4)));
      all += price;
    }
    double budget = Math.rint(all / 100);

    assertThat(solve(fleet, null, budget, budget, budget, budget, budget).gap()).isLessThan(0.01);
  }

  @Test
  void aLargeFleetComesNearItsBoundAndTheSameWayTwice() {
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS, InventedFleets.of(5000, 1), InventedFleets.limits(5000), List.of());
    PlanSolution solution = Searches.solve(problem);

    assertThat(new PlanAssessment(problem, solution).gap()).isLessThanOrEqualTo(0.001);
    assertThat(Searches.solve(problem)).isEqualTo(solution);
  }

  @Test
  void thousandsOfEqualAssetsFillEveryYear() {
    List<Asset> equal =
        IntStream.rangeClosed(1, 3000)
            .mapToObj(id -> InventedFleets.worn(id, 380_000, 800_000))
            .toList();

    assertThat(solve(equal, null, 76e6, 76e6, 76e6).years())
        .extracting(PlanAssessment.Year::jobs)
        .containsExactly(200, 200, 200);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.3, 3",
    "0.1, 0.29, 2",
    "1e9, 3e9, 3",
    "1e9, 2999999999.99, 2",
    "1e5, 1e18, 12",
    "1e5, 0, 0"
  })
  void aBudgetIsKeptToThePenny(double price, double budget, int jobs) {
    List<Asset> fleet =
        IntStream.rangeClosed(1, 12)
            .mapToObj(id -> InventedFleets.worn(id, price, price * (3 + id / 100.0)))
            .toList();

    assertThat(solve(fleet, null, budget).jobs())
        .extracting(job -> job.asset().id())
        .containsExactlyElementsOf(IntStream.range(0, jobs).mapToObj(at -> 12 - at).toList());
  }

  @Test
  void moneyThatBuysNoSavingStaysUnspent() {
    assertThat(solve(ExampleFleet.six().subList(0, 1), null, 1e9, 1e9, 1e9).jobs()).isEmpty();
    assertThat(solve(List.of(), 3, 1e9).bound()).isZero();
  }

  @Test
  void demandsAreMetWhereOnlyOneWayOfSharingThemOutFits() {
    assertThat(solve(due(2028, 300, 300, 200, 200, 200), null, 600, 600).spend()).isEqualTo(1200);
  }

  @Test
  void demandsThatFailOnlyInWholeJobsAreNamed() {
    assertThatThrownBy(() -> solve(due(2028, 60, 61, 62), null, 100, 90))
        .hasMessageContaining("2027: No way was found")
        .hasMessageContaining("T1, T2 in this year, which is £21 short");
  }

  @Test
  void demandsThatFailOnlyTogetherAreNamed() {
    assertThatThrownBy(() -> solve(due(2028, 80, 80, 80), null, 100, 100, 900))
        .hasMessageEndingWith(
            "2027 to 2028: The work demanded on T1, T2, T3 needs £240 of a budget of £200,"
                + " and is £40 short.");
    assertThatThrownBy(() -> solve(due(2028, 1, 1, 1), 1, 100, 100, 900))
        .hasMessageEndingWith("is 1 job over the limit of 1 a year.");
  }

  @Test
  void aDemandThatFailsByItselfIsNamed() {
    assertThatThrownBy(() -> solve(due(2028, 150), null, 100, 120, 900))
        .hasMessageEndingWith(
            "T1: It must be replaced by 2028, but the job costs £150 and the budget of 2028 is"
                + " £120: £30 short.");
    assertThatThrownBy(
            () ->
                solve(
                    List.of(due(2028, 1).get(0).toBuilder().notBefore(2029).build()),
                    null,
                    9,
                    9,
                    9))
        .hasMessageEndingWith(
            "T1: It must be replaced by 2028, but no work is allowed before 2029.");
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS, due(2027, 1), new PlanLimits(List.of(9.0, 9.0), null), List.of());
    assertThatThrownBy(
            () ->
                Searches.solve(
                    problem.with(
                        List.of(new JobRule(1, JobRule.Kind.PIN, JobAction.REPLACE, 2028)))))
        .hasMessageEndingWith("It is pinned to replace in 2028, but it must be replaced by 2027.");
    assertThatThrownBy(
            () ->
                Searches.solve(problem.with(List.of(new JobRule(1, JobRule.Kind.BAN, null, null)))))
        .hasMessageEndingWith("its pins and bans leave no such job.");
  }

  @Test
  void aDemandIsKeptIfItIsOverdueOrItsAssetCannotBeScored() {
    Asset overdue = ExampleFleet.six().get(5).toBuilder().mustBy(2020).build();
    Asset unscored = ExampleFleet.six().get(0).toBuilder().installed(null).mustBy(2027).build();
    PlanAssessment plan = solve(List.of(overdue, unscored), null, 1e5, 1e5);

    assertThat(jobs(plan)).containsExactly("replace CB1 2027", "replace CB6 2027");
    assertThat(new PlanTables(plan).notes())
        .anyMatch(note -> note.contains("CB6 had to be replaced is past"))
        .anyMatch(note -> note.contains("CB1 cannot be scored"));
  }

  private static List<Asset> due(int year, double... prices) {
    return IntStream.range(0, prices.length)
        .mapToObj(at -> InventedFleets.worn(at + 1, prices[at], 1).toBuilder().mustBy(year).build())
        .toList();
  }

  private static PlanAssessment solve(List<Asset> fleet, Integer jobs, double... budgets) {
    var problem =
        new PlanProblem(
            ExampleFleet.BASIS,
            fleet,
            new PlanLimits(Arrays.stream(budgets).boxed().toList(), jobs),
            List.of());
    return new PlanAssessment(problem, Searches.solve(problem));
  }

  private static List<String> jobs(PlanAssessment plan) {
    return plan.jobs().stream()
        .map(job -> job.action().word() + " " + job.asset().tag() + " " + job.year())
        .toList();
  }
}
