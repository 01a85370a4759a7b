package org.gridpanel.assets.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.record.chain.Change;
import org.junit.jupiter.api.Test;

/** The figures are those of the six worked assets. */
class AssetDetailTest {
  private final List<Asset> six = ExampleFleet.six();

  @Test
  void aCollarIsNamedWhereItDecides() {
    List<ScoreSteps.Step> steps = detail(six.get(3)).steps();
    assertThat(steps)
        .extracting(ScoreSteps.Step::title)
        .containsExactly("Age", "Readings", "Limit", "Failures", "Risk");
    assertThat(steps.get(0).text()).startsWith("It is 43 years old");
    assertThat(steps.get(2).text()).contains("“Substantial” for leaks", "never better than 8.0");
    // 0.06771243 failures a year, of £250,000 each
    assertThat(steps.get(3).text()).endsWith("once in 15 years.");
    assertThat(steps.get(4).result()).isEqualTo("£17k a year");
  }

  @Test
  void aGivenHealthIsTheLastStepOfTheHealth() {
    ScoreSteps.Step given = detail(six.get(4)).steps().get(2);
    assertThat(given.text()).startsWith("A health of 5.0 to 7.0 for 2027, which was imported");
    assertThat(given.result()).isEqualTo("6.0");
  }

  @Test
  void missingAndOldReadingsAreMarked() {
    assertThat(detail(six.get(0)).readings()).hasSize(6).noneMatch(AssetDetail.InputReading::stale);
    assertThat(detail(six.get(1)).readings()).allMatch(AssetDetail.InputReading::stale);
    assertThat(detail(six.get(2)).readings()).allMatch(each -> each.reading() == null);
    assertThat(detail(six.get(2)).steps().get(1).text()).startsWith("It has no readings");
  }

  @Test
  void aRevisionNamesOnlyWhatChanged() {
    Asset after = six.get(3).toBuilder().station("North").figures(OwnFigures.NONE).build();
    assertThat(AssetFacts.changes(six.get(3), after, "GBP"))
        .containsExactly(
            new Change("Station", "", "North"),
            new Change("Cost of a failure", "£200,000 to £300,000", ""));
  }

  private static AssetDetail detail(Asset asset) {
    return AssetDetail.of(asset, new AssetScorer(ExampleFleet.BASIS), List.of());
  }
}
