package org.gridpanel.assets.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.AssetColumns;
import org.gridpanel.method.fleet.format.AssetFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportColumnsTest {
  private static final RiskBasis BASIS = ExampleFleet.BASIS;
  private final AssetScorer scorer = new AssetScorer(BASIS);

  @ParameterizedTest
  @CsvSource({"six.csv", "six.xlsx", "whole.csv", "whole.xlsx"})
  void anExportReadsBackAsTheSameFacts(String name) throws IOException {
    List<Asset> assets =
        (name.startsWith("six") ? ExampleFleet.six() : ExampleFleet.whole())
            .stream()
                .map(
                    asset ->
                        asset.toBuilder()
                            .id(0)
                            .name("=" + asset.tag())
                            .family("A; \"B\"")
                            .attributes(Map.of("Maker", "+Works"))
                            .build())
                .toList();
    var columns = new ExportColumns(BASIS, 10, List.of("Maker"));
    List<List<Object>> rows =
        assets.stream().map(asset -> columns.cells(ScoredAsset.of(asset, scorer))).toList();
    var file = new ByteArrayOutputStream();
    if (name.endsWith("csv")) {
      TableWriter.streamCsv(columns.headers(), rows, file);
    } else {
      TableWriter.streamXlsx("Register", columns.headers(), rows, file);
    }

    TableLayout layout = AssetFile.layout(BASIS);
    Sheet sheet = Workbook.read(name, file.toByteArray()).sheetFor(layout);
    ColumnMapping mapping = AssetColumns.guess(sheet, layout, BASIS, ReadOptions.NONE);
    assertThat(mapping.doubts()).isEmpty();
    assertThat(AssetFile.read(Records.of(sheet, layout, mapping), BASIS)).isEqualTo(assets);
  }

  @Test
  void aColumnOfTheUtilitysOwnIsKeptBesideAFigureOfThatName() {
    Asset asset =
        ExampleFleet.six().get(3).toBuilder().attributes(Map.of("criticality", "A1")).build();
    var columns = new ExportColumns(BASIS, 0, List.of("criticality"));
    List<Object> cells = columns.cells(ScoredAsset.of(asset, scorer));
    assertThat(cells.get(columns.headers().indexOf("criticality (own)"))).isEqualTo("A1");
    // The worked asset CB4
    assertThat((Double) cells.get(columns.headers().indexOf("risk_upper")))
        .isCloseTo(20313.73, within(0.005));
  }
}
