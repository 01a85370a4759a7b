package org.gridpanel.method.fleet.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.Starters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassEditorTest {
  private static final String BREAKER = "33 kV breaker";
  private static final RiskBasis BASIS = ExampleFleet.BASIS;

  private final ClassEditor editor = new ClassEditor(BASIS);

  @Test
  void aStarterStopsBeingOneWhenItIsChangedOrConfirmedAndNotWhenItIsRetyped() {
    // Four classes of seven figures, with 6, 6, 6 and 5 inputs.
    assertThat(BASIS.starters()).isEqualTo(51);

    RiskBasis after =
        editor
            .change(
                BREAKER,
                Map.of("expected_life", "45 to 55", "replace_cost", "55k"),
                List.of("k", "input:leaks"))
            .basis();

    assertThat(after.starters()).isEqualTo(48);
    assertThat(new ClassEditor(after).get(BREAKER).expectedLife()).isEqualTo(new Interval(45, 55));
    assertThat(new ClassEditor(after).get(BREAKER).starters()).contains("replace_cost");
  }

  @ParameterizedTest
  @CsvSource({"GBP", "EUR", "CHF", "SEK", "KWD", "JPY"})
  void whatAFormShowsIsReadBackUnchanged(String currency) {
    var odd =
        new ClassEditor(new RiskBasis(2027, 0.035, currency, BASIS.classes()))
            .change(
                BREAKER,
                Map.of(
                    "expected_life",
                    "48.3333333333 to 51.1250",
                    "k",
                    "1e-9",
                    "failure_cost",
                    "0 to 1234.5670",
                    "cost_per_customer",
                    "1.1250"),
                List.of())
            .basis();
    var again = new ClassEditor(odd);

    assertThat(
            again.change(BREAKER, ClassCells.of(again.get(BREAKER), currency), List.of()).basis())
        .isEqualTo(odd);
    assertThat(again.get(BREAKER).costPerCustomer()).isEqualTo(Interval.of(1.125));
  }

  @Test
  void everyFaultyFieldIsNamedAtOnce() {
    assertThatThrownBy(
            () ->
                editor.change(
                    BREAKER,
                    Map.of("expected_life", "long", "k", "", "replace_cost", "$5"),
                    List.of()))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.problems())
                    .map(Problem::place)
                    .containsExactlyInAnyOrder("Expected life", "k", "Cost of replacing"));
    assertThatThrownBy(() -> editor.change(BREAKER, Map.of("colour", "red"), List.of()))
        .hasMessageContaining("no field");
    assertThatThrownBy(() -> editor.copy(BREAKER, Map.of("class", "11 KV breaker")))
        .hasMessageContaining("already");
  }

  @Test
  void readingsFollowASwapAndTheOneWithoutAPlaceIsReported() {
    var input =
        new ConditionInput("tank", "observed", List.of(level("Some", 1), level("Slight", 1.2)));
    BasisDraft draft =
        editor.changeInput(BREAKER, "housing", input, Map.of("Some", "Slight", "Slight", "Some"));
    AssetClass kind = new ClassEditor(draft.basis()).get(BREAKER);
    Asset cb1 = ExampleFleet.six().get(0);
    List<LostReading> lost = new ArrayList<>();

    Asset carried = draft.renames().carry(cb1, kind, lost::add);
    draft
        .renames()
        .carry(
            cb1.toBuilder().readings(Map.of("housing", new Asset.Reading("None", null))).build(),
            kind,
            lost::add);

    assertThat(carried.readings())
        .hasSize(6)
        .containsEntry("tank", new Asset.Reading("Slight", LocalDate.of(2026, 5, 4)));
    assertThat(lost).containsExactly(new LostReading(BREAKER, "housing", "None"));
  }

  @ParameterizedTest
  @CsvSource({"CLASSES, false", "CLASSES, true", "CONDITIONS, false", "CONDITIONS, true"})
  void aDownloadedTableImportsAsNoChangeAndConfirmsNothing(ClassTables table, boolean workbook) {
    RiskBasis basis = editor.addInput("33 kV transformer", Starters.READY_MADE.get(0)).basis();
    Download file = table.file(basis, workbook);

    assertThat(
            table.read(basis, records(table, Workbook.read(file.fileName(), file.bytes()))).basis())
        .isEqualTo(basis);
  }

  @Test
  void aTableLeavesTheClassesAndColumnsThatItLacksAlone() {
    var classes =
        new ClassEditor(
            ClassTables.CLASSES
                .read(
                    BASIS,
                    records(
                        ClassTables.CLASSES,
                        Workbook.ofText(
                            "class,expected_life,k,failure_cost,replace_cost,"
                                + "inspect_every\n"
                                + "33 KV"
                                + " breaker,40,0.000223,60467,55000,4")))
                .basis());
    var conditions =
        new ClassEditor(
            ClassTables.CONDITIONS
                .read(
                    BASIS,
                    records(
                        ClassTables.CONDITIONS,
                        Workbook.ofText("class,input,reading,factor\n33 kV breaker,oil,Good,1")))
                .basis());

    assertThat(classes.get(BREAKER).refurbishCost()).isEqualTo(26_000);
    assertThat(classes.get(BREAKER).inputs()).hasSize(6);
    assertThat(classes.basis().starters()).isEqualTo(50);
    assertThat(conditions.basis().classes())
        .map(kind -> kind.inputs().size())
        .containsExactly(6, 1, 6, 5);
    assertThatThrownBy(
            () ->
                ClassTables.CLASSES.read(
                    BASIS,
                    records(
                        ClassTables.CLASSES,
                        Workbook.ofText(
                            ""
                                + "class,expected_life,k,failure_cost,replace_cost,"
                                + "inspect_every\n"
                                + "Cable,40,0.001,€9k,5,4"))))
        .hasMessageContaining("never mixed");
  }

  private static Records records(ClassTables table, Workbook file) {
    return Records.of(file.sheetFor(table.layout()), table.layout());
  }

  private static ConditionInput.Level level(String reading, double factor) {
    return new ConditionInput.Level(reading, factor, 10, 0.5, null);
  }
}
