package org.gridpanel.method.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.RiskMatrix;
import org.gridpanel.io.chart.ChartSvg;
import org.gridpanel.io.chart.ChartTable;
import org.junit.jupiter.api.Test;

class FleetChartsTest {
  private static final Chart.Heading HEADING = new Chart.Heading("c", "Chart", "", "");

  @Test
  void moneyIsMarkedWithItsCurrencyAndYearsAreWhole() {
    var chart =
        new Curves(
            HEADING,
            Chart.Axis.ofYears(2027, 2028),
            Chart.Axis.ofMoney("Risk", "GBP"),
            FleetCharts.overYears(
                "Risk",
                "",
                0,
                2027,
                List.of(new CaseRange(2e6, 1e6, 2.4e6), new CaseRange(2e6, 1e6, 2.5e6))),
            List.of());
    assertThat(svg(chart))
        .contains(">£0<", ">£500k<", ">£2.5m<", ">2027<", ">2028<")
        .doesNotContain(">2027.");
  }

  @Test
  void theMatrixHasTheHighestCriticalityOnTopAndSurvivesStoring() {
    RiskMatrix matrix =
        FleetCharts.matrix(
            HEADING,
            new Portfolio.Outlook(CaseRange.ZERO, IntStream.range(0, 20).boxed().toList()));
    assertThat(ChartTable.of(matrix, null).rows().get(0).cells())
        .map(cell -> CellFormat.typed(cell))
        .containsExactly("Very high", "3", "7", "11", "15", "19");
    assertThat(svg(matrix)).contains("End of life / Low: 16");
    assertThat(Json.read(Json.write(matrix), Chart.class)).isEqualTo(matrix);
  }

  @Test
  void aPlainAxisIsStoredAsEarlierReleasesHashedIt() {
    assertThat(Json.canonical(new Chart.Axis("x", null, 1.0, false, null, null, null, null)))
        .isEqualTo("{\"high\":1,\"label\":\"x\",\"log\":false,\"low\":null}");
  }

  private static String svg(Chart chart) {
    return ChartSvg.inline(chart, null, 714, 10, subject -> "");
  }
}
