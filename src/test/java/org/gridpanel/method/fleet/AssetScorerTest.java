package org.gridpanel.method.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpanel.core.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class AssetScorerTest {
  private final AssetScorer scorer = new AssetScorer(ExampleFleet.BASIS);

  /** Tables 237 and 240 of CNAIM 2.1. */
  @ParameterizedTest
  @CsvSource({
    "1.23, 0.006356, 0.1291",
    "4.25, 0.007297, 0.6052",
    "6, 0.016731, 1.2054",
    "7.25, 0.027096, 1.7886",
    "9, 0.047875, 2.5091"
  })
  void theStandardsTablesComeOutToEveryPrintedDigit(
      double health, double failures, double discounted) {
    var curve = HealthCurve.slowed(health, Math.log(11) / 50);
    var score = new CaseScore(50, health, List.of(), 1, health, curve, 0.000223, 1);
    assertThat(score.failures(0)).isCloseTo(failures, within(5e-7));
    assertThat(score.longTermRisk(0.035)).isCloseTo(discounted, within(5e-5));
  }

  /** The worked assets of the method's specification. */
  @ParameterizedTest
  @CsvSource({
    "0, 6.995762, 6.995762, 6.995762, 0.02471005, 1494.14, 1494.14, 1494.14, 10.092132, 112944.55",
    "1, 5.996367, 5.996367, 9.771858, 0.01670577, 1010.15, 1010.15, 3610.75, 8.467164, 80369.61",
    "2, 5.5, 4.583333, 9.9, 0.01348350, 815.31, 525.92, 3740.06, 7.479535, 54549.62",
    "3, 8, 8, 8, 0.06771243, 16928.11, 13542.49, 20313.73, 12.296323, 1181407.93",
    "4, 6, 5, 7, 0.03233681, 4363.34, 2789.32, 6454.23, 9.388546, 452528.33",
    "5, 0.703075, 0.703075, 0.703075, 0.00148202, 108.43, 108.43, 108.43, 0.934031, 2102.72"
  })
  void theSixWorkedAssets(ArgumentsAccessor row) {
    AssetScore score = scorer.score(ExampleFleet.six().get(row.getInteger(0))).orElseThrow();
    assertRange(score.health(0), row.getDouble(1), row.getDouble(2), row.getDouble(3), 5e-7);
    assertThat(score.failures(0).recorded()).isCloseTo(row.getDouble(4), within(5e-9));
    assertRange(score.risk(0), row.getDouble(5), row.getDouble(6), row.getDouble(7), 0.005);
    assertThat(score.health(10).recorded()).isCloseTo(row.getDouble(8), within(5e-7));
    assertThat(score.recorded().longTermRisk(0.035)).isCloseTo(row.getDouble(9), within(0.005));
  }

  @Test
  void theExampleRegisterAddsUpAlsoAfterAssetsWereTakenOutAndPutBack() {
    var first = new PortfolioTally(scorer);
    ExampleFleet.whole().forEach(first::add);
    ExampleFleet.six().forEach(first::add);
    var second = new PortfolioTally(scorer, first.portfolio());
    ExampleFleet.six().forEach(second::remove);
    Portfolio portfolio = second.portfolio();
    assertThat(IntStream.rangeClosed(1, 5).map(portfolio.years().get(0)::count))
        .containsExactly(210, 103, 61, 28, 78);
    assertRange(portfolio.risk(), 2_117_456, 1_844_131, 2_972_843, 0.5);
  }

  @Test
  void aGivenHealthIsCarriedForwardUntilALaterInspection() {
    Asset given = ExampleFleet.six().get(4);
    var later = new AssetScorer(ExampleFleet.BASIS.in(2037));
    assertThat(later.score(given).orElseThrow().health(0).recorded())
        .isCloseTo(9.388546, within(5e-7));
    Asset inspected =
        given.toBuilder()
            .readings(Map.of("trip_time", new Asset.Reading("Pass", LocalDate.of(2036, 5, 1))))
            .build();
    // At 47 of 50 years: 0.5 * 11^(47/50).
    assertThat(later.score(inspected).orElseThrow().health(0).recorded())
        .isCloseTo(0.5 * Math.pow(11, 0.94), within(1e-9));
  }

  @Test
  void anAssetWithoutAYearOrARetiredOneIsCountedButNotScored() {
    Asset asset = ExampleFleet.six().get(0);
    var tally = new PortfolioTally(scorer);
    tally.add(asset.toBuilder().installed(null).build());
    tally.add(asset.toBuilder().retired(LocalDate.of(2026, 1, 1)).build());
    assertThat(tally.portfolio())
        .extracting(Portfolio::scored, Portfolio::unscored, Portfolio::retired, Portfolio::risk)
        .containsExactly(0, 1, 1, CaseRange.ZERO);
  }

  @ParameterizedTest
  @CsvSource({"80, 0", "50, 1", "40.5, 1", "40, 2", "Fair, 1", "Bad, -1"})
  void aMeasuredNumberPicksItsReadingAlsoWhereLessIsWorse(String value, int place) {
    var strength =
        new ConditionInput(
            "breakdown",
            "oil",
            List.of(
                new ConditionInput.Level("Good", 1, 10, 0.5, null),
                new ConditionInput.Level("Fair", 1.1, 10, 0.5, 50.0),
                new ConditionInput.Level("Poor", 1.3, 10, 0.5, 40.0)));
    assertThat(strength.placeOf(value)).isEqualTo(place);
  }

  @Test
  void factsComeBackFromTheirJson() {
    for (Asset asset : ExampleFleet.six()) {
      assertThat(Json.read(Json.write(asset), Asset.class)).isEqualTo(asset);
    }
    assertThat(Json.read(Json.write(ExampleFleet.BASIS), RiskBasis.class))
        .isEqualTo(ExampleFleet.BASIS);
  }

  private static void assertRange(
      CaseRange found, double recorded, double lower, double upper, double slack) {
    assertThat(new double[] {found.recorded(), found.lower(), found.upper()})
        .containsExactly(new double[] {recorded, lower, upper}, within(slack));
  }
}
