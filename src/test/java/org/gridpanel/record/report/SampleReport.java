package org.gridpanel.record.report;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.record.replay.Provenance;
import org.gridpanel.record.replay.Provenance.Cost;
import org.gridpanel.record.replay.Provenance.Statement;
import org.gridpanel.record.report.ReportContent.Approval;
import org.gridpanel.record.report.ReportContent.Decision;
import org.gridpanel.record.report.ReportContent.Dissent;
import org.gridpanel.record.report.ReportContent.Panelist;
import org.gridpanel.record.report.ReportContent.Recommendation;
import org.gridpanel.record.report.ReportContent.Setting;
import org.gridpanel.record.report.ReportContent.SignedHead;
import org.gridpanel.record.report.ReportContent.State;

/** An invented study; every text that a user could have typed passes through {@code typed}. */
record SampleReport(int items, int figures, UnaryOperator<String> typed) {
  static final String HASH = "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08";
  static final String SIGNATURE = "c2lnbmF0dXJl".repeat(7) + "Zw==";

  private static final Instant NOW = Instant.parse("2031-03-04T09:30:00Z");

  ReportContent content(State state) {
    return content(state, result());
  }

  ReportContent content(State state, Result result) {
    return content(state, result, recommendation(result.standings()));
  }

  ReportContent content(State state, Result result, Recommendation recommendation) {
    return new ReportContent(
        text("Breaker replacement 2031"),
        text("Which breakers should be replaced first?"),
        new ReportContent.Method(
            "Interval ranking",
            "Ranks items by the ranges that experts give on several criteria.",
            List.of(new Setting("Pooling", "Rough numbers"), new Setting("Revision", "None"))),
        3,
        2,
        result,
        recommendation,
        provenance(),
        provenance().tables(),
        List.of(
            new Panelist(text("Експерт Ђ"), 1, 36),
            new Panelist(text("Ειδικός Ώ"), 1.5, 30),
            new Panelist(text("Stručnjak Đ, Łódź"), 1, 36)),
        List.of(
            new Dissent(
                text("Breaker 2"),
                text("Condition"),
                text("Expert C"),
                text("2-3"),
                "6.1 – 7.4",
                text("Its drive was overhauled last spring."))),
        List.of(
            new Approval(text("coordinator1"), "Submitted", NOW, ""),
            new Approval(text("coordinator2"), "Approved", NOW, text("Within the budget."))),
        state,
        HASH,
        new SignedHead(412, "ab12".repeat(16), NOW, "77e0".repeat(16), SIGNATURE),
        NOW);
  }

  private Provenance provenance() {
    return new Provenance(
        List.of(
            new Statement("Answers", "102 answers from 3 experts, as of round 2.", false),
            new Statement("Entered by", "Some were entered by " + text("coordinator1"), true),
            new Statement("Weights", "Set by " + text("coordinator1") + ": 1 expert.", true),
            new Statement("Costs", "Typed over for " + text("Breaker 1") + ".", true)),
        List.of("Round 3 has closed."),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(
            new Cost("b2", text("Breaker 2"), 40_000.0, null, ""),
            new Cost("b1", text("Breaker 1"), 900_000.0, 1_250_000.0, "")));
  }

  private Recommendation recommendation(List<Standing> standings) {
    Map<String, Zone> zones = new HashMap<>();
    List<Decision> decisions = new ArrayList<>();
    for (int i = 0; i < standings.size(); i++) {
      Standing item = standings.get(i);
      Zone zone = i < 2 ? Zone.IN : i < 4 ? Zone.BORDERLINE : Zone.OUT;
      zones.put(item.subjectId(), zone);
      if (i < 5) {
        decisions.add(
            new Decision(
                item.name(),
                item.rank(),
                ChartCut.label(zone, false),
                text(i == 3 ? "Inspect" : "Replace"),
                text("Maintenance north"),
                LocalDate.of(2031, 9, 30),
                i == 0 ? new Money(1_250_000, "") : null,
                i == 4,
                i == 4
                    ? text("The bay is being rebuilt anyway.")
                    : i == 1 ? text("Parts are in stock.") : ""));
      }
    }
    return new Recommendation(
        "Act on the first 3 items.",
        new ChartCut(3, zones, false, List.of(), ""),
        decisions,
        text("Outages are booked."));
  }

  private Result result() {
    List<Standing> standings = new ArrayList<>();
    List<Table.Row> rows = new ArrayList<>();
    List<Chart.Share> shares = new ArrayList<>();
    for (int i = 1; i <= items; i++) {
      String name = text("Breaker " + i);
      double lower = 8 - 7.0 * i / items;
      standings.add(new Standing("b" + i, name, "", lower, lower + 1.5, i, null, ""));
      shares.add(new Chart.Share("b" + i, name, Math.pow(0.5, i)));
      List<Object> cells = new ArrayList<>(List.of(i, name));
      IntStream.range(0, figures).forEach(figure -> cells.add(lower + figure));
      rows.add(new Table.Row("b" + i, cells));
    }
    List<Table.Column> columns = new ArrayList<>();
    columns.add(new Table.Column("rank", "Rank", Table.Type.INTEGER));
    columns.add(new Table.Column("name", "Equipment", Table.Type.TEXT));
    for (int i = 1; i <= figures; i++) {
      columns.add(new Table.Column("c" + i, text("Criterion" + i), Table.Type.NUMBER));
    }
    return new Result(
        text("Breaker 1") + " leads, but the second could be ahead.",
        true,
        standings,
        List.of(new Chart.Shares(new Chart.Heading("first", "Chance of first", "", ""), shares)),
        List.of(
            new Table("scores", "Scores", "Best first.", Table.Use.MAIN, columns, rows),
            new Table("steps", "Working steps", "", Table.Use.WORKING, columns, rows)),
        List.of("Only 2 answered on " + text("Breaker 3") + "."),
        List.of("A wide range means doubt or disagreement."));
  }

  private String text(String text) {
    return typed.apply(text);
  }
}
