package org.gridpanel.method.fleet.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetRowsTest {
  private static final LocalDate TODAY = LocalDate.of(2027, 6, 1);

  /** The worked asset CB1: inspected on 4 May 2026, with “Some” for its housing. */
  private final Asset known =
      ExampleFleet.six().get(0).toBuilder().station("North").mustBy(2030).build();

  @Test
  void whatTheTableLacksOrLeavesBlankIsNotWiped() {
    assertThat(after(known, "installed,inspected,housing,health,retired", ",,,,")).isEqualTo(known);
    assertThat(after(known, "INSTALL_YEAR,EXPECTEDLIFE,REPLACECOST", "1 979,0,0.00"))
        .isEqualTo(known);
    assertThat(after(known, "must_by", "").mustBy()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "2020-01-01, Substantial, Some",
    "2026-05-04, None, None",
    "2027-01-01, None, None",
    "'', None, Some",
    "'', Substantial, Substantial"
  })
  void theNewerReadingCountsOrElseTheWorse(String inspected, String found, String kept) {
    assertThat(
            after(known, "inspected,housing", inspected + "," + found)
                .readings()
                .get("housing")
                .value())
        .isEqualTo(kept);
  }

  @Test
  void aPlaceholderDoesNotWipeAFigureThatWasTypedByHand() {
    Asset priced = after(known, "replace_cost,expected_life,customers", "70000,40,900");

    assertThat(after(priced, "REPLACECOST,EXPECTEDLIFE,customers", "0.00,0,unknown"))
        .isEqualTo(priced);
    assertThat(after(priced, "replace_cost,expected_life,customers", ",,")).isEqualTo(known);
  }

  @Test
  void aNewUnitUnderAnOldNumberInheritsNoCondition() {
    Asset renewed = after(judged(), "installed", "2027");

    assertThat(renewed.readings()).isEmpty();
    assertThat(renewed.givenHealth()).isEmpty();
    assertThat(after(judged(), "installed", "1997").toBuilder().installed(1979).build())
        .isEqualTo(judged());
  }

  @Test
  void anUndatedReadingEndsThePanelsJudgementOnlyIfItHasGotWorse() {
    assertThat(after(judged(), "housing", "Some")).isEqualTo(judged());
    assertThat(after(judged(), "housing", "Substantial").givenHealth()).isEmpty();
  }

  @Test
  void anOldExportMakesNoReadingYounger() {
    Asset since = after(known, "inspected,leaks", "2027-05-01,Some");

    assertThat(after(since, "inspected,housing", "2027-01-01,Some")).isEqualTo(since);
  }

  private Asset judged() {
    var good =
        new GivenHealth(new Interval(3, 4), 2026, LocalDate.of(2026, 9, 1), FigureSource.UTILITY);
    return known.toBuilder().judged(good).build();
  }

  @Test
  void onlyAChangedScoreOverrulesThePanel() {
    var old = new GivenHealth(Interval.of(4), 2026, LocalDate.of(2026, 7, 1), FigureSource.UTILITY);
    var judged =
        new GivenHealth(new Interval(6, 8), 2026, LocalDate.of(2026, 9, 1), FigureSource.UTILITY);
    Asset rated = known.toBuilder().health(old).judged(judged).build();
    assertThat(after(rated, "health", "4").givenHealth()).contains(judged);
    assertThat(after(rated, "health", "5").givenHealth())
        .contains(new GivenHealth(Interval.of(5), 2027, TODAY, FigureSource.UTILITY));
  }

  @Test
  void aConditionInWordsHidesNoFailingPartAndItsMappingCanBeCorrected() {
    // Substantial leaks have a collar of 8.
    Asset good =
        after(
            known,
            "inspected,condition,leaks",
            "2027-01-01,Fine,Substantial",
            "condition:Fine=Good");
    assertThat(good.givenHealth().orElseThrow().range()).isEqualTo(Interval.of(8));
    Asset corrected =
        after(
            good,
            "inspected,condition,leaks",
            "2027-01-01,Fine,Substantial",
            "condition:Fine=leaks: None");
    assertThat(corrected.givenHealth()).isEmpty();
    assertThat(corrected.readings().get("leaks").value()).isEqualTo("Substantial");
  }

  @Test
  void aStatusRetiresAnAssetOnceAndCanBringItBack() {
    Asset retired = known.toBuilder().retired(LocalDate.of(2026, 1, 1)).build();
    assertThat(after(known, "status", "Scrapped").retired()).isEqualTo(TODAY);
    assertThat(after(retired, "status", "Scrapped")).isEqualTo(retired);
    assertThat(after(retired, "status", "Operating")).isEqualTo(known);
  }

  @ParameterizedTest
  @CsvSource({
    "class, 33kV CB, 33 kV breaker",
    "class, TX, 33 kV transformer",
    "class, 66kV transformer, ''",
    "class, Air blast, ''",
    "housing, Severe corrosion, Substantial",
    "leaks, Minor weep, Slight",
    "condition, Fair, Worn",
    "condition, Very poor, End of life"
  })
  void aLikelyMeaningIsSuggested(String field, String value, String meaning) {
    assertThat(Suggestions.of(ExampleFleet.BASIS, new ValueMapping.Term(field, "", value)))
        .isEqualTo(meaning);
  }

  private static Asset after(Asset before, String headers, String cells, String... rules) {
    Sheet sheet =
        Workbook.ofText("asset,class," + headers + "\nCB1,33 kV breaker," + cells).sheets().get(0);
    Records records = Records.of(sheet, AssetFile.layout(ExampleFleet.BASIS));
    return new AssetRows(records, ExampleFleet.BASIS, ValueMapping.of(List.of(rules), null), TODAY)
        .asset(records.row(0), before)
        .orElseThrow();
  }
}
