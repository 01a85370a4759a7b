package org.gridpanel.method.plan.rolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableListMultimap;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.pooling.Pooling;
import org.gridpanel.core.pooling.Revision;
import org.gridpanel.method.Model;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetBuilder;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.plan.ExamplePlans;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanTerms;
import org.gridpanel.method.plan.model.Predecessor;
import org.gridpanel.method.plan.model.Steer;
import org.gridpanel.method.plan.result.PlanFigures;
import org.gridpanel.method.plan.result.PlanRuns;
import org.gridpanel.method.plan.rolling.EarlierJob.Progress;
import org.gridpanel.method.plan.search.Searches;
import org.gridpanel.record.study.DocumentTexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the worked plan of 2027 to 2029: CB4 in 2027, CB6 in 2028 and CB2 in 2029. */
class RolloverTest {
  private static final Panel NOBODY = new Panel(List.of(), List.of());
  private static final PlanModel LAST = ExamplePlans.of("invented", 6).content();

  @Test
  void eachYearKeepsItsBudgetAndTheNewOneTakesTheLast() {
    var terms = new PlanTerms(2027, List.of(1.0, 2.0, 3.0), 7, 0.04);
    assertThat(terms.from(2028)).isEqualTo(new PlanTerms(2028, List.of(2.0, 3.0, 3.0), 7, 0.04));
    assertThat(terms.from(2035).budgets()).containsExactly(3.0, 3.0, 3.0);
  }

  @ParameterizedTest
  @CsvSource({
    "PLANNED, 2027, 2027, Replace in 2028",
    "ISSUED, 2027, 2027, Replace in 2028",
    "ISSUED, 2029, 2029, Replace in 2029",
    "PLANNED, 2029, 2029, free",
    "DEFERRED, 2027, 2030, Replace in 2030",
    "DEFERRED, 2027, 2027, free",
    "DEFERRED, 2029, 2029, free",
    "CANCELLED, 2029, 2029, No job in this plan",
    "DONE, 2027, 2027, No job in this plan"
  })
  void aJobsStateDecidesWhatIsKept(Progress progress, int planned, int due, String kept) {
    var job = new EarlierJob(2, "CB2", JobAction.REPLACE, due, planned, progress);
    assertThat(
            roll(LAST, LAST.fleet(), Set.of(), job).steerOf(2).map(Steer::inWords).orElse("free"))
        .isEqualTo(kept);
    assertThat(roll(LAST, LAST.fleet(), Set.of(2), job).steers()).isEmpty();
  }

  @Test
  void aCoordinatorsWordLastsButACancellationBansForOnePlanOnly() {
    PlanModel last =
        LAST.with(new Steer(1, null, null, "It closes."))
            .with(new Steer(2, JobAction.REPLACE, 2029, "An outage."));
    PlanModel next =
        roll(
            last,
            LAST.fleet(),
            Set.of(),
            job(2, 2029, Progress.PLANNED),
            job(3, 2028, Progress.CANCELLED));
    assertThat(next.steers())
        .extracting(Steer::notes)
        .containsExactly(
            "Its job under last year’s plan was cancelled.", "An outage.", "It closes.");
    assertThat(roll(next, LAST.fleet(), Set.of(), job(2, 2029, Progress.PLANNED)).steers())
        .extracting(Steer::asset)
        .containsExactly(2, 1);
  }

  @Test
  void whatNoLongerFitsIsNamed() {
    RegisterCopy copy = changed(1, asset -> asset.notBefore(2030));
    copy =
        copy.with(copy.basis(), copy.assets().stream().filter(asset -> asset.id() != 3).toList());
    PlanModel next =
        roll(
            LAST,
            copy,
            Set.of(),
            job(1, 2028, Progress.ISSUED),
            job(2, 2035, Progress.ISSUED),
            job(3, 2029, Progress.PLANNED),
            job(4, 2027, Progress.PLANNED),
            job(6, 2028, Progress.CANCELLED));
    assertThat(PlanMoves.predecessorOf(next).commitments())
        .extracting(each -> each.tag() + ": " + each.misfit())
        .containsExactly(
            "CB4: ",
            "CB1: It is pinned to replace in 2028, but no work is allowed before 2030.",
            "CB6: It must be replaced by 2028, so it cannot go without a job.",
            "CB3: It is no longer in service.",
            "CB2: It is pinned to replace in 2035, but the plan covers 2028 to 2030.");
    // 170,000 against a budget of 60,000.
    assertThatThrownBy(next::feasible)
        .hasMessageContaining("CB4")
        .hasMessageFindingMatch("110.000 short");
  }

  @Test
  void aRefreshFollowsTheJobsButLeavesAReleaseAlone() {
    PlanModel next =
        roll(
            LAST,
            LAST.fleet(),
            Set.of(1),
            job(1, 2027, Progress.PLANNED),
            job(2, 2029, Progress.PLANNED),
            job(3, 2027, Progress.ISSUED));
    var later =
        new Rollover(
            LAST,
            List.of(
                job(1, 2027, Progress.PLANNED),
                job(2, 2029, Progress.ISSUED),
                job(3, 2027, Progress.DONE)));
    PlanModel renewed = later.renewed(next, PlanMoves.predecessorOf(next));
    assertThat(renewed.steers())
        .extracting(each -> each.asset() + " " + each.inWords())
        .containsExactly("3 No job in this plan", "2 Replace in 2029");
    assertThat(later.renewed(renewed, PlanMoves.predecessorOf(renewed))).isEqualTo(renewed);
  }

  @Test
  void erasingEveryProseLeavesARolledPlanReadable() {
    String json =
        ExamplePlans.of(roll(LAST, LAST.fleet(), Set.of(), job(2, 2027, Progress.PLANNED))).json();
    Set<String> texts = new HashSet<>();
    DocumentTexts.each(json, (label, text) -> texts.add(text));
    assertThat(PlanModel.in(Model.parse("plan", DocumentTexts.without(json, texts))).steers())
        .containsExactly(new Steer(2, JobAction.REPLACE, 2028, DocumentTexts.ERASED));
  }

  @Test
  void eachJobThatDiffersHasItsCausesAndAStrangerToLastYearIsToldFewer() {
    var worst =
        new GivenHealth(Interval.of(10), 2027, LocalDate.of(2027, 9, 1), FigureSource.UTILITY);
    RegisterCopy copy =
        changed(
            1,
            asset ->
                asset
                    .health(worst)
                    .figures(new OwnFigures(null, null, null, null, null, null, 50_000.0, null)));
    copy =
        copy.with(copy.basis(), copy.assets().stream().filter(asset -> asset.id() != 2).toList());
    PlanModel next =
        roll(
                LAST,
                copy,
                Set.of(),
                job(4, 2027, Progress.ISSUED),
                job(6, 2028, Progress.PLANNED),
                job(2, 2029, Progress.PLANNED),
                job(3, 2027, Progress.CANCELLED))
            .with(new Steer(5, null, null, "It closes."))
            .with(new PlanTerms(2028, List.of(194_000.0, 60_000.0, 0.0), null, 0.035));
    var runs = new PlanRuns(next, NOBODY, new PoolingSettings(Pooling.ROUGH, Revision.NONE));
    var figures =
        new PlanFigures(
            runs.result(
                Searches.solve(runs.problem()), (name, problem, done) -> Optional.empty(), NOBODY));
    var changes = new MoveCauses(LAST.fleet(), LAST.terms(), next.fleet(), next.terms());

    PlanMoves.Account told =
        new PlanMoves(next, figures, changes, ImmutableListMultimap.of(2, LocalDate.of(2027, 5, 2)))
            .account();
    assertThat(told.answer())
        .isEqualTo("Of last year’s 3 remaining jobs, 1 stands, 1 moves and 1 drops out; 1 is new.");
    assertThat(told.settled()).isEqualTo("Of its other jobs, 1 was cancelled.");
    assertThat(causes(told))
        .containsExactly("CB2 [FAILURE, RETIRED]", "CB4 [SLIPPED]", "CB1 [INSPECTION, PRICE]");
    assertThat(told.shifts().get(2).causes().get(1).text())
        .isEqualTo("Replacing went from £55k to £50k.");
    assertThat(causes(new PlanMoves(next, figures, null, ImmutableListMultimap.of()).account()))
        .containsExactly("CB2 [RETIRED]", "CB4 [SLIPPED]", "CB1 []");
  }

  @Test
  void anInspectionIsNoCauseWhileALaterGivenHealthStandsInItsPlace() {
    var given =
        new GivenHealth(Interval.of(8), 2027, LocalDate.of(2027, 9, 1), FigureSource.UTILITY);
    Asset was = LAST.fleet().assets().get(0).toBuilder().health(given).build();
    AssetClass kind = new AssetScorer(LAST.fleet().basis()).classOf(was);
    var changes = new MoveCauses(LAST.fleet(), LAST.terms(), LAST.fleet(), LAST.terms());
    Function<LocalDate, Asset> inspected =
        day ->
            was.toBuilder()
                .inspected(day)
                .readings(Map.of("housing", new Asset.Reading("Some", day)))
                .build();

    assertThat(changes.of(was, inspected.apply(LocalDate.of(2027, 8, 1)), kind, kind)).isEmpty();
    assertThat(changes.of(was, inspected.apply(LocalDate.of(2027, 10, 1)), kind, kind))
        .extracting(MoveCauses.Cause::kind)
        .containsExactly(MoveCauses.Kind.INSPECTION);
  }

  private static List<String> causes(PlanMoves.Account account) {
    return account.shifts().stream()
        .map(
            each ->
                each.asset() + " " + each.causes().stream().map(MoveCauses.Cause::kind).toList())
        .toList();
  }

  private static EarlierJob job(int asset, int year, Progress progress) {
    return new EarlierJob(asset, "CB" + asset, JobAction.REPLACE, year, year, progress);
  }

  private static RegisterCopy changed(int id, UnaryOperator<AssetBuilder> change) {
    RegisterCopy copy = LAST.fleet();
    return copy.with(
        copy.basis(),
        copy.assets().stream()
            .map(asset -> asset.id() == id ? change.apply(asset.toBuilder()).build() : asset)
            .toList());
  }

  private static PlanModel roll(
      PlanModel last, RegisterCopy copy, Set<Integer> released, EarlierJob... jobs) {
    var rollover = new Rollover(last, List.of(jobs));
    PlanTerms terms = last.terms().from(last.terms().firstYear() + 1);
    var from =
        new Predecessor("last", 1, rollover.commitments(terms.firstYear(), Set.of()), List.of());
    return rollover.next(copy, Map.of(), terms, from, released);
  }
}
