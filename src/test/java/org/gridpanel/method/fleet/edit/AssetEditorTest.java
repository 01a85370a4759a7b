package org.gridpanel.method.fleet.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import java.time.LocalDate;
import java.util.Map;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.Starters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetEditorTest {
  private static final LocalDate TODAY = LocalDate.of(2027, 3, 1);

  private final AssetEditor editor = new AssetEditor(ExampleFleet.BASIS, TODAY);
  private final Asset cb1 = ExampleFleet.six().get(0);

  @Test
  void aCorrectionTouchesNoOtherFactOfAnyExampleAsset() {
    for (Asset asset : Iterables.concat(ExampleFleet.six(), ExampleFleet.whole())) {
      assertThat(editor.change(asset, Map.of("asset", "New tag")))
          .isEqualTo(asset.toBuilder().tag("New tag").build());
    }
  }

  @Test
  void aCorrectedDateIsThatOfItsOwnReadingsOnly() {
    Asset inspected = editor.inspect(cb1, LocalDate.of(2027, 2, 1), Map.of("Leaks", "some"));

    Asset corrected = editor.change(inspected, Map.of("inspected", "2027-01-02"));

    assertThat(corrected.readings())
        .containsEntry("leaks", new Asset.Reading("Some", LocalDate.of(2027, 1, 2)))
        .containsEntry("housing", new Asset.Reading("Some", LocalDate.of(2026, 5, 4)));
  }

  @Test
  void aTypedHealthGoesBeforeThePanelsUntilItIsWithdrawnOrAnInspectionFollows() {
    var panel =
        new GivenHealth(
            new Interval(3, 4), 2027, TODAY, new FigureSource(FigureSource.Kind.PANEL, null));
    Asset given = editor.change(cb1.toBuilder().judged(panel).build(), Map.of("health", "5 to 7"));

    assertThat(given.givenHealth().map(GivenHealth::range)).contains(new Interval(5, 7));
    assertThat(editor.change(given, Map.of("health", "")).givenHealth()).contains(panel);
    assertThat(editor.change(given, Map.of("health", "", "judged", "")).givenHealth()).isEmpty();
    LocalDate later = TODAY.plusDays(9);
    assertThat(
            new AssetEditor(ExampleFleet.BASIS, later)
                .inspect(given, later, Map.of("leaks", "None"))
                .givenHealth())
        .isEmpty();
  }

  @Test
  void aMeasuredNumberIsKeptAndPicksItsReading() {
    RiskBasis basis =
        new ClassEditor(ExampleFleet.BASIS)
            .addInput("33 kV breaker", Starters.READY_MADE.get(0))
            .basis();

    Asset gassing =
        new AssetEditor(basis, TODAY).inspect(cb1, TODAY, Map.of("hydrogen_ppm", "1000,5"));

    assertThat(gassing.readings())
        .containsEntry("hydrogen_ppm", new Asset.Reading("1000.5", TODAY));
    // Over the last threshold, where the collar is 8.
    assertThat(new AssetScorer(basis).score(gassing).orElseThrow().health(0).recorded())
        .isGreaterThanOrEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({
    "installed, 2028, before it was installed",
    "retired, 2027-06-01, in the future",
    "inspected, 1970-01-01, before it was installed",
    "inspected, May, is no day",
    "judged, 5, Only a panel",
    "health, 11, from 0.5 to 10",
    "class, Cable, no class",
    "reading:leaks, Wet, no reading",
    "customers, 22.000, two numbers"
  })
  void aWrongFactIsRefusedWithItsCause(String key, String typed, String cause) {
    assertThatThrownBy(() -> editor.change(cb1, Map.of(key, typed)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anOlderInspectionDoesNotReplaceALaterReading() {
    assertThatThrownBy(() -> editor.inspect(cb1, LocalDate.of(2020, 1, 1), Map.of("leaks", "None")))
        .hasMessageContaining("later reading");
  }
}
