package org.gridpanel.method.hindsight.failures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.work.WorkedFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rates are those of the worked assets, as another program gave them. */
class FailureTallyTest {
  private static final DayRange YEAR =
      new DayRange(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31));
  private static final double CB1 = 0.02471005;
  private static final double AT_5_5 = 0.01348350;
  private static final double AS_NEW = 0.00635560;

  private final WorkedFleet fleet = new WorkedFleet();

  private ServiceLife life(int id) {
    return new ServiceLife(
        fleet.asset(id), fleet.earlier(id), ServiceLife.scorers(ExampleFleet.BASIS));
  }

  private FailureTally tally(int... ids) {
    var tally = new FailureTally(YEAR);
    IntStream.of(ids).forEach(id -> tally.expect(life(id)));
    return tally;
  }

  private double expected(int... ids) {
    return tally(ids).result(ExampleFleet.BASIS).all().expected().recorded();
  }

  @ParameterizedTest // SciPy: chi2.ppf(0.025, 2n) / 2 and chi2.ppf(0.975, 2n + 2) / 2
  @CsvSource({
    "0,0,3.688879454",
    "1,0.025317808,5.571643391",
    "5,1.623486390,11.668332079",
    "100,81.363991251,121.626793792"
  })
  void theIntervalIsTheExactOne(int observed, double lower, double upper) {
    Interval interval = new FailureCount(1, CaseRange.ZERO, observed).interval();
    assertThat(interval.lower()).isCloseTo(lower, within(1e-7));
    assertThat(interval.upper()).isCloseTo(upper, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "0.16,0,TOO_EARLY",
    "5,5,TOO_EARLY",
    "100,100,AS_EXPECTED",
    "81,100,MORE",
    "122,100,FEWER",
    "3.7,0,FEWER"
  })
  void aVerdictNeedsEvidence(double expected, int observed, FailureCount.Verdict verdict) {
    assertThat(new FailureCount(1, new CaseRange(expected, expected, expected), observed).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void theHeadlineNamesAClassThatIsOffWhereTheWholeCannotBeTold() {
    var cables = new FailureCount(10, new CaseRange(0.2, 0.2, 0.2), 3);
    var whole = new FailureCount(500, new CaseRange(4, 4, 4), 5);
    var ofClass =
        new FailureHindsight.OfClass(
            "Cable", cables, Refit.of(0.001, cables).orElseThrow(), CostCount.NONE);
    assertThat(new FailureHindsight(YEAR, whole, List.of(ofClass), List.of(), 0, 0).headline())
        .isEqualTo(
            "The class “Cable” failed more often than expected."
                + " For the whole register it is too early to tell.");
  }

  @Test
  void aYearOfTheWorkedAssetsExpectsTheSumOfTheirRates() {
    assertThat(expected(1, 2, 3, 4, 5, 6))
        .isCloseTo(CB1 + 0.01670577 + AT_5_5 + 0.06771243 + 0.03233681 + 0.00148202, within(1e-7));
    CaseRange cases = tally(3).result(ExampleFleet.BASIS).all().expected();
    assertThat(cases.lower()).isCloseTo(525.92 / 60467, within(1e-7));
    assertThat(cases.upper()).isCloseTo(3740.06 / 60467, within(1e-7));
  }

  @Test
  void aReplacementPartsTheYearAndOneTakenBackDoesNot() {
    fleet.replace("J1", 1, "2027-03-31", "");
    assertThat(expected(1, 7)).isCloseTo((90 * CB1 + 275 * AS_NEW) / 365, within(1e-7));
    fleet.replace("J1", 1, null, "");
    assertThat(expected(1, 7)).isCloseTo(CB1, within(1e-7));
  }

  @Test
  void aFailureCountsInTheBandThatItsAssetWasInThen() {
    fleet.refurbish("J1", 1, "2027-04-01");
    assertThat(expected(1)).isCloseTo((90 * CB1 + 275 * AT_5_5) / 365, within(1e-7));
    FailureTally tally = tally(1);
    tally.observe(life(1), LocalDate.of(2027, 2, 1), 70_000.0);
    tally.observe(life(1), LocalDate.of(2027, 4, 1), null);
    tally.observe(life(1), LocalDate.of(2027, 4, 2), 50_000.0);
    tally.observe(life(1), LocalDate.of(2028, 1, 1), 1.0);
    FailureHindsight found = tally.result(ExampleFleet.BASIS);
    assertThat(found.bands())
        .extracting(each -> each.name() + " " + each.count().observed())
        .containsExactly("Worn 1", "Poor 2");
    assertThat(found.costs())
        .isEqualTo(new CostCount(2, 1, 1, new CaseRange(120_934, 120_934, 120_934), 120_000));
  }

  @Test
  void anInspectionHoldsFromItsDayAndACorrectionFromTheStart() {
    String header = "asset,class,inspected,housing,leaks,mechanism,partial_discharge\n";
    fleet.read(header + "CB2,33 kV breaker,2027-04-01,Substantial,Slight,Some,Medium");
    fleet.read(header + "CB2,33 kV breaker,2027-04-01,Some,Slight,Some,Medium");
    // It is now read as CB1 is, and is as old.
    assertThat(expected(2)).isCloseTo((90 * 0.01670577 + 275 * CB1) / 365, within(1e-7));
  }

  @Test
  void whatCannotBeScoredIsCountedBeside() {
    fleet.put(Asset.builder("X", "33 kV breaker").build());
    FailureTally tally = tally(1, 7);
    tally.observe(life(7), LocalDate.of(2027, 2, 1), null);
    assertThat(tally.result(ExampleFleet.BASIS))
        .extracting(
            FailureHindsight::unscored,
            FailureHindsight::uncounted,
            found -> found.all().observed())
        .containsExactly(1, 1, 0);
  }

  @ParameterizedTest
  @CsvSource({"20,40,0.002", "20,0,0.000184"})
  void aRefitThatWasTakenIsNotOfferedAgain(double expected, int observed, double offered) {
    assertThat(
            Refit.of(0.001, new FailureCount(1, new CaseRange(expected, 0, 0), observed))
                .orElseThrow()
                .offered())
        .isEqualTo(offered);
    var then = new FailureCount(1, new CaseRange(expected * offered / 0.001, 0, 0), observed);
    assertThat(Refit.of(offered, then).orElseThrow().offered()).isNull();
  }

  @Test
  void recordingBeginsWithItsYearUnlessThatWasTooQuiet() {
    LocalDate first = LocalDate.of(2027, 10, 1);
    assertThat(DayRange.recordingBegan(first, 0.2)).isEqualTo("2027-01-01");
    assertThat(DayRange.recordingBegan(first, 15)).isEqualTo(first);
  }
}
