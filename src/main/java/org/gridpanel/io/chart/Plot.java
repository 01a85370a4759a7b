package org.gridpanel.io.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Chart.Axis;
import org.gridpanel.core.result.Chart.Span;
import org.gridpanel.core.result.Chart.Tone;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Notation;
import org.jspecify.annotations.Nullable;

/** What ranges, triangles and shares have in common: rows on one axis, with their figures. */
record Plot(Kind kind, Axis axis, String markerLabel, List<Span> rows, @Nullable ChartCut cut) {
  enum Kind {
    RANGES,
    TRIANGLES,
    SHARES
  }

  static Plot of(Chart chart, @Nullable ChartCut cut) {
    if (chart instanceof Chart.Ranges c) {
      return new Plot(Kind.RANGES, c.axis(), c.markerLabel(), c.rows(), cut);
    }
    if (chart instanceof Chart.Triangles c) {
      return new Plot(Kind.TRIANGLES, c.axis(), c.markerLabel(), c.rows(), cut);
    }
    List<Span> rows =
        ((Chart.Shares) chart)
            .rows().stream()
                .map(s -> new Span(s.subjectId(), s.label(), 0, 0, s.value(), null, Tone.STRONG))
                .toList();
    double most = rows.stream().mapToDouble(Span::upper).max().orElse(1);
    double end = cut != null || most > 0.2 ? 1 : most > 0.05 ? 0.2 : 0.05;
    return new Plot(
        Kind.SHARES, new Axis(chart.heading().title(), "in %", 0.0, end, false), "", rows, cut);
  }

  double[] data() {
    return rows.stream()
        .flatMapToDouble(
            row -> {
              Double marker = row.marker();
              return DoubleStream.of(
                  row.lower(),
                  row.upper(),
                  kind == Kind.TRIANGLES ? row.mode() : row.lower(),
                  marker == null ? row.lower() : marker);
            })
        .toArray();
  }

  Tone tone(Span row) {
    Zone zone = zone(row);
    return zone == null ? row.tone() : ChartCut.tone(zone);
  }

  /** The row's values as they are printed beside it. */
  String figures(Span row) {
    if (kind == Kind.SHARES) {
      return Display.EN.share(row.upper());
    }
    Notation notation = axis.notation(row.lower(), row.upper());
    return kind == Kind.TRIANGLES
        ? notation.within(row.mode(), row.lower(), row.upper())
        : notation.range(row.lower(), row.upper());
  }

  String markerFigure(Span row) {
    return row.marker() == null ? "" : number(row.marker());
  }

  String tooltip(Span row) {
    Zone zone = zone(row);
    return TextMetrics.clean(row.label())
        + ": "
        + figures(row)
        + (row.marker() == null ? "" : "; " + (markerLabel + " " + markerFigure(row)).strip())
        + (zone == null ? "" : "; " + label(zone));
  }

  List<DrawingBuilder.Key> keys(List<Span> shown) {
    List<DrawingBuilder.Key> keys = new ArrayList<>();
    Arrays.stream(Zone.values())
        .filter(zone -> cut != null && cut.zones().containsValue(zone))
        .forEach(zone -> keys.add(key(label(zone), ChartCut.tone(zone))));
    if (kind == Kind.TRIANGLES && keys.isEmpty()) {
      keys.add(key("Likeliest (lowest to highest)", Tone.PLAIN));
    }
    if (shown.stream().anyMatch(row -> zone(row) == null && row.tone() == Tone.CAUTION)) {
      keys.add(key("Read with caution", Tone.CAUTION));
    }
    if (!markerLabel.isBlank() && rows.stream().anyMatch(row -> row.marker() != null)) {
      keys.add(
          new DrawingBuilder.Key(markerLabel, at -> List.of(Marks.marker(at.x() + 3, at.y()))));
    }
    return keys;
  }

  private DrawingBuilder.Key key(String label, Tone tone) {
    return new DrawingBuilder.Key(
        label,
        at ->
            kind == Kind.TRIANGLES
                ? Marks.triangle(at.x() - 10, at.x(), at.x() + 10, at.y() + 6, 12, tone)
                : Marks.bar(at.x() - 10, at.x() + 10, at.y(), tone));
  }

  private String label(Zone zone) {
    return kind == Kind.SHARES
        ? ChartCut.outlook(zone)
        : ChartCut.label(zone, cut != null && cut.choice());
  }

  private @Nullable Zone zone(Span row) {
    return cut == null ? null : cut.zones().get(row.subjectId());
  }

  private String number(@Nullable Double value) {
    return axis.figure(value);
  }
}
