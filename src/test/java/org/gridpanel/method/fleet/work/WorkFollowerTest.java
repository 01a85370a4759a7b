package org.gridpanel.method.fleet.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.FigureSource;
import org.junit.jupiter.api.Test;

class WorkFollowerTest {
  private static final String HEADER = "asset,class,installed,status,inspected,housing,must_by\n";

  private final WorkedFleet fleet = new WorkedFleet();

  private AssetScore score(int id) {
    return new AssetScorer(ExampleFleet.BASIS).score(fleet.asset(id)).orElseThrow();
  }

  @Test
  void aSuccessorTakesThePlaceAndTheTagButNothingOfTheOldAssetsState() {
    Asset old = fleet.asset(4).toBuilder().station("North").family("Oil").mustBy(2028).build();
    fleet.put(old);
    fleet.replace("J1", 4, "2027-03-31", "");

    assertThat(fleet.asset(4).tag()).isEqualTo("CB4 (replaced 2027)");
    assertThat(fleet.asset(4).retired()).isEqualTo("2027-03-31");
    assertThat(fleet.asset(7).toBuilder().work(null).build())
        .isEqualTo(
            Asset.builder("CB4", "132 kV breaker")
                .id(7)
                .station("North")
                .installed(2027)
                .figures(old.figures())
                .build());
    assertThat(AssetWork.of(fleet.asset(4)).kin()).containsExactly(7);
    assertThat(AssetWork.of(fleet.asset(7)).kin()).containsExactly(4);
    assertThat(score(7).health(0).recorded()).isEqualTo(0.5);
  }

  @Test
  void aSuccessorCountsAsNewUntilItsFirstInspectionIsDue() {
    int every = (int) new AssetScorer(ExampleFleet.BASIS).classOf(fleet.asset(4)).inspectEvery();
    fleet.replace("J1", 4, "2027-03-31", "");
    assertThat(score(7).health(0)).isEqualTo(new CaseRange(0.5, 0.5, 0.5));
    assertThat(score(7).isIncomplete()).isFalse();

    fleet.replace("J1", 4, (2027 - every) + "-01-01", "");
    assertThat(score(7).health(0).upper()).isLessThan(1);

    fleet.replace("J1", 4, (2026 - every) + "-12-31", "");
    assertThat(score(7).health(0).upper()).isGreaterThanOrEqualTo(3);
    assertThat(score(7).isIncomplete()).isTrue();
  }

  @Test
  void neitherTheSameJobNorAnotherReplacesAnAssetTwice() {
    fleet.replace("J1", 1, "2027-03-31", "");
    List<Asset> once = fleet.all();
    fleet.replace("J1", 1, "2027-03-31", "");
    fleet.replace("J2", 1, "2027-05-01", "X");
    fleet.replace("J2", 1, null, "");
    assertThat(fleet.all()).isEqualTo(once);
  }

  @Test
  void takingItBackRestoresTheOldAssetAndDoingItAgainUsesTheSameSuccessor() {
    Asset old = fleet.asset(1);
    fleet.replace("J1", 1, "2027-03-31", "");
    fleet.replace("J1", 1, null, "");
    assertThat(fleet.asset(1).toBuilder().work(null).build()).isEqualTo(old);
    assertThat(fleet.asset(7).tag()).isEqualTo("CB1 (never installed)");
    assertThat(fleet.asset(7).retired()).isNotNull();

    fleet.replace("J1", 1, "2027-06-01", "N1");
    assertThat(List.of(fleet.asset(1).tag(), fleet.asset(7).tag())).containsExactly("CB1", "N1");
    fleet.replace("J1", 1, "2027-06-01", "");
    fleet.replace("J1", 1, "2028-01-10", "");
    assertThat(fleet.lastId()).isEqualTo(7);
    assertThat(fleet.asset(1).tag()).isEqualTo("CB1 (replaced 2028)");
    assertThat(fleet.asset(7))
        .extracting(Asset::tag, Asset::installed, Asset::retired)
        .containsExactly("CB1", 2028, null);
    // It is dated after the register's year, and counts as new.
    assertThat(score(7).health(0).recorded()).isEqualTo(0.5);
  }

  @Test
  void aStaleExportUndoesNothingAndAFreshOneUpdatesTheSuccessor() {
    fleet.replace("J1", 6, "2027-03-31", "");
    fleet.replace("J2", 1, "2027-03-31", "N1");
    List<Asset> done = fleet.all();

    assertThat(
            fleet.read(
                HEADER
                    + "CB6,11 kV breaker,2015,Decommissioned,2026-03-02,Some,2028\n"
                    + "CB1,33 kV breaker,1979,Operating,2026-05-04,Some,"))
        .hasSize(2);
    fleet.read(HEADER + "CB6,11 kV breaker,2027,Operating,2026-03-02,Some,2028");
    fleet.read("asset,class,housing\nCB6,11 kV breaker,Some");
    assertThat(fleet.all()).isEqualTo(done);

    assertThat(fleet.read(HEADER + "CB6,11 kV breaker,2027,Operating,2027-10-01,Slight,"))
        .isEmpty();
    assertThat(fleet.asset(7).readings()).containsOnlyKeys("housing");
  }

  @Test
  void aSuccessorThatAnImportBroughtInIsNotDoubled() {
    fleet.read(
        "asset,class,installed,status\nN1,33 kV breaker,2027,Operating\n"
            + "CB4,132 kV breaker,1984,Decommissioned\nN4,132 kV breaker,2027,Operating");
    fleet.replace("J1", 1, "2027-03-31", "n1");
    fleet.replace("J4", 4, "2027-03-31", "");
    assertThat(fleet.lastId()).isEqualTo(8);
    assertThat(AssetWork.of(fleet.asset(1)).kin()).containsExactly(7);
    assertThat(AssetWork.of(fleet.asset(4)).kin()).containsExactly(8);

    fleet.replace("J1", 1, null, "");
    assertThat(fleet.asset(7))
        .extracting(Asset::tag, Asset::retired, Asset::work)
        .containsExactly("N1", null, null);
  }

  @Test
  void anAssetThatAnImportWroteItsSuccessorOverIsPartedFromIt() {
    Asset old = fleet.asset(1);
    fleet.read(HEADER + "CB1,33 kV breaker,2027,Operating,2027-10-01,Slight,");
    fleet.replace("J1", 1, "2027-03-31", "");
    assertThat(fleet.asset(1).installed()).isEqualTo(1979);
    assertThat(fleet.asset(1).readings()).isEqualTo(old.readings());
    assertThat(fleet.asset(7).tag()).isEqualTo("CB1");
    assertThat(fleet.asset(7).readings()).containsOnlyKeys("housing");
  }

  @Test
  void anotherAssetsTagAndADayBeforeTheInstallationAreRefused() {
    assertThatThrownBy(() -> fleet.replace("J1", 1, "2027-03-31", "CB2"))
        .hasMessageContaining("belongs to another asset");
    assertThatThrownBy(() -> fleet.replace("J1", 6, "2014-03-31", ""))
        .hasMessageContaining("before it was installed");
  }

  @Test
  void aRefurbishmentLeavesTheLesserHealthAndAgesAsAPlanReckons() {
    fleet.refurbish("J1", 1, "2027-03-31");
    fleet.refurbish("J5", 5, "2027-03-31");
    assertThat(score(1).health(0)).isEqualTo(new CaseRange(5.5, 5.5, 5.5));
    // Python: 5.5 * exp(log(11) / 50 / 1.5 * 10)
    assertThat(score(1).health(10).recorded()).isCloseTo(7.572077451, within(1e-9));
    assertThat(fleet.asset(5).health().range()).isEqualTo(new Interval(5, 5.5));
    assertThat(fleet.asset(5).health().source()).isEqualTo(FigureSource.WORK);
  }

  @Test
  void refurbishmentsAreTakenBackInAnyOrder() {
    Asset old = fleet.asset(5);
    fleet.refurbish("J1", 5, "2027-03-31");
    fleet.refurbish("J2", 5, "2027-09-30");
    fleet.refurbish("J1", 5, "2027-04-02");
    fleet.refurbish("J1", 5, null);
    assertThat(fleet.asset(5).health().date()).isEqualTo("2027-09-30");
    fleet.refurbish("J2", 5, null);
    assertThat(fleet.asset(5)).isEqualTo(old);
  }

  @Test
  void onlyALaterInspectionEndsARefurbishedHealth() {
    fleet.refurbish("J1", 1, "2027-03-31");
    assertThat(fleet.read("asset,class,health\nCB1,33 kV breaker,8")).hasSize(1);
    assertThat(score(1).health(0).recorded()).isEqualTo(5.5);
    fleet.read(HEADER + "CB1,33 kV breaker,1979,Operating,2027-10-01,Slight,");
    assertThat(score(1).given()).isNull();
  }

  @Test
  void aPartialInspectionBringsBackNoReadingFromBeforeTheRefurbishment() {
    fleet.refurbish("J1", 1, "2027-03-31");
    fleet.read(HEADER + "CB1,33 kV breaker,1979,Operating,2027-10-01,Slight,");

    assertThat(fleet.asset(1).readings()).hasSize(6);
    assertThat(score(1).missing()).isEqualTo(5);
    // Python: 0.5 * exp(log(11) / 50 * 48), since a slightly worn housing has the factor 1
    assertThat(score(1).health(0).recorded()).isCloseTo(4.996973, within(1e-6));
  }
}
