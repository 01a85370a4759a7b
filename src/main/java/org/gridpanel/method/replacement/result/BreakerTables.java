package org.gridpanel.method.replacement.result;

import static java.util.Objects.requireNonNull;
import static org.gridpanel.method.analysis.Columns.integer;
import static org.gridpanel.method.analysis.Columns.number;
import static org.gridpanel.method.analysis.Columns.share;
import static org.gridpanel.method.analysis.Columns.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.replacement.engine.AssessedBreaker;
import org.gridpanel.method.replacement.engine.ReplacementSolution;
import org.gridpanel.method.replacement.lifetime.AgeingTables;
import org.gridpanel.method.replacement.lifetime.Weibull;
import org.gridpanel.method.replacement.model.Breaker;
import org.jspecify.annotations.Nullable;

/** The tables and the chart about single breakers. */
record BreakerTables(ReplacementSolution solution) {
  static final String BREAKERS = "breakers";

  private static final String REMAINING = "remaining";
  private static final Table.Column BREAKER = text("breaker", "Breaker");
  private static final Table.Column MEAN = number("remaining_life", "Mean remaining life");
  private static final List<Integer> SPANS = List.of(1, 2, 5, 10, 20);

  /** The likeliest to fail first. */
  private List<AssessedBreaker> sorted() {
    int year = solution.firstYear();
    return solution.breakers().stream()
        .sorted(Comparator.comparingDouble(each -> -each.q(year).mode()))
        .toList();
  }

  List<String> reached(AssessedBreaker each) {
    return each.breaker().service().reached(solution.ageing().limits(each.breaker()));
  }

  Table breakers() {
    List<Table.Row> rows = new ArrayList<>();
    for (AssessedBreaker each : sorted()) {
      Breaker breaker = each.breaker();
      Triangle q = each.q(solution.firstYear());
      String due = String.join(", ", reached(each));
      String notDue = breaker.service().known() ? "Not due" : "Not known";
      rows.add(
          Table.Row.of(
              breaker.id(),
              breaker.name(),
              breaker.age(),
              q.lower(),
              q.mode(),
              q.upper(),
              each.ownCurve()
                  .map(curve -> curve.meanRemaining(age(each)))
                  .map(AgeingTables::finite)
                  .orElse(null),
              due.isEmpty() ? notDue : "Due: " + due));
    }
    return new Table(
        BREAKERS,
        "The breakers",
        "Each one's probability of failure in year %s, after the panel's view of its condition."
            .formatted(solution.firstYear()),
        Table.Use.MAIN,
        List.of(
            BREAKER,
            number("age", "Age"),
            share("q_lower", "From"),
            share("q", "Failure probability"),
            share("q_upper", "To"),
            MEAN,
            text("overhaul", "Overhaul")),
        rows);
  }

  private static double age(AssessedBreaker each) {
    return requireNonNull(each.breaker().age());
  }

  Table steps() {
    List<Table.Row> rows = new ArrayList<>();
    for (AssessedBreaker each : solution.breakers()) {
      Triangle k = each.multiplier();
      for (int year : solution.years()) {
        rows.add(
            Table.Row.of(
                each.breaker().id(),
                each.breaker().name(),
                year,
                each.unadjusted(year, Triangle.Vertex.MODE),
                k.lower(),
                k.mode(),
                k.upper(),
                each.q(year).mode(),
                each.failureCost(year).map(Triangle::mode).orElse(null),
                each.expectedFailureCost(year).mode()));
      }
    }
    return new Table(
        "steps",
        "From age to expected cost",
        "The panel's multiplier k turns a probability q into 1 − (1 − q)^k.",
        Table.Use.WORKING,
        List.of(
            BREAKER,
            integer("year", "Year"),
            number("unadjusted", "Before the panel"),
            number("multiplier_lower", "Multiplier from"),
            number("multiplier", "Multiplier"),
            number("multiplier_upper", "Multiplier to"),
            number("q", "Failure probability").ofChances(),
            money("failure_cost", "Cost of a failure"),
            money("expected_cost", "Expected cost")),
        rows);
  }

  private List<AssessedBreaker> aged() {
    return sorted().stream().filter(each -> each.ownCurve().isPresent()).toList();
  }

  boolean anyAged() {
    return !aged().isEmpty();
  }

  List<Findings.Part> lifeParts() {
    return List.of(
        new Findings.Part(REMAINING, false, this::remaining),
        new Findings.Part("outlook", false, this::outlook));
  }

  private Table remaining() {
    List<Table.Row> rows = new ArrayList<>();
    for (AssessedBreaker each : aged()) {
      Weibull curve = each.ownCurve().orElseThrow();
      List<@Nullable Object> cells = new ArrayList<>(List.of(each.breaker().name()));
      cells.add(AgeingTables.finite(curve.meanRemaining(age(each))));
      for (double share : List.of(0.1, 0.5, 0.9)) {
        cells.add(AgeingTables.finite(curve.remainingUntil(age(each), share)));
      }
      rows.add(new Table.Row(each.breaker().id(), cells));
    }
    return new Table(
        REMAINING,
        "Remaining life",
        "In years, for breakers of this class, age and condition.",
        Table.Use.DETAIL,
        List.of(
            BREAKER,
            MEAN,
            number("first_tenth", "10 % fail within"),
            number("median", "Half fail within"),
            number("last_tenth", "90 % fail within")),
        rows);
  }

  private Table outlook() {
    List<Table.Row> rows = new ArrayList<>();
    for (AssessedBreaker each : aged()) {
      Weibull curve = each.ownCurve().orElseThrow();
      for (int span : SPANS) {
        rows.add(
            Table.Row.of(
                each.breaker().id(),
                each.breaker().name(),
                span,
                curve.failureWithin(age(each), span),
                AgeingTables.finite(curve.remainingDensity(age(each), span))));
      }
    }
    return new Table(
        "outlook",
        "The years ahead",
        "The chance that it has failed so many years from now, and the density of that chance.",
        Table.Use.WORKING,
        List.of(
            BREAKER,
            integer("years", "Years from now"),
            share("failed", "Has failed"),
            number("density", "Density, a year")),
        rows);
  }

  Chart remainingChart() {
    List<Chart.Span> spans = new ArrayList<>();
    for (AssessedBreaker each : aged()) {
      Weibull curve = each.ownCurve().orElseThrow();
      double last = curve.remainingUntil(age(each), 0.9);
      if (Double.isFinite(last)) {
        spans.add(
            new Chart.Span(
                each.breaker().id(),
                each.breaker().name(),
                curve.remainingUntil(age(each), 0.1),
                curve.remainingUntil(age(each), 0.5),
                last,
                AgeingTables.finite(curve.meanRemaining(age(each))),
                reached(each).isEmpty() ? Chart.Tone.PLAIN : Chart.Tone.STRONG));
      }
    }
    return new Chart.Ranges(
        new Chart.Heading(
            "remaining-life",
            "Remaining life",
            "Eight in ten such breakers fail within the bar. Dark ones are due for overhaul."
                + Sentences.leadingOnly(Sentences.CHARTED, spans.size()),
            REMAINING),
        new Chart.Axis("Remaining life", "in years from now", 0.0, null, false),
        "Mean",
        spans.stream()
            .sorted(Comparator.comparingDouble(Chart.Span::mode))
            .limit(Sentences.CHARTED)
            .toList());
  }

  private Table.Column money(String key, String label) {
    return Columns.money(key, label, solution.model().currency());
  }
}
