package org.gridpanel.assets.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.Renames;
import org.gridpanel.method.fleet.format.AssetColumns;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.ValueMapping;
import org.junit.jupiter.api.Test;

class ImportMemoryTest {
  private static final RiskBasis BASIS = ExampleFleet.BASIS;

  /** The other system's “Some” is our “Substantial”, and its column OIL holds the leaks. */
  private final ImportMemory memory =
      new ImportMemory(
          List.of(use("OIL", "leaks"), use("health", "health")),
          List.of(ValueMapping.Rule.parse("leaks:Some=Substantial")),
          Map.of());

  @Test
  void anotherSystemsWordsDoNotHoldForTheRegistersOwnExport() {
    assertThat(read(memory, BASIS, "leaks", "Some").readings().get("leaks").value())
        .isEqualTo("Substantial");

    Asset back = read(memory, BASIS, "leaks,health,risk_lower,risk_upper", "Some,6,1,2");
    assertThat(back.readings().get("leaks").value()).isEqualTo("Some");
    assertThat(back.health()).isNull();
  }

  @Test
  void aColumnStillFeedsItsInputAfterThatIsRenamed() {
    AssetClass kind = BASIS.named("33 kV breaker").orElseThrow();
    ConditionInput leaks = kind.input("leaks").orElseThrow();
    RiskBasis basis =
        BASIS.with(
            List.of(
                kind.with(
                    List.of(new ConditionInput("seals", leaks.group(), leaks.levels())),
                    Map.of())));
    var renames = new Renames(kind.name(), kind.name(), Map.of("leaks", "seals"), Map.of());
    ImportMemory after = RenamedMeanings.followed(memory, renames, basis);

    for (String header : List.of("OIL", "Leaks")) {
      assertThat(read(after, basis, header, "Some").readings())
          .containsExactly(Map.entry("seals", new Asset.Reading("Substantial", null)));
    }
  }

  private static ImportMemory.ColumnRule use(String header, String key) {
    return new ImportMemory.ColumnRule(
        ImportKind.ASSETS, new ReadOptions.Choice(ReadOptions.Topic.USE, header, key));
  }

  private static Asset read(ImportMemory memory, RiskBasis basis, String headers, String cells) {
    Sheet sheet =
        Workbook.ofText("asset,class," + headers + "\nA,33 kV breaker," + cells).sheets().get(0);
    TableLayout layout = AssetFile.layout(basis);
    ColumnMapping mapping =
        AssetColumns.guess(
            sheet,
            layout,
            basis,
            memory.columnsFor(ImportKind.ASSETS, sheet, layout, ReadOptions.NONE));
    ValueMapping values = memory.valuesFor(sheet, mapping, ValueMapping.NONE);
    return AssetFile.read(
            Records.of(sheet, layout, mapping), basis, values, LocalDate.of(2027, 6, 1))
        .get(0);
  }
}
