package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.ranking.Ranks;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.diagram.engine.CredalNetwork;
import org.gridpanel.method.diagram.engine.Extreme;
import org.gridpanel.method.diagram.engine.Goal;
import org.gridpanel.method.diagram.engine.SearchBudget;
import org.gridpanel.method.diagram.engine.Solver;
import org.jspecify.annotations.Nullable;

/** What happens as every chance is given more and more room around its row's centre. */
final class WidthSweep {
  private static final int WIDTHS = 10;
  private static final int MOST_DRAWN = 6;
  private static final int MOST_RIVALS = 20;
  private static final double FIRST_GUESS = 0.04;
  private static final double ACCURACY = 1e-8;
  private static final int MOST_EVALUATIONS = 2000;
  private static final Chart.Axis HALF_WIDTHS =
      new Chart.Axis("Half-width", "in percentage points", 0.0, (double) WIDTHS, false);

  /** Where the best option stops dominating a rival: at the latest, and at the earliest. */
  private record Tipping(int over, @Nullable Double found, @Nullable Double safe) {}

  private final DiagramInput setup;
  private final OptionRanking ranking;
  private final CredalNetwork centres;
  private final List<List<Bounds>> byWidth = new ArrayList<>();
  private final List<Tipping> tippings = new ArrayList<>();
  private final int best;
  private final SearchBudget effort;
  private @Nullable List<Extreme> advantages;

  WidthSweep(DiagramInput setup, OptionRanking ranking, SearchBudget effort) {
    this.setup = setup;
    this.ranking = ranking;
    this.effort = effort;
    centres = setup.tables().pooled(0);
    List<Goal> goals = new ArrayList<>();
    for (int step = 0; step <= WIDTHS; step++) {
      goals.addAll(at(step / 100.0).goals);
    }
    List<Bounds> all = Solver.ranges(goals, effort.share(3)).stream().map(Bounds::of).toList();
    int count = ranking.subjects.size();
    for (int step = 0; step <= WIDTHS; step++) {
      byWidth.add(all.subList(step * count, (step + 1) * count));
    }
    List<Interval> atCentres = byWidth.get(0).stream().map(Bounds::attained).toList();
    int[] order = Ranks.order(Ranks.of(atCentres, ranking.highFirst()));
    best = order[0];
    for (int i = 1; ranking.pooled.hasRivals() && i < Math.min(count, MOST_RIVALS + 1); i++) {
      tippings.add(tipping(order[i], effort.share(20L * Math.min(count, MOST_RIVALS))));
    }
  }

  private Contenders at(double halfWidth) {
    return new Contenders(setup, centres.around(halfWidth));
  }

  private Tipping tipping(int rival, SearchBudget share) {
    Map<Double, Extreme> solved = new HashMap<>();
    Function<Double, Extreme> least =
        h ->
            Solver.extremes(List.of(new Solver.End(at(h).advantage(best, rival), false)), share)
                .get(0);
    Double found = firstZero(h -> solved.computeIfAbsent(h, least).attained());
    Extreme there = solved.computeIfAbsent(found == null ? 1 : found, least);
    boolean proved = there.attained() - there.guaranteed() <= 1000 * Dominance.noise(ranking);
    return new Tipping(
        rival,
        found,
        proved ? found : firstZero(h -> solved.computeIfAbsent(h, least).guaranteed()));
  }

  /** The half-width at which a falling advantage is gone; null if it never is. */
  private @Nullable Double firstZero(DoubleUnaryOperator advantage) {
    double noise = Math.max(Dominance.noise(ranking), Double.MIN_NORMAL);
    if (advantage.applyAsDouble(0) <= noise) {
      return 0.0;
    }
    double low = 0;
    double high = FIRST_GUESS;
    while (advantage.applyAsDouble(high) > noise) {
      if (high == 1) {
        return null;
      }
      low = high;
      high = Math.min(1, 2 * high);
    }
    return new BrentSolver(1e-14, ACCURACY, 0)
        .solve(MOST_EVALUATIONS, h -> advantage.applyAsDouble(h) - noise, low, high);
  }

  Table table() {
    List<Table.Row> rows = new ArrayList<>();
    for (int step = 1; step <= WIDTHS; step++) {
      for (Placing placing : ranking.placings) {
        Bounds bounds = byWidth.get(step).get(placing.index());
        rows.add(new Table.Row("", bounds.cells(step / 100.0, placing.subject().name())));
      }
    }
    return new Table(
        "sweep",
        "Width sweep",
        "The ranges, without evidence, when every chance may lie this far from its row's centre"
            + " in "
            + ranking.setup.pooledRanges()
            + ".",
        Table.Use.DETAIL,
        Bounds.columns(
            Table.Type.NUMBER, Columns.share("half_width", "Half-width"), ranking.subjectColumn()),
        rows);
  }

  Table tippingTable() {
    return new Table(
        "tipping",
        "Tipping widths",
        "How far every chance may lie from its row's centre before the best option can lose. A dash"
            + " means that it never can. The centres are those of "
            + ranking.setup.pooledRanges()
            + ".",
        Table.Use.DETAIL,
        List.of(
            Columns.text("option", "Best option"),
            Columns.text("over", "Over"),
            Columns.number("half_width", "Tipping half-width"),
            Columns.number("outer_half_width", "Surely wins below")),
        tippings.stream()
            .map(
                t ->
                    Table.Row.of(
                        "", ranking.name(best), ranking.name(t.over()), t.found(), t.safe()))
            .toList());
  }

  /** The best option's least advantage over one of its rivals, at one step of the sweep. */
  private Extreme advantage(int step, int rival) {
    if (advantages == null) {
      List<Solver.End> ends = new ArrayList<>();
      for (int each = 0; each <= WIDTHS; each++) {
        Contenders widened = at(each / 100.0);
        tippings.forEach(t -> ends.add(new Solver.End(widened.advantage(best, t.over()), false)));
      }
      advantages = Solver.extremes(ends, effort.share(3));
    }
    return advantages.get(step * tippings.size() + rival);
  }

  Table advantageTable() {
    List<Table.Row> rows = new ArrayList<>();
    for (int step = 0; step <= WIDTHS; step++) {
      for (int rival = 0; rival < tippings.size(); rival++) {
        Extreme least = advantage(step, rival);
        String over = ranking.name(tippings.get(rival).over());
        rows.add(Table.Row.of("", step / 100.0, over, least.attained(), least.guaranteed()));
      }
    }
    return new Table(
        "sweep_advantage",
        "The least advantage at each width",
        "The least by which "
            + ranking.name(best)
            + " beats each other option, around the centres of "
            + ranking.setup.pooledRanges()
            + ".",
        Table.Use.DETAIL,
        List.of(
            Columns.share("half_width", "Half-width"),
            Columns.text("over", "Over"),
            Columns.number("least_advantage", "Least advantage"),
            Columns.number("outer_advantage", "Guaranteed")),
        rows);
  }

  Chart advantageChart() {
    List<Curves.Series> series = new ArrayList<>();
    for (int rival = 0; rival < Math.min(tippings.size(), MOST_DRAWN - 1); rival++) {
      List<Curves.Sample> samples = new ArrayList<>();
      for (int step = 0; step <= WIDTHS; step++) {
        samples.add(Curves.Sample.at(step, advantage(step, rival).attained()));
      }
      String label = "Over " + ranking.name(tippings.get(rival).over());
      series.add(new Curves.Series(label, Curves.Style.LINE, rival + 1, samples));
    }
    List<Curves.Sample> zero = List.of(Curves.Sample.at(0, 0), Curves.Sample.at(WIDTHS, 0));
    series.add(new Curves.Series("", Curves.Style.DASHED, 0, zero));
    String caption = ranking.name(best) + " wins for sure as long as every line is above 0.";
    if (firstTipping() <= 100) {
      caption +=
          " That ends when each chance may be off by "
              + Display.EN.significant(2).of(firstTipping())
              + " points.";
    }
    return new Curves(
        new Chart.Heading(
            "tipping", "How much doubt can the lead bear?", caption, "sweep_advantage"),
        HALF_WIDTHS,
        new Chart.Axis(
            "Least advantage in " + ranking.measure().replaceFirst("^E", "e"),
            ranking.unit(),
            null,
            null,
            false),
        series,
        marks());
  }

  /** In percentage points; infinite if the best option never stops winning. */
  private double firstTipping() {
    return tippings.stream()
        .mapToDouble(t -> 100 * Objects.requireNonNullElse(t.found(), Double.POSITIVE_INFINITY))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** How far the chances must be off for another option to win; empty where they tie already. */
  String tippingInWords() {
    if (Double.isInfinite(firstTipping())) {
      return "No error in the chances could put another option ahead of %s."
          .formatted(ranking.name(best));
    }
    Tipping first =
        Collections.min(
            tippings,
            Comparator.comparingDouble(
                each -> Objects.requireNonNullElse(each.found(), Double.POSITIVE_INFINITY)));
    return firstTipping() == 0
        ? ""
        : ("%s could overtake %s if each chance is off by about"
                + " %s percentage points from the middle of its range.")
            .formatted(
                ranking.name(first.over()),
                ranking.name(best),
                Display.EN.significant(2).of(firstTipping()));
  }

  private List<Curves.Mark> marks() {
    return firstTipping() <= WIDTHS
        ? List.of(new Curves.Mark(firstTipping(), "Tipping point"))
        : List.of();
  }

  Chart chart() {
    List<Curves.Series> series = new ArrayList<>();
    for (Placing placing : ranking.placings.stream().limit(MOST_DRAWN).toList()) {
      List<Curves.Sample> samples = new ArrayList<>();
      for (int step = 0; step <= WIDTHS; step++) {
        Bounds bounds = byWidth.get(step).get(placing.index());
        samples.add(Curves.Sample.between(step, bounds.lower(), bounds.upper()));
      }
      series.add(
          new Curves.Series(placing.subject().name(), Curves.Style.BAND, series.size(), samples));
    }
    String caption = "Each range when every chance may lie this far from its row's centre.";
    return new Curves(
        new Chart.Heading("sweep", "The ranges as doubt grows", caption, "sweep"),
        HALF_WIDTHS,
        new Chart.Axis(ranking.measure(), ranking.unit(), null, null, false),
        series,
        marks());
  }
}
