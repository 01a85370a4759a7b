package org.gridpanel.assets.hindsight.experts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.hindsight.scores.Outcome;
import org.gridpanel.method.hindsight.scores.RangeSummary;
import org.gridpanel.method.hindsight.scores.RangeVerdict;

/**
 * How one person's ranges fared. It rests on their own answers alone.
 *
 * @param lines the highest score first
 * @param withheld those left out while an open round asks about the same asset
 */
public record TrackRecord(
    RangeVerdict verdict, RangeSummary summary, List<Line> lines, int withheld) {
  private static final List<Table.Column> COLUMNS =
      List.of(
          Columns.text("study", "Study"),
          Columns.text("subject", "Asset or family"),
          Columns.integer("asked_year", "Asked for"),
          Columns.number("said_lower", "Said, from"),
          Columns.number("said_upper", "Said, to"),
          Columns.integer("year", "Found in"),
          Columns.LOWER,
          Columns.UPPER,
          Columns.number("found", "Found"),
          Columns.number("score", "Score"));

  /**
   * One asset.
   *
   * @param subject as the round named it; a family's members go unnamed
   * @param said the range as it was given, for {@code askedYear}
   * @param outcome the range carried forward to {@code year}, and the health found
   */
  public record Line(
      String study,
      String subject,
      boolean ofFamily,
      int askedYear,
      Interval said,
      int year,
      Outcome outcome) {}

  static TrackRecord of(List<Line> lines, int withheld) {
    List<Outcome> outcomes = lines.stream().map(Line::outcome).toList();
    return new TrackRecord(
        RangeVerdict.of(outcomes),
        RangeSummary.of(outcomes),
        lines.stream().sorted(Comparator.comparingDouble(line -> -line.outcome().score())).toList(),
        withheld);
  }

  public Download file() {
    List<Table.Row> rows = new ArrayList<>();
    for (Line line : lines) {
      Outcome outcome = line.outcome();
      rows.add(
          Table.Row.of(
              "",
              line.study(),
              line.subject(),
              line.askedYear(),
              line.said().lower(),
              line.said().upper(),
              line.year(),
              outcome.range().lower(),
              outcome.range().upper(),
              outcome.found(),
              outcome.score()));
    }
    var table = new Table("record", "Your ranges", "", Table.Use.MAIN, COLUMNS, rows);
    return new Download(
        "How my ranges fared.csv", "text/csv; charset=UTF-8", TableWriter.csvFile(table));
  }
}
