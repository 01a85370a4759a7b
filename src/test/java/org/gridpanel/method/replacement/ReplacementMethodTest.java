package org.gridpanel.method.replacement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.result.Alternatives;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;

class ReplacementMethodTest {
  private static Model<?> with(Model<?> model, String table, String csv) {
    TableLayout layout = model.table(table).layout();
    return model.read(table, Records.of(Workbook.ofText(csv).sheetFor(layout), layout));
  }

  /** Two breakers in series, of which the budget buys one. */
  private static Model<?> series() {
    Model<?> model = Model.empty("replacement");
    model = with(model, "blocks", "block,from,to\nA,in,bus\nB,bus,out");
    model = with(model, "stations", "station,source,sink\nStation,in,out");
    model =
        with(
            model,
            "breakers",
            "breaker,block,q,failure_cost,price\na,A,0.2,100,10\nb,B,0.15,100,10");
    return model.withRules(Map.of("budget", "12", "years", "1", "rate", "25 %", "new-q", "0"));
  }

  /** Each expert's answers in the order of the questions. */
  private static Result solve(Model<?> model, Map<String, String> settings, String... experts) {
    List<Panel.Expert> members = new ArrayList<>();
    List<Panel.Judgment> judgments = new ArrayList<>();
    for (String answers : experts) {
      String name = "E" + members.size();
      members.add(new Panel.Expert(name, 1));
      Iterator<Question> questions = model.questions().iterator();
      for (String typed : answers.split(";", -1)) {
        Question question = questions.next();
        judgments.add(new Panel.Judgment(question.id(), name, question.read(typed)));
      }
    }
    return model.solve(new Panel(members, judgments), settings, share -> {});
  }

  private static Object cell(Result result, String table, int row, String key) {
    Table whole = result.table(table).orElseThrow();
    int column = whole.columns().stream().map(Table.Column::key).toList().indexOf(key);
    return whole.rows().get(row).cells().get(column);
  }

  private static String id(Model<?> model, String table, int row) {
    return model.write(table).rows().get(row).subjectId();
  }

  @Test
  void plansAreAlternativesAndOneWhollyBehindAnotherIsBeaten() {
    // Replacing a leaves about 0.15, replacing b about 0.2, and replacing nothing about 0.32.
    Model<?> model = with(series(), "actions", "action,replaces\nJust b,b");
    assertThat(solve(model, Map.of()).alternatives().proofs()).as("with no ranges").isEmpty();
    Result result = solve(model, Map.of(), "5-6;5-6");
    List<String> ids = result.standings().stream().map(Standing::subjectId).toList();
    assertThat(result.alternatives().proofs())
        .containsExactly(
            new Alternatives.Proof(ids.get(0), ids.get(1)),
            new Alternatives.Proof(ids.get(0), ids.get(2)));
  }

  @Test
  void theBestPlanLeadsAndActionsOverTheBudgetAreNotRanked() {
    Result result =
        solve(with(series(), "actions", "action,replaces\nBoth,a|b\nJust b,b"), Map.of());

    assertThat(result.standings())
        .extracting(Standing::name)
        .containsExactly("Best plan: replace a", "Just b", "Replace nothing");
    assertThat(result.standings().stream().mapToDouble(Standing::lower).toArray())
        .containsExactly(new double[] {0.15, 0.2, 1 - 0.8 * 0.85}, within(1e-12));
    assertThat(result.standings().get(0).cost()).isEqualTo(10);
    assertThat(cell(result, "overview", 1, "note")).isEqualTo("Over the budget");
    assertThat(result.notes()).anyMatch(each -> each.contains("discount rate of 25%"));
  }

  @Test
  void thePanelsMultiplierMakesRangesAndCanChangeThePlan() {
    Result result = solve(series(), Map.of("revision", "none"), "1;8", "1;9", "1;10");

    // b's score is 9, so k = 1.4; e = sqrt(1/3), and the peaks beside 9 carry 1.25 and 1.5.
    double error = Math.sqrt(1 / 3.0);
    Standing nothing = result.standings().get(1);
    assertThat(result.standings().get(0).name()).isEqualTo("Best plan: replace b");
    assertThat(nothing.lower())
        .isCloseTo(1 - Math.pow(0.8, 0.6) * Math.pow(0.85, 1.4 - 1.25 * error), within(1e-12));
    assertThat(nothing.upper())
        .isCloseTo(1 - Math.pow(0.8, 0.6) * Math.pow(0.85, 1.4 + 1.5 * error), within(1e-12));
  }

  private static Result splitPanel() {
    Model<?> model = with(series(), "breakers", "breaker,q\na,0.2\nb,0.2");
    return solve(
        model.withRules(Map.of("new-q", "8.22e-6")), Map.of(), "9-10;2-3", "4-5;6-7", "4-5;6-7");
  }

  @Test
  void aDissentCouldChangeThePlan() {
    assertThat(splitPanel().headline()).containsSubsequence("Replace a.", "The experts disagree");
    assertThat(splitPanel().answer().change()).contains("The experts disagree", "This assumes");
    assertThat(splitPanel().answer().firmness()).isNotEqualTo(Opening.Firmness.FIRM);
  }

  @Test
  void robustnessSaysThatAnotherBreakerIsReplacedWithoutOneExpert() {
    // The mean scores are 6.2 and 5.2; without the first expert they are 4.5 and 6.5.
    Result result = splitPanel();

    assertThat(result.standings().get(0).name()).isEqualTo("Best plan: replace a");
    assertThat(result.robustness())
        .startsWith(
            "If any one of the 3 experts is left out, the best plan can be another: replacing b.");
    assertThat(cell(result, "rank_spans", 0, "worst_rank")).isEqualTo(2);
  }

  @Test
  void anExpertWhoseOwnAnswersReverseAClearLeadIsInTheHeadline() {
    // By the last expert alone, a has 1 - 0.8^0.8 = 0.163 and b has 1 - 0.85^1.2 = 0.177.
    Result result = solve(series(), Map.of("revision", "none"), "7;4", "7;4", "7;4", "7;4", "3;7");

    assertThat(result.headline()).contains("the own answers of 1 of the 5 put replacing b first.");
  }

  @Test
  void aPanelOfOneMindLeavesThePlanAsItIs() {
    assertThat(solve(series(), Map.of(), "8;3", "9;3", "8;4").robustness())
        .contains("left out, no rank changes.")
        .doesNotContain("another");
  }

  @Test
  void aSplitPanelMakesNoOldBreakerBetterThanTheBestScoreOrANewOne() {
    // The best score, 1, is a multiplier of 0.6.
    assertThat((Double) cell(splitPanel(), "breakers", 0, "q_lower"))
        .isCloseTo(1 - Math.pow(0.8, 0.6), within(1e-12));

    Result nearlyNew = solve(series().withRules(Map.of("new-q", "0.19")), Map.of(), "1-10;5");
    assertThat(cell(nearlyNew, "breakers", 0, "q_lower")).isEqualTo(0.19);
  }

  @Test
  void anActionThatReplacesNothingComesAfterReplacingNothingIfItCostsMore() {
    Model<?> model = with(series(), "actions", "action,replaces,investment\nPaint,,3");
    Result result = solve(model.withRules(Map.of("budget", "")), Map.of());

    assertThat(result.standings())
        .extracting(each -> each.rank() + " " + each.name())
        .containsExactly("1 Replace nothing", "2 Paint");
    assertThat(result.headline()).contains("Choose “Replace nothing”.");
    assertThat(solve(model, Map.of("rank_by", "gain")).standings())
        .extracting(Standing::name)
        .containsExactly("Best plan: replace a");
  }

  @Test
  void aPlanThatBuysNearlyAllOfTheGainForLessIsAnAlternative() {
    // Nothing replaced: 1 - 0.8 * 0.996 = 0.2032. Replacing a leaves 0.004, which is 98.03 %.
    Model<?> model = with(series(), "breakers", "breaker,q,price\nb,0.004,30");
    Result result = solve(model.withRules(Map.of("budget", "40")), Map.of());

    assertThat(result.headline()).contains("Replace a and b.", "an investment of 40,");
    assertThat(result.answer().change())
        .contains("This assumes that a new breaker never fails.")
        .contains("A cheaper plan buys 98% of the gain for 10.");
    assertThat(result.standings())
        .extracting(Standing::name)
        .containsExactly(
            "Best plan: replace a and b", "Cheaper plan: replace a", "Replace nothing");
    assertThat(cell(result, "cheaper_plan", 0, "breaker")).isEqualTo("a");
    assertThat(solve(series().withRules(Map.of("budget", "40")), Map.of()).answer().change())
        .doesNotContain("cheaper");
  }

  @Test
  void theOneYearCostAndTheNewBreakerAreNamedForWhatTheyAre() {
    Result result = splitPanel();

    assertThat(Json.write(result))
        .doesNotContainIgnoringCase("present value")
        .contains("Discounted one-year cost");
    assertThat(result.answer().change())
        .contains("This assumes that a new breaker has a failure probability of 1 in 120,000");
    assertThat(result.notes()).anyMatch(each -> each.contains("is an assumption, taken from"));
  }

  @Test
  void thePanelGivesMissingCostsAsRanges() {
    Model<?> model = with(series(), "breakers", "breaker,failure_cost,price\na,,\nb,0,40");
    model = model.withRules(Map.of("budget", "25"));
    assertThat(model.questions())
        .extracting(Question::aspect)
        .containsExactly("Condition", "Cost of a failure", "Price of replacing", "Condition");
    String answers = "5;100-400;10-40;5";

    Result byValue = solve(model, Map.of("rank_by", "present_value"), answers);
    Standing nothing = byValue.standings().get(1);
    assertThat(nothing.lower()).isCloseTo(0.2 * 100 / 1.25, within(1e-9));
    assertThat(nothing.upper()).isCloseTo(0.2 * 400 / 1.25, within(1e-9));
    assertThat(byValue.warnings()).anyMatch(each -> each.contains("costs 40, which is over"));
    assertThat(solve(model, Map.of("prices", "upper"), answers).headline())
        .startsWith("Replace nothing: no replacement");
  }

  @Test
  void aClassWithOneFailureIsPutToThePanel() {
    Model<?> model =
        with(Model.empty("replacement"), "fleet", "class,time,event\nhv,20,1\nhv,30,0");
    model = with(model, "classes", "class,shape\nhv,5.6");
    Model<?> whole = with(model, "breakers", "breaker,class,age,failure_cost,price\na,hv,32,1,1");

    assertThat(whole.questions().get(0).aspect()).isEqualTo("Typical life");
    assertThatThrownBy(() -> solve(whole, Map.of()))
        .hasMessageContaining("only one unit has failed")
        .hasMessageContaining("Ask the panel");
    // A mean life of 31.2361 is a scale of 33.8 at this shape.
    assertThat((Double) cell(solve(whole, Map.of(), "31.2361"), "breakers", 0, "q"))
        .isCloseTo(0.1293, within(5e-5));
  }

  @Test
  void oneBudgetGoesWhereItServesMostCustomers() {
    Model<?> model =
        with(Model.empty("replacement"), "blocks", "station,block,from,to\nN,T1,1,2\nS,T1,1,2");
    model = with(model, "stations", "station,source,sink,customers\nN,1,2,100\nS,1,2,300");
    model = with(model, "breakers", "breaker,station,block,q,price\nn,N,T1,0.4,5\ns,S,T1,0.2,5");

    Standing best =
        solve(model.withRules(Map.of("budget", "5", "new-q", "0")), Map.of()).standings().get(0);
    assertThat(best.name()).isEqualTo("Best plan: replace s");
    assertThat(best.lower()).isCloseTo(100 * 0.4 / 400, within(1e-12));
  }

  @Test
  void aBreakerIsDueForOverhaulByItsMakersLimitsOrTheUsualOnes() {
    Model<?> model = with(series(), "classes", "class,overhaul_years\nlong,12");
    model =
        with(
            model,
            "breakers",
            "breaker,class,years_since_overhaul,short_circuits\na,,11,6\nb,long,11,5");
    Result result = solve(model, Map.of());
    assertThat(cell(result, "breakers", 0, "overhaul"))
        .isEqualTo("Due: 11 years (limit 10), 6 short circuits (limit 6)");
    assertThat(cell(result, "breakers", 1, "overhaul")).isEqualTo("Not due");
  }

  @Test
  void renamingKeepsWhatRefersToTheName() {
    Model<?> model = with(series(), "actions", "action,replaces\nJust b,b");
    model = model.put("blocks", id(model, "blocks", 1), Map.of("block", "Bay"));
    model = model.put("stations", id(model, "stations", 0), Map.of("station", "North"));
    model = model.put("breakers", id(model, "breakers", 1), Map.of("breaker", "Q2"));

    assertThat(model.gaps()).isEmpty();
    assertThat(solve(model, Map.of()).standings().get(1).lower()).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void whatDoesNotFitYetIsAGap() {
    Model<?> model = with(series(), "breakers", "breaker,block\nc,Z");
    model = with(model, "actions", "action,replaces\nTypo,fedder");
    model = with(model, "fleet", "time,voltage_drop\n20,12");
    assertThat(String.join(" ", model.gaps()))
        .contains("Give an age", "no such block", "“fedder”", "maker's limit");
  }

  @Test
  void likelySlipsAreNamedAmongTheWarnings() {
    assertThat(solve(series(), Map.of()).warnings()).noneMatch(each -> each.contains("block"));

    Model<?> model = with(series(), "blocks", "block,from,to\nTie,in,In");
    model = with(model, "fleet", "class,time,event\n10 kV,260000,1\n10 kV,300000,1");
    model = with(model, "breakers", "breaker,class,age,failure_cost,price\nc,10kV,1985,1,1");
    assertThat(String.join(" ", solve(model, Map.of(), "30").warnings()))
        .contains("Ages above 200 years: c.", "ages above 200 for “10 kV”")
        .contains("“10kV” has no records, but “10 kV” has")
        .contains("in no best plan: c.", "no probability: Tie.", "carry nothing: Tie.");
  }

  @Test
  void everyTableAndTheJsonReadBackAsTheyWereWritten() throws IOException {
    Model<?> model = Model.fromTemplate("replacement", "substation");
    for (String file : List.of("fleet-dates", "fleet-drops")) {
      model =
          with(model, "fleet", Files.readString(Path.of("examples/replacement", file + ".csv")));
    }
    model = with(model, "years", Files.readString(Path.of("examples/substation-breakers.csv")));
    model = with(model, "classes", "class,scale,shape\nknown,33.8,5.6");
    assertThat(Model.parse("replacement", model.json())).isEqualTo(model);

    Model<?> copy = Model.empty("replacement").withRules(model.rules());
    for (var table : model.tables()) {
      Table written = model.write(table.name());
      copy = with(copy, table.name(), TableWriter.csv(written));
      assertThat(with(model, table.name(), TableWriter.csv(written))).isEqualTo(model);
    }
    assertThat(copy).isEqualTo(model);
  }

  @Test
  void theTemplateGivesChartsThatEachHaveTheirTable() {
    Model<?> model = Model.fromTemplate("replacement", "substation");
    Result result = solve(model, Map.of(), "5;6;7;8;4;5;9;6", "6;6;5;9;3;5;8;7");

    assertThat(result.headline()).startsWith("Replace ").contains("of a budget of 30k");
    assertThat(result.charts())
        .hasSize(9)
        .allMatch(c -> result.table(c.heading().table()).isPresent());
    assertThat(Json.write(Json.read(Json.write(result), Result.class)))
        .isEqualTo(Json.write(result));
  }
}
