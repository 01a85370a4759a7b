package org.gridpanel.io.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Curves.Sample;
import org.gridpanel.core.result.Curves.Series;
import org.gridpanel.core.result.Curves.Style;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.Graph.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphAndCurvesTest {
  private static final Chart.Heading HEADING = new Chart.Heading("a", "A chart", "", "");
  private static final Frame FRAME = new Frame(700, 30, 0, 100, false, TextMetrics.SCREEN);

  @ParameterizedTest
  @EnumSource
  void nodesFollowTheFlowAndStayApartInsideTheDrawing(Graph.Flow flow) {
    Drawing drawing = Drawing.of(fan(flow), null, FRAME);
    List<Shape.Box> boxes =
        drawing.shapes().stream()
            .filter(
                shape -> shape instanceof Shape.Group group && group.subjectId().startsWith("node"))
            .map(shape -> ((Shape.Group) shape).area())
            .toList();
    assertThat(boxes).hasSize(Symbol.values().length + 1);
    Shape.Box top = boxes.get(0);
    for (Shape.Box box : boxes.subList(1, boxes.size())) {
      assertThat(
              flow == Graph.Flow.CIRCUIT
                  ? box.x() - top.x() - top.width()
                  : box.y() - top.y() - top.height())
          .isPositive();
      assertThat(box.x() + box.width()).isLessThanOrEqualTo(drawing.width());
      assertThat(box.y() + box.height()).isLessThanOrEqualTo(drawing.height());
      assertThat(boxes).filteredOn(other -> overlap(box, other)).hasSize(1);
    }
  }

  @Test
  void aGraphEscapesItsTextAndLinksNodesAndBars() {
    String svg = ChartSvg.inline(fan(Graph.Flow.DIAGRAM), null, 700, 100, id -> "/to/" + id);
    assertThat(svg)
        .contains("&lt;b&gt;Top", "href=\"/to/node\"", "href=\"/to/state\"", "20% to 45%")
        .doesNotContain("<b>");
  }

  @Test
  void aLineLiesWhereItsValuesAre() {
    List<Shape.Point> line =
        Drawing.of(curves(), null, FRAME).shapes().stream()
            .filter(
                shape ->
                    shape instanceof Shape.Path path
                        && path.points().size() == 3
                        && path.pen().width() == 2)
            .map(shape -> ((Shape.Path) shape).points())
            .findFirst()
            .orElseThrow();
    // The samples are (0, 1), (1, 2) and (4, 3).
    assertThat((line.get(2).x() - line.get(0).x()) / (line.get(1).x() - line.get(0).x()))
        .isBetween(3.999, 4.001);
    assertThat((line.get(0).y() - line.get(2).y()) / (line.get(0).y() - line.get(1).y()))
        .isBetween(1.999, 2.001);
    assertThat(line.get(2).y()).isLessThan(line.get(0).y());
  }

  @Test
  void bothSurviveJson() {
    for (Chart chart : List.of(curves(), fan(Graph.Flow.TREE))) {
      assertThat(Json.read(Json.write(chart), Chart.class)).isEqualTo(chart);
    }
  }

  static Curves curves() {
    List<Series> series = new ArrayList<>();
    for (Style style : Style.values()) {
      double up = series.size();
      series.add(
          new Series(
              style.name(),
              style,
              series.size(),
              List.of(
                  Sample.at(0, 1 + up),
                  new Sample(1, 1.5 + up, 2 + up, "Middle"),
                  Sample.at(4, 3 + up))));
    }
    return new Curves(
        HEADING,
        new Chart.Axis("Years", null, null, false, null, null, null, null),
        new Chart.Axis("Risk", 0.0, null, false, null, null, null, null),
        series,
        List.of(new Curves.Mark(3, "Limit")));
  }

  static Graph fan(Graph.Flow flow) {
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    List<Graph.Bar> bars = List.of(new Graph.Bar("state", "failure to open", 0.2, 0.45, false));
    nodes.add(
        new Graph.Node(
            "top", "node", "<b>Top", Symbol.ROUNDED, "", List.of("0.1"), bars, Tone.STRONG));
    for (Symbol symbol : Symbol.values()) {
      String id = symbol.name();
      Tone tone = Tone.values()[nodes.size() % 4];
      nodes.add(
          new Graph.Node(
              id,
              "node " + id,
              id,
              symbol,
              symbol == Symbol.AT_LEAST ? "2/3" : "",
              List.of(),
              List.of(),
              tone));
      edges.add(new Graph.Edge("top", id, tone));
    }
    return new Graph(HEADING, flow, nodes, edges);
  }

  private static boolean overlap(Shape.Box one, Shape.Box other) {
    return one.x() < other.x() + other.width()
        && other.x() < one.x() + one.width()
        && one.y() < other.y() + other.height()
        && other.y() < one.y() + one.height();
  }
}
