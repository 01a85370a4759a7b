package org.gridpanel.method.replacement.result;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Curves.Sample;
import org.gridpanel.core.result.Curves.Series;
import org.gridpanel.core.result.Curves.Style;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.replacement.engine.ActionOutcome;
import org.gridpanel.method.replacement.engine.Alternative;
import org.gridpanel.method.replacement.engine.RankingMeasure;
import org.gridpanel.method.replacement.engine.ReplacementSolution;
import org.gridpanel.method.replacement.search.ChosenSet;

/** The charts about alternatives. */
record ActionCharts(ReplacementSolution solution) {
  private static final int MOST_LINES = 6;
  private static final double LOG_FROM_RATIO = 100;

  Chart ranking() {
    RankingMeasure measure = solution.measure();
    List<ActionOutcome> ranked = solution.ranked();
    List<Chart.Span> spans = new ArrayList<>();
    for (Placing placing : measure.place(ranked)) {
      Triangle value = requireNonNull(measure.of(ranked.get(placing.index())));
      spans.add(
          new Chart.Span(
              placing.subject().id(),
              placing.subject().name(),
              value.lower(),
              value.mode(),
              value.upper(),
              null,
              placing.rank() == 1 ? Chart.Tone.STRONG : Chart.Tone.PLAIN));
    }
    return new Chart.Ranges(
        new Chart.Heading(
            "ranking",
            "%s in year %s".formatted(measure.label(), solution.firstYear()),
            "The alternatives%s, best first. A bar spans the range of opinion."
                .formatted(solution.model().terms().budget() == null ? "" : " within the budget"),
            ActionTables.OVERVIEW),
        axis(measure, spans.stream().flatMap(s -> Stream.of(s.lower(), s.upper()))),
        "",
        spans);
  }

  Chart front() {
    List<ChosenSet> front = new ActionTables(solution).shownFront();
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "Best for each budget", Style.STEPS, 0, steps(front, ChosenSet::unavailability)));
    if (!front.stream().allMatch(ChosenSet::proved)) {
      series.add(new Series("No plan goes lower", Style.STEPS, 1, steps(front, ChosenSet::floor)));
    }
    series.addAll(dots());
    Double budget = solution.model().terms().budget();
    String currency = solution.model().currency();
    return new Curves(
        new Chart.Heading(
            "front",
            "What each budget can buy",
            "The lowest unavailability for each investment. An action above the line could be"
                + " bettered for the same money.",
            ActionTables.FRONT),
        Chart.Axis.ofMoney("Investment", currency),
        axis(RankingMeasure.UNAVAILABILITY, values(series)),
        series,
        budget == null ? List.of() : List.of(new Curves.Mark(budget, "Budget")));
  }

  /** Names would crowd the curve, so they stand in the legend. Many actions share one. */
  private List<Series> dots() {
    List<ActionOutcome> outcomes = solution.outcomes(solution.firstYear());
    boolean few = fewActions();
    List<Series> dots = new ArrayList<>();
    List<Sample> others = new ArrayList<>();
    for (ActionOutcome outcome : outcomes) {
      Alternative own = outcome.alternative();
      boolean best = own.id().equals(Alternative.BEST);
      double value = requireNonNull(outcome.unavailability()).mode();
      double cost = own.investment().at(solution.settings().prices());
      boolean cheaper = own.id().equals(Alternative.CHEAPER);
      Sample dot = Sample.at(cost, value);
      if (few || best || cheaper) {
        int colour = few ? colourOf(dots.size()) : 2;
        dots.add(new Series(own.name(), Style.DOTS, best ? 0 : colour, List.of(dot)));
      } else {
        others.add(dot);
      }
    }
    if (!others.isEmpty()) {
      dots.add(new Series("Other actions", Style.DOTS, 1, others));
    }
    return dots;
  }

  private boolean fewActions() {
    int all = solution.outcomes(solution.firstYear()).size();
    return all - solution.best().stream().count() < MOST_LINES;
  }

  /** Each of a few alternatives keeps its colour from chart to chart. */
  private int colourOf(int place) {
    Alternative own = solution.outcomes(solution.firstYear()).get(place).alternative();
    return own.id().equals(Alternative.BEST) ? 0 : place + 1;
  }

  private static List<Sample> steps(List<ChosenSet> front, ToDoubleFunction<ChosenSet> value) {
    return front.stream().map(pick -> Sample.at(pick.cost(), value.applyAsDouble(pick))).toList();
  }

  /** Of a measure that is defined for every alternative. */
  Chart byYear(RankingMeasure measure) {
    List<ActionOutcome> first = solution.outcomes(solution.firstYear());
    List<Integer> leading =
        measure.place(first).stream().limit(MOST_LINES).map(Placing::index).sorted().toList();
    List<Series> series = new ArrayList<>();
    for (int at : leading) {
      List<Sample> samples = new ArrayList<>();
      for (int year : solution.years()) {
        samples.add(
            Sample.at(year, requireNonNull(measure.of(solution.outcomes(year).get(at))).mode()));
      }
      int colour = fewActions() ? colourOf(at) : series.size();
      series.add(new Series(first.get(at).alternative().name(), Style.LINE, colour, samples));
    }
    return new Curves(
        new Chart.Heading(
            measure.key().replace('_', '-') + "-by-year",
            measure.label() + " by year",
            "If the action is taken in that year, at the middle of each range."
                + Sentences.leadingOnly(MOST_LINES, first.size()),
            ActionTables.ACTIONS),
        Chart.Axis.ofYears(),
        measure == RankingMeasure.PRESENT_VALUE && !solution.model().currency().isEmpty()
            ? Chart.Axis.ofMoney(measure.label(), solution.model().currency())
            : new Chart.Axis(measure.label(), unit(measure), 0.0, null, false),
        series,
        List.of());
  }

  private static Stream<Double> values(List<Series> series) {
    return series.stream().flatMap(each -> each.samples().stream()).map(Sample::upper);
  }

  /** On a log scale where the values span powers of ten. */
  private Chart.Axis axis(RankingMeasure measure, Stream<Double> values) {
    String currency = solution.model().currency();
    return measure == RankingMeasure.PRESENT_VALUE && !currency.isEmpty()
        ? Chart.Axis.ofMoney(measure.label(), currency)
        : axis(measure.label(), unit(measure), values);
  }

  private static String unit(RankingMeasure measure) {
    return switch (measure) {
      case UNAVAILABILITY -> Chart.Axis.CHANCE;
      case PRESENT_VALUE -> "in money";
      case GAIN -> "in %";
    };
  }

  private static Chart.Axis axis(String label, String unit, Stream<Double> values) {
    var span = values.mapToDouble(Double::doubleValue).summaryStatistics();
    boolean log = span.getMin() > 0 && span.getMax() > LOG_FROM_RATIO * span.getMin();
    return new Chart.Axis(label, unit, null, null, log);
  }
}
