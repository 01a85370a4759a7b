package org.gridpanel.method.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.Model;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.health.ExampleReviews;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.plan.engine.InventedFleets;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.method.plan.model.PlanScenario;
import org.gridpanel.method.plan.model.PlanTerms;
import org.gridpanel.method.plan.model.Steer;
import org.gridpanel.method.plan.result.PlanChange;
import org.gridpanel.method.plan.result.PlanFigures;
import org.gridpanel.method.plan.result.PlanWords;
import org.gridpanel.record.replay.AnalysisInputs;
import org.gridpanel.record.replay.Replay;
import org.gridpanel.record.replay.Snapshot;
import org.gridpanel.record.study.DocumentTexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The figures are the test values of the method's description, made with HiGHS and by enumeration.
 */
class PlanMethodTest {
  private static final Panel NOBODY = new Panel(List.of(), List.of());
  private static final Model<PlanModel> SIX = ExamplePlans.of("invented", 6);
  private static final Result PLAIN = solved(SIX, NOBODY);

  /** CB2 is pinned a year early, and one scenario cannot pay for CB6. */
  private static final Model<PlanModel> STEERED =
      ExamplePlans.of(
          SIX.content()
              .with(new Steer(2, JobAction.REPLACE, 2028, "An outage is booked."))
              .comparing(List.of(new PlanScenario(-0.95, null), new PlanScenario(0, 0.06))));

  private static final Result PINNED = solved(STEERED, NOBODY);

  @Test
  void theWorkedPlanLeadsWithItsDecision() {
    var figures = new PlanFigures(PLAIN);
    assertThat(figures.jobs())
        .extracting(job -> job.asset() + " " + job.inWords())
        .containsExactly("CB4 Replace in 2027", "CB6 Replace in 2028", "CB2 Replace in 2029");
    assertThat(figures.summary().saving()).isCloseTo(6897.00, within(0.01));
    assertThat(figures.summary().bound()).isBetween(6896.99, 7607.65);
    assertThat(figures.summary().regret()).isGreaterThan(4204.16);
    // (20274.97 + 38747.32) / 2 - (14938.02 + 27867.50) / 2
    assertThat(figures.jobs().get(0).waiting()).isCloseTo(8108.385, within(0.01));
    assertThat(figures.leftOut())
        .extracting(PlanFigures.LeftOut::asset)
        .containsExactlyInAnyOrder("CB1", "CB3", "CB5");
    assertThat(PLAIN.answer().action())
        .matches("Spend £\\d+k over three years to replace 3 assets\\.");
    assertThat(PLAIN.answer().cost()).contains("£6.9k in the middle");
    // Another plan can save 4204 more, which is over half of 6897.
    assertThat(PLAIN.answer().firmness()).isEqualTo(Opening.Firmness.OPEN);
    assertThat(figures.leftOut().stream().map(figures.words()::why))
        .doesNotHaveDuplicates()
        .allMatch(why -> why.contains("£"));
    assertThat(PLAIN.headline())
        .matches(
            "£\\d+k over three years replaces 3 assets\\. Risk in 2029 is £.* a year,"
                + " against £.* with no work\\.");
  }

  @Test
  void aPinCostsWhatTheFreePlanSavesMore() {
    var figures = new PlanFigures(PINNED);
    assertThat(figures.jobs())
        .filteredOn(job -> job.asset().equals("CB2"))
        .extracting(job -> job.inWords() + " " + job.demand())
        .containsExactly("Replace in 2028 Pinned");
    assertThat(figures.summary().saving() + figures.summary().steeringCost())
        .isCloseTo(6897.00, within(0.01));
    assertThat(PlanChange.between(new PlanFigures(PLAIN), figures).moves())
        .contains(new PlanChange.Move(2, "CB2", "Replace in 2029", "Replace in 2028"));
    assertThat(PINNED.table("scenarios").orElseThrow().rows())
        .extracting(row -> row.cells().get(0))
        .containsExactly(
            "This plan",
            "No pin or ban",
            "Budget −95 %: no plan that meets the demands was found",
            "Rate 6 %");
  }

  @Test
  void aReasonIsInTheReportButNotInTheResultWhichCannotBeErased() {
    assertThat(Json.write(PINNED)).doesNotContain("outage");
    assertThat(Json.write(STEERED.brief(PINNED).orElseThrow())).contains("An outage is booked.");
    assertThat(DocumentTexts.without(STEERED.json(), Set.of("An outage is booked.")))
        .doesNotContain("outage");
  }

  @Test
  void replayNeedsOnlyTheStoredChoicesAndPrices() {
    assertThat(replay(PINNED).verdict())
        .as(replay(PINNED).message())
        .isEqualTo(Replay.Verdict.SAME);
  }

  @ParameterizedTest
  @CsvSource({
    "jobs,year,2028",
    "jobs,cost,1",
    "jobs,action,7",
    "years,price,9",
    "years,price,-1",
    "summary,bound,1",
    "summary,regret,0",
    "other_jobs,year,2029",
    "other_prices,price,9"
  })
  void aForgeryWithMendedHashesDoesNotReplay(String name, String key, int value) {
    List<Table> tables =
        PINNED.tables().stream()
            .map(
                table -> {
                  if (!table.name().equals(name)) {
                    return table;
                  }
                  List<Table.Row> rows = new ArrayList<>(table.rows());
                  List<Object> cells = new ArrayList<>(rows.get(0).cells());
                  cells.set(
                      table.columns().stream().map(Table.Column::key).toList().indexOf(key), value);
                  rows.set(0, new Table.Row(rows.get(0).subjectId(), cells));
                  return table.with(rows);
                })
            .toList();
    assertThat(replay(PINNED.showing(PINNED.charts(), tables)).verdict())
        .isEqualTo(Replay.Verdict.DIFFERENT);
  }

  @Test
  void assetsThatThePanelHasJudgedAreNotAskedAgainAndTheUnaskedRaiseNoWarning() {
    assertThat(PLAIN.askNext()).contains("2/health");
    Result after =
        solved(
            SIX,
            ExampleReviews.panel(
                SIX, PLAIN.askNext().stream().map(id -> id + ",9,9,9").toArray(String[]::new)));
    assertThat(after.askNext()).doesNotContainAnyElementsOf(PLAIN.askNext());
    assertThat(after.warnings()).noneMatch(warning -> warning.contains("expert"));
    assertThat(new PlanFigures(after).jobs())
        .filteredOn(job -> job.asset().equals("CB2"))
        .extracting(PlanFigures.Job::healthLow)
        .containsExactly(9.0);
  }

  @Test
  void aRoundIsAdvisedOnlyWhileItsDoubtMatters() {
    assertThat(advice(920_000))
        .isEqualTo(
            "The best choice for 48 assets depends on their health."
                + " Asking the panel takes about 25 minutes for each expert.");
    assertThat(advice(50_000))
        .startsWith("You can stop here: a round is not worth about 25 minutes");
  }

  @Test
  void demandsThatCannotBeMetAreRefusedBeforeTheyAreSaved() {
    assertThatThrownBy(
            () -> SIX.content().with(new Steer(4, JobAction.REPLACE, 2028, "Later.")).feasible())
        .hasMessageContaining("CB4");
    assertThatThrownBy(() -> STEERED.content().with(new PlanTerms(2027, List.of(1e6), null, 0.035)))
        .hasMessageContaining("CB2 is pinned to 2028");
    assertThatThrownBy(() -> new Steer(1, null, null, " ")).hasMessageContaining("reason");
  }

  @Test
  void budgetsAreReadAsTypedAndABlankOneRepeats() {
    assertThat(PlanTerms.budgets(List.of("£1.2m", "", "30 000"), 2027, "GBP"))
        .containsExactly(1.2e6, 1.2e6, 3e4);
    assertThatThrownBy(() -> PlanTerms.budgets(List.of("1m", "€5"), 2027, "GBP"))
        .hasMessageContaining("2028");
  }

  @ParameterizedTest
  @CsvSource({
    "6e6, 1449000, £1.5m",
    "6e6, 123001, £124k",
    "6e6, 24100, £25k",
    "6e6, 999.2, £1.0k",
    "0.2, 0.004, £0.01"
  })
  void aBoundIsNeverRoundedDownOrAway(double spend, double bound, String shown) {
    var summary =
        new PlanFigures.Summary(
            "GBP",
            6,
            0,
            1,
            0,
            spend,
            spend,
            0,
            0,
            0,
            bound,
            bound,
            0,
            0,
            null,
            0,
            0,
            PlanSolution.Ending.NEAR);
    var words = new PlanWords(summary, List.of());

    assertThat(words.proof()).contains("within " + shown);
    assertThat(words.regret()).contains("at most " + shown);
  }

  @Test
  void thePanelIsNotAskedAboutAssetsThatAreKnownExactly() {
    List<Asset> known =
        IntStream.rangeClosed(1, 3).mapToObj(id -> InventedFleets.worn(id, 100, 400 + id)).toList();
    Result result =
        solved(
            ExamplePlans.of(ExampleReviews.copy("invented", "Invented", known), 150, 150), NOBODY);

    assertThat(new PlanFigures(result).summary().doubt()).as("from whole jobs").isPositive();
    assertThat(result.askNext()).isEmpty();
  }

  private static String advice(double askedDoubt) {
    var summary =
        new PlanFigures.Summary(
            "GBP",
            480,
            0,
            23,
            30,
            6e6,
            6e6,
            0,
            0,
            0,
            0,
            1e6,
            1e6,
            0,
            null,
            48,
            askedDoubt,
            PlanSolution.Ending.NEAR);
    return new PlanWords(summary, List.of()).advice();
  }

  private static Result solved(Model<PlanModel> model, Panel panel) {
    return model.solve(panel, Map.of(), done -> {});
  }

  /** As a forger would store it, under the right hashes. */
  private static Replay replay(Result stored) {
    List<String> texts = List.of(STEERED.json(), Json.write(NOBODY), Json.write(stored));
    List<String> hashes = texts.stream().map(Sha256::of).toList();
    var inputs = new AnalysisInputs("plan", 0, 0, 1, hashes.get(0), hashes.get(1), Map.of(), null);
    return Replay.of(
        new Snapshot(inputs, 1, hashes.get(2)),
        hash -> texts.get(hashes.indexOf(hash)),
        hashes.get(0));
  }
}
