package org.gridpanel.io.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Symbol;
import org.gridpanel.core.result.RankLines;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableFormat;
import org.junit.jupiter.api.Test;

class ChartTableTest {
  private static final Chart.Heading HEADING = new Chart.Heading("a", "A chart", "", "");
  private static final Chart.Axis YEARS =
      new Chart.Axis("Years", null, null, false, null, null, null, null);
  private static final List<Chart.Span> SPANS =
      List.of(
          new Chart.Span("1", "CB1", 1, 2, 4, 3.0, Tone.PLAIN),
          new Chart.Span("2", "CB2", 5, 6, 7, null, Tone.PLAIN));

  @Test
  void rangesHaveTheirEndsAndZones() {
    ChartCut cut = new ChartCut(1, Map.of("1", Zone.IN, "2", Zone.OUT), false, List.of(), "");
    assertThat(lines(new Chart.Ranges(HEADING, YEARS, "", SPANS), cut))
        .containsExactly("Name|Lower|Upper|Zone", "CB1|1|4|Surely in", "CB2|5|7|Surely out");
  }

  @Test
  void trianglesHaveTheirPeaksAndMarkers() {
    assertThat(lines(new Chart.Triangles(HEADING, YEARS, "Prior", SPANS), null))
        .containsExactly("Name|Lower|Likeliest|Upper|Prior", "CB1|1|2|4|3", "CB2|5|6|7|–");
  }

  @Test
  void sharesGridsAndRanksKeepTheirRowsAndColumns() {
    assertThat(lines(new Chart.Shares(HEADING, List.of(new Chart.Share("", "CB1", 0.25))), null))
        .containsExactly("Name|Share", "CB1|25%");
    var cells = List.of(Arrays.asList(null, 0.75), Arrays.asList(0.25, null));
    assertThat(lines(new Chart.Matrix(HEADING, List.of("A", "B"), List.of("X", "Y"), cells), null))
        .containsExactly("Name|X|Y", "A|–|75%", "B|25%|–");
    var course = new RankLines.Course("", "CB1", Arrays.asList(null, 2));
    assertThat(lines(new RankLines(HEADING, List.of("First", "Second"), List.of(course)), null))
        .containsExactly("Item|First|Second", "CB1|–|2");
  }

  @Test
  void onlyABandOfCurvesHasTwoEnds() {
    var samples = List.of(Curves.Sample.between(1, 2, 3));
    var series =
        List.of(
            new Curves.Series("Fit", Curves.Style.LINE, 0, samples),
            new Curves.Series("Doubt", Curves.Style.BAND, 0, samples));
    var risk = new Chart.Axis("Risk", null, null, false, null, null, null, null);
    assertThat(
            lines(
                new Curves(HEADING, YEARS, risk, series, List.of(new Curves.Mark(5, "Limit"))),
                null))
        .containsExactly("Line|Years|Risk", "Fit|1|3", "Doubt|1|2 to 3", "Limit|5|–");
  }

  @Test
  void aGraphSaysWhatEachNodeIsAndWhereItLeads() {
    var bar = new Graph.Bar("", "Fails", 0.2, 0.45, false);
    var nodes =
        List.of(
            new Graph.Node(
                "t", "", "Outage", Symbol.AT_LEAST, "2/3", List.of("0.1"), List.of(), Tone.PLAIN),
            new Graph.Node("r", "", "Relay", Symbol.EVENT, "", List.of(), List.of(bar), Tone.PLAIN),
            Graph.Node.plain("b", "", "Battery", Symbol.TRANSFER));
    var edges = List.of(new Graph.Edge("t", "r", Tone.PLAIN), new Graph.Edge("t", "b", Tone.PLAIN));
    assertThat(lines(new Graph(HEADING, Graph.Flow.TREE, nodes, edges), null))
        .containsExactly(
            "Name|Kind|Causes|Details",
            "Outage|At least 2 of 3|Relay, Battery|0.1",
            "Relay|Basic event||Fails: 20% to 45%",
            "Battery|Branch, drawn elsewhere||");
  }

  private static List<String> lines(Chart chart, ChartCut cut) {
    Table table = ChartTable.of(chart, cut);
    List<Table.Column> columns = table.columns();
    List<String> lines = new ArrayList<>();
    lines.add(columns.stream().map(Table.Column::label).collect(Collectors.joining("|")));
    for (Table.Row row : table.rows()) {
      lines.add(
          IntStream.range(0, columns.size())
              .mapToObj(i -> new TableFormat(table).text(row, i))
              .collect(Collectors.joining("|")));
    }
    return lines;
  }
}
