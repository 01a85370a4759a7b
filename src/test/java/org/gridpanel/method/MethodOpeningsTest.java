package org.gridpanel.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Opening.Firmness;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.model.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each method tells a board to do. The figures are worked by hand in the comments. */
class MethodOpeningsTest {
  private static final String MODES = "Failure mode,Severity,Occurrence,Detection\n";
  private static final String NODES = "node,gate,inputs,lower,mode,upper,loss\n";

  @Test
  void aWorksheetNamesTheWorstModeAndItsChanceOfBeingSo() {
    // Leak is 40 to 120 and Rust 20 to 60. Rust is above on a triangle of 20 * 20 / 2 in 80 * 40.
    Opening opening = worksheet("Leak,5,4,2-6\nRust,5,4,1-3\nDust,1,1,1\nNoise,2,,");

    assertThat(opening.action()).isEqualTo("Deal first with “Leak”.");
    assertThat(opening.cost()).contains("40 to 120");
    assertThat(opening.firmness()).isEqualTo(Firmness.FIRM);
    assertThat(opening.reason()).contains("94");
    assertThat(opening.change()).contains("could put Rust first", "1 failure mode with no RPN");
  }

  @Test
  void singleRatingsShowNothingOfHowSureTheOrderIs() {
    Opening opening = worksheet("Leak,9,2,2\nRust,4,3,3\nDust,1,1,1-2");

    assertThat(opening.action())
        .startsWith("Deal first with “Leak” and “Rust”. Review 1 failure mode for severity");
    assertThat(opening.firmness()).isEqualTo(Firmness.UNKNOWN);
  }

  @Test
  void twoModesThatOverlapAreNotFirmMerelyBecauseOneOfThemIsTheWorst() {
    assertThat(worksheet("Leak,5,4,2-6\nRust,5,4,2-5").firmness()).isEqualTo(Firmness.OPEN);
  }

  @Test
  void oneExpertsClearLeadIsOnlyFairlyFirm() {
    Model<?> model = with(Model.empty("fmea"), "modes", MODES + "Leak,,,\nRust,,,");
    List<Panel.Judgment> judgments =
        model.questions().stream()
            .map(
                each ->
                    new Panel.Judgment(
                        each.id(), "E1", each.read(each.subject().equals("Leak") ? "6-7" : "2-3")))
            .toList();
    Opening opening = opening(model, new Panel(List.of(new Panel.Expert("E1", 1)), judgments));

    assertThat(opening.firmness()).isEqualTo(Firmness.FAIRLY_FIRM);
    assertThat(opening.change()).containsOnlyOnce("one expert");
  }

  @Test
  void anUnratedWorksheetAsksForRatings() {
    assertThat(worksheet("Leak,,,\nRust,,,").action())
        .isEqualTo("Have the panel rate 2 failure modes.");
  }

  @Test
  void aRareTopIsOneInSoMany() {
    // 0.00001 + 0.0000525 = 1 / 16,000, of which b is 84 %.
    Opening opening =
        opening(tree("T,OR,a|b,,,,\na,,,1e-5,1e-5,1e-5,\nb,,,5.25e-5,5.25e-5,5.25e-5,"));

    assertThat(opening.action()).isEqualTo("Act first on “b”. The chance of “T” is 1 in 16,000.");
    assertThat(opening.cost()).contains("No losses are given", "84");
    assertThat(opening.firmness()).isEqualTo(Firmness.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({"0.09, FIRM", "0.15, FAIRLY_FIRM", "0.25, OPEN"})
  void aTreeIsAsFirmAsItsRivalIsFar(double upper, Firmness firmness) {
    // The losses are alike, so a risks 0.1, 0.2 and 0.3 of 40,000.
    Model<?> model =
        tree("T,OR,a|b,,,,\na,,,0.1,0.2,0.3,40000\nb,,,0.01,0.02," + upper + ",40000")
            .withRules(Map.of("loss_unit", "EUR"));
    Opening opening = opening(model);

    assertThat(opening.firmness()).isEqualTo(firmness);
    assertThat(opening.cost()).contains("€4.0k to €12k");
  }

  @Test
  void aLossInAnotherUnitKeepsIt() {
    Model<?> model = tree("T,OR,a|b,,,,\na,,,0.1,0.2,0.3,200\nb,,,0.01,0.01,0.01,200");

    assertThat(opening(model.withRules(Map.of("loss_unit", "MWh"))).cost())
        .contains("20 to 60 MWh");
  }

  @Test
  void aReplacementSaysWhatItBuys() {
    // In series, 1 - 0.8 * 0.85 = 0.32. With a new and perfect a, 0.15 is left.
    Model<?> model =
        with(Model.empty("replacement"), "blocks", "block,from,to\nA,in,bus\nB,bus,out");
    model = with(model, "stations", "station,source,sink\nStation,in,out");
    model =
        with(
            model,
            "breakers",
            "breaker,block,q,failure_cost,price\na,A,0.2,100,10\nb,B,0.15,100,10");
    Opening opening = opening(model.withRules(Map.of("budget", "£12", "years", "1", "new-q", "0")));

    assertThat(opening.action()).isEqualTo("Replace a.");
    assertThat(opening.cost()).containsSubsequence("£10, of a budget of £12", "32", "15");
    assertThat(opening.firmness()).isEqualTo(Firmness.UNKNOWN);
    assertThat(opening(model.withRules(Map.of("budget", "5"))).action())
        .startsWith("Replace nothing");
    assertThat(opening(model).change()).isEqualTo("Set a budget to get the best plan for it.");
  }

  @Test
  void oneExpertWhoMissesEverySeedIsNotToBeReliedOn() {
    Opening opening = calibrated("item,true_value\nA,100\nB,200\nC,300\nTarget,", "E1");

    assertThat(opening.action())
        .isEqualTo("Do not rely on the pooled answers. They are those of E1 alone.");
    assertThat(opening.reason()).contains("0 of 3 test questions");
    assertThat(opening.firmness()).isEqualTo(Firmness.OPEN);
    assertThat(opening.change()).contains("only 3 test questions");
  }

  @Test
  void withoutSeedsNothingShowsWhomToTrust() {
    Opening opening = calibrated("item,true_value\nTarget,", "E1", "E2");

    assertThat(opening.action()).endsWith("They weigh the 2 experts alike.");
    assertThat(opening.firmness()).isEqualTo(Firmness.UNKNOWN);
  }

  private static Opening calibrated(String quantities, String... experts) {
    Model<?> model = with(Model.empty("calibration"), "quantities", quantities);
    List<Panel.Judgment> judgments = new ArrayList<>();
    for (String expert : experts) {
      model
          .questions()
          .forEach(
              each -> judgments.add(new Panel.Judgment(each.id(), expert, each.read("1|2|3"))));
    }
    return opening(
        model,
        new Panel(Stream.of(experts).map(name -> new Panel.Expert(name, 1)).toList(), judgments));
  }

  private static Opening worksheet(String rows) {
    return opening(with(Model.empty("fmea"), "modes", MODES + rows));
  }

  private static Model<?> tree(String rows) {
    return with(Model.empty("tree"), "nodes", NODES + rows);
  }

  private static Model<?> with(Model<?> model, String table, String csv) {
    TableLayout layout = model.table(table).layout();
    return model.read(table, Records.of(Workbook.ofText(csv).sheetFor(layout), layout));
  }

  private static Opening opening(Model<?> model) {
    return opening(model, new Panel(List.of(), List.of()));
  }

  /** Its short list must be there, with every column that it names. */
  private static Opening opening(Model<?> model, Panel panel) {
    Result result = model.solve(panel, Map.of(), share -> {});
    Opening opening = result.answer();
    assertThat(result.table(opening.table()).orElseThrow().columns())
        .extracting(Table.Column::key)
        .containsAll(opening.columns());
    return opening;
  }
}
