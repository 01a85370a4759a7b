package org.gridpanel.method.plan.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.FleetCharts;
import org.gridpanel.method.fleet.Portfolio;

/**
 * What a plan does to spend, risk and the matrix.
 *
 * @param with each year's outlook under the plan, from its first
 * @param without the same with no work
 */
record PlanCharts(PlanWords words, List<Portfolio.Outlook> with, List<Portfolio.Outlook> without) {
  /** How far past the plan the risk is shown. */
  private static final int BEYOND = 5;

  List<Chart> charts() {
    int last = words.years().size() - 1;
    return List.of(
        risk(),
        spend(),
        matrix("matrix_before", "Before: " + first(), without.get(0)),
        matrix("matrix_after", "After the plan: " + (first() + last), with.get(last)),
        matrix("matrix_no_work", "With no work: " + (first() + last), without.get(last)));
  }

  Table riskTable() {
    List<Table.Row> rows =
        IntStream.range(0, shown())
            .mapToObj(
                at -> {
                  CaseRange planned = with.get(at).risk();
                  CaseRange idle = without.get(at).risk();
                  return Table.Row.of(
                      "",
                      first() + at,
                      planned.recorded(),
                      planned.lower(),
                      planned.upper(),
                      idle.recorded(),
                      idle.lower(),
                      idle.upper());
                })
            .toList();
    return new Table(
        "risk",
        "Risk by year",
        "No work after the plan is counted.",
        Table.Use.DETAIL,
        List.of(
            Columns.integer("year", "Year"),
            money("risk", "With the plan"),
            money("risk_low", "Low"),
            money("risk_high", "High"),
            money("no_work", "With no work"),
            money("no_work_low", "Low"),
            money("no_work_high", "High")),
        rows);
  }

  Table matrixTable() {
    int last = words.years().size() - 1;
    List<Table.Row> rows = new ArrayList<>();
    for (int band = 1; band <= Bands.HEALTH.size(); band++) {
      for (int level = 1; level <= Bands.CRITICALITY.size(); level++) {
        rows.add(
            Table.Row.of(
                "",
                Bands.HEALTH.get(band - 1),
                Bands.CRITICALITY.get(level - 1),
                without.get(0).count(band, level),
                with.get(last).count(band, level),
                without.get(last).count(band, level)));
      }
    }
    return new Table(
        "matrix",
        "Assets by health and criticality",
        "In the plan’s first year and in its last.",
        Table.Use.DETAIL,
        List.of(
            Columns.text("health", "Health"),
            Columns.text("criticality", "Criticality"),
            Columns.integer("before", "Before"),
            Columns.integer("after", "After the plan"),
            Columns.integer("no_work", "With no work")),
        rows);
  }

  private Chart risk() {
    List<Curves.Series> series =
        new ArrayList<>(FleetCharts.overYears("With the plan", "", 0, first(), risks(with)));
    series.addAll(FleetCharts.overYears("With no work", "", 1, first(), risks(without)));
    return new Curves(
        new Chart.Heading(
            "risk",
            "Risk by year",
            "The expected cost of failures, from the low case to the high, with no later work.",
            "risk"),
        Chart.Axis.ofYears(first(), first() + shown() - 1),
        Chart.Axis.ofMoney("Risk a year", currency()),
        series,
        List.of(new Curves.Mark(first() + words.years().size() - 1, "Last year of the plan")));
  }

  private Chart spend() {
    List<Curves.Sample> budgets = new ArrayList<>();
    for (PlanFigures.Year year : words.years()) {
      budgets.add(Curves.Sample.at(year.year() - 0.5, year.budget()));
    }
    PlanFigures.Year last = words.years().get(words.years().size() - 1);
    budgets.add(Curves.Sample.at(last.year() + 0.5, last.budget()));
    return new Curves(
        new Chart.Heading(
            "spend",
            "Spend against budget",
            "The plan spends %s of %s. Money that buys no saving stays unspent."
                .formatted(
                    words.money(words.summary().spend()), words.money(words.summary().budget())),
            "years"),
        Chart.Axis.ofYears(first() - 0.5, last.year() + 0.5),
        Chart.Axis.ofMoney("Spend", currency()),
        List.of(
            new Curves.Series(
                "Spend",
                Curves.Style.BARS,
                0,
                words.years().stream()
                    .map(year -> Curves.Sample.at(year.year(), year.spend()))
                    .toList()),
            new Curves.Series("Budget", Curves.Style.STEPS, 1, budgets)),
        List.of());
  }

  private static Chart matrix(String name, String title, Portfolio.Outlook year) {
    return FleetCharts.matrix(
        new Chart.Heading(name, title, "Numbers of assets, by health and criticality.", "matrix"),
        year);
  }

  private List<CaseRange> risks(List<Portfolio.Outlook> outlooks) {
    return outlooks.stream().limit(shown()).map(Portfolio.Outlook::risk).toList();
  }

  private int first() {
    return words.years().get(0).year();
  }

  private int shown() {
    return words.years().size() + BEYOND;
  }

  private String currency() {
    return words.summary().currency();
  }

  private Table.Column money(String key, String label) {
    return Columns.money(key, label, currency());
  }
}
