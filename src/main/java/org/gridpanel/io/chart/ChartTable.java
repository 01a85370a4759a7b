package org.gridpanel.io.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Graph;
import org.gridpanel.core.result.RankLines;
import org.gridpanel.core.result.RiskMatrix;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.Table.Column;
import org.gridpanel.core.result.Table.Row;
import org.gridpanel.core.result.Table.Type;
import org.gridpanel.core.result.TableTrimming;
import org.gridpanel.core.text.Display;
import org.jspecify.annotations.Nullable;

/** What a chart draws, as a table for those who cannot see it. */
public final class ChartTable {
  private ChartTable() {}

  /** The cut applies to ranges and triangles, as it does in the drawing. */
  public static Table of(Chart chart, @Nullable ChartCut cut) {
    Table table;
    if (chart instanceof Chart.Ranges ranges) {
      table = spans(chart, ranges.axis(), ranges.rows(), ranges.markerLabel(), cut);
    } else if (chart instanceof Chart.Triangles triangles) {
      table = spans(chart, triangles.axis(), triangles.rows(), triangles.markerLabel(), cut);
    } else if (chart instanceof Chart.Shares shares) {
      table = shares(shares);
    } else if (chart instanceof Chart.Matrix matrix) {
      table = matrix(matrix);
    } else if (chart instanceof RiskMatrix matrix) {
      table = counts(matrix);
    } else if (chart instanceof RankLines lines) {
      table = ranks(lines);
    } else if (chart instanceof Curves curves) {
      table = curves(curves);
    } else {
      table = graph((Graph) chart);
    }
    return TableTrimming.withoutColumnsOf(table, "");
  }

  private static Table spans(
      Chart chart,
      Chart.Axis axis,
      List<Chart.Span> spans,
      String markerLabel,
      @Nullable ChartCut cut) {
    List<Row> rows = new ArrayList<>();
    for (Chart.Span span : spans) {
      Zone zone = cut == null ? null : cut.zones().get(span.subjectId());
      rows.add(
          Row.of(
              span.subjectId(),
              span.label(),
              span.lower(),
              chart instanceof Chart.Triangles ? span.mode() : "",
              span.upper(),
              markerLabel.isEmpty() ? "" : span.marker(),
              cut == null || zone == null ? "" : ChartCut.label(zone, cut.choice())));
    }
    return table(
        chart,
        List.of(
            text("Name"),
            figures("lower", "Lower", axis),
            figures("mode", "Likeliest", axis),
            figures("upper", "Upper", axis),
            figures("marker", markerLabel, axis),
            text("Zone")),
        rows);
  }

  private static Table shares(Chart.Shares shares) {
    return table(
        shares,
        List.of(text("Name"), column("Share", Type.SHARE)),
        shares.rows().stream()
            .map(row -> Row.of(row.subjectId(), row.label(), row.value()))
            .toList());
  }

  private static Table matrix(Chart.Matrix matrix) {
    List<Row> rows = new ArrayList<>();
    for (String label : matrix.rowLabels()) {
      rows.add(Row.of("", label).with(matrix.cells().get(rows.size())));
    }
    return table(matrix, grid("Name", matrix.columnLabels(), Type.SHARE), rows);
  }

  private static Table counts(RiskMatrix matrix) {
    List<Row> rows = new ArrayList<>();
    for (String label : matrix.criticality()) {
      rows.add(0, Row.of("", label).with(matrix.counts().get(rows.size())));
    }
    return table(matrix, grid("Criticality", matrix.health(), Type.INTEGER), rows);
  }

  private static Table ranks(RankLines lines) {
    return table(
        lines,
        grid("Item", lines.stages(), Type.INTEGER),
        lines.courses().stream()
            .map(course -> Row.of(course.subjectId(), course.label()).with(course.ranks()))
            .toList());
  }

  private static Table curves(Curves curves) {
    List<Row> rows = new ArrayList<>();
    for (Curves.Series series : curves.series()) {
      boolean ranged = series.style() == Curves.Style.BAND || series.style() == Curves.Style.DOTS;
      for (Curves.Sample sample : series.samples()) {
        Object value =
            ranged && sample.lower() != sample.upper()
                ? curves
                    .y()
                    .notation(sample.lower(), sample.upper())
                    .range(sample.lower(), sample.upper())
                : sample.upper();
        rows.add(Row.of("", series.label(), sample.label(), sample.x(), value));
      }
    }
    curves.marks().forEach(mark -> rows.add(Row.of("", mark.label(), "", mark.x(), null)));
    return table(
        curves,
        List.of(
            text("Line"),
            text("Point"),
            figures("x", curves.x().title(), curves.x()),
            figures("y", curves.y().title(), curves.y())),
        rows);
  }

  private static Table graph(Graph graph) {
    Map<String, String> labels = new HashMap<>();
    graph.nodes().forEach(node -> labels.put(node.id(), node.label()));
    Map<String, List<String>> targets = new HashMap<>();
    for (Graph.Edge edge : graph.edges()) {
      targets
          .computeIfAbsent(edge.from(), id -> new ArrayList<>())
          .add(Objects.requireNonNull(labels.get(edge.to())));
    }
    List<Row> rows = new ArrayList<>();
    for (Graph.Node node : graph.nodes()) {
      Stream<String> figures =
          Stream.concat(node.lines().stream(), node.bars().stream().map(ChartTable::bar));
      rows.add(
          Row.of(
              node.subjectId(),
              node.label(),
              kind(graph.flow(), node),
              String.join(", ", targets.getOrDefault(node.id(), List.of())),
              figures.collect(Collectors.joining("; "))));
    }
    String onward =
        switch (graph.flow()) {
          case DIAGRAM -> "Arrows to";
          case TREE -> "Causes";
          case CIRCUIT -> "Leads to";
        };
    return table(graph, List.of(text("Name"), text("Kind"), text(onward), text("Details")), rows);
  }

  private static String bar(Graph.Bar bar) {
    return bar.label() + ": " + Display.EN.shareRange(bar.lower(), bar.upper());
  }

  private static String kind(Graph.Flow flow, Graph.Node node) {
    return switch (node.symbol()) {
      case ROUNDED -> "Chance";
      case CHAMFERED -> "Value";
      case BOX -> flow == Graph.Flow.CIRCUIT ? "Block" : "Decision";
      case JOINT -> "Node";
      case AND, OR, XOR, NOT -> node.symbol() + " gate";
      case AT_LEAST -> "At least " + node.badge().replace("/", " of ");
      case EVENT -> "Basic event";
      case HOUSE -> "House event";
      case TRANSFER -> "Branch, drawn elsewhere";
    };
  }

  private static List<Column> grid(String corner, List<String> labels, Type type) {
    return Stream.concat(Stream.of(text(corner)), labels.stream().map(label -> column(label, type)))
        .toList();
  }

  private static Column text(String label) {
    return column(label, Type.TEXT);
  }

  private static Column figures(String key, String label, Chart.Axis axis) {
    Column column = new Column(key, label.isEmpty() ? "Value" : label, Type.NUMBER);
    return axis.holdsChances()
        ? column.ofChances()
        : column.in(Objects.toString(axis.currency(), ""));
  }

  private static Column column(String label, Type type) {
    return new Column(label, label, type);
  }

  private static Table table(Chart chart, List<Column> columns, List<Row> rows) {
    Chart.Heading heading = chart.heading();
    return new Table(
        heading.name(), heading.title(), heading.caption(), Table.Use.DETAIL, columns, rows);
  }
}
