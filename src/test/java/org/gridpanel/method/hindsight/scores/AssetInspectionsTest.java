package org.gridpanel.method.hindsight.scores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** CB1's readings give the method's worked health for 2027. */
class AssetInspectionsTest {
  private static final Instant ANSWERED = Instant.parse("2027-01-10T09:00:00Z");
  private static final Asset CB1 = ExampleFleet.six().get(0);

  private final List<AssetInspections.Facts> history = new ArrayList<>();

  @BeforeEach
  void start() {
    history.add(new AssetInspections.Facts(CB1, ANSWERED.minusSeconds(60), ExampleFleet.BASIS));
  }

  @Test
  void theFirstFullInspectionCountsWithoutAnyGivenHealth() {
    assertThat(found()).isEmpty();
    Map<String, Asset.Reading> part = new HashMap<>(CB1.readings());
    part.put("leaks", new Asset.Reading("Substantial", LocalDate.parse("2027-02-01")));
    record(CB1.toBuilder().readings(part).build());
    assertThat(found()).isEmpty();
    record(inspected("2027-03-01", "Slight").toBuilder().health(given("2027-04-01")).build());
    record(inspected("2029-03-01", "Substantial"));
    assertThat(found().orElseThrow().health()).isCloseTo(6.995762, within(1e-6));
    assertThat(found().orElseThrow().year()).isEqualTo(2027);
  }

  @Test
  void aCorrectionOfAReadingOrOfItsDayCounts() {
    record(inspected("2027-03-01", "Substantial"));
    assertThat(found().orElseThrow().health()).isGreaterThanOrEqualTo(8);
    record(inspected("2027-03-01", "Slight"));
    assertThat(found().orElseThrow().health()).isCloseTo(6.995762, within(1e-6));
    record(inspected("2026-12-01", "Slight"));
    assertThat(found()).isEmpty();
  }

  @Test
  void anInspectionOnTheDayCountsOnlyIfItWasRecordedAfterTheAnswer() {
    record(inspected("2027-01-10", "Slight"));
    assertThat(found()).isPresent();
    assertThat(new AssetInspections(history).after(ANSWERED.plusSeconds(3600), CB1, 2027))
        .isEmpty();
  }

  @Test
  void onlyWorkBeforeTheInspectionVoidsIt() {
    Asset seen = inspected("2027-03-01", "Slight");
    record(seen);
    record(refurbished(seen, "2027-02-01"));
    assertThat(found()).isEmpty();
    record(refurbished(seen, "2027-04-01"));
    assertThat(found()).isPresent();
    record(seen.toBuilder().retired(LocalDate.parse("2027-02-01")).build());
    assertThat(found()).isEmpty();
    record(seen.toBuilder().retired(LocalDate.parse("2027-04-01")).build());
    assertThat(found()).isPresent();
  }

  @Test
  void aLaterChangeOfTheClassLeavesWhatWasFound() {
    Asset seen = inspected("2027-03-01", "Slight");
    record(seen);
    history.add(
        new AssetInspections.Facts(
            seen.toBuilder().station("Elsewhere").build(),
            ANSWERED.plusSeconds(600),
            ExampleFleet.BASIS.with(List.of())));
    assertThat(found().orElseThrow().health()).isCloseTo(6.995762, within(1e-6));
  }

  @Test
  void aRangeIsCarriedForwardAsAGivenHealthIsButNotPastTen() {
    Asset cb5 = ExampleFleet.six().get(4);
    AssetScore score = new AssetScorer(ExampleFleet.BASIS).score(cb5).orElseThrow();
    Interval later = AssetInspections.carried(new Interval(6, 9), cb5, score, 2027, 2037);
    // The worked CB5 goes from 6 to 9.388546 in ten years.
    assertThat(later.lower()).isCloseTo(9.388546, within(1e-6));
    assertThat(later.upper()).isEqualTo(10);
  }

  private void record(Asset asset) {
    history.add(
        new AssetInspections.Facts(
            asset, ANSWERED.plusSeconds(history.size()), ExampleFleet.BASIS));
  }

  private Optional<AssetInspections.Found> found() {
    return new AssetInspections(history).after(ANSWERED, CB1, 2027);
  }

  private static GivenHealth given(String day) {
    return new GivenHealth(Interval.of(2), 2027, LocalDate.parse(day), FigureSource.UTILITY);
  }

  private static Asset inspected(String when, String leaks) {
    LocalDate day = LocalDate.parse(when);
    Map<String, Asset.Reading> readings = new HashMap<>();
    CB1.readings()
        .forEach((input, old) -> readings.put(input, new Asset.Reading(old.value(), day)));
    readings.put("leaks", new Asset.Reading(leaks, day));
    return CB1.toBuilder().inspected(day).readings(readings).build();
  }

  private static Asset refurbished(Asset asset, String day) {
    var done = new AssetWork.Refurbishment("job", LocalDate.parse(day), null);
    return asset.toBuilder().work(AssetWork.NONE.refurbished(List.of(done))).build();
  }
}
