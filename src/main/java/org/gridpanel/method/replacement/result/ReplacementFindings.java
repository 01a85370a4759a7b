package org.gridpanel.method.replacement.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gridpanel.core.result.Alternatives;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Sensitivity;
import org.gridpanel.method.replacement.engine.Alternative;
import org.gridpanel.method.replacement.engine.PooledOpinion;
import org.gridpanel.method.replacement.engine.RankingMeasure;
import org.gridpanel.method.replacement.engine.ReplacementSolution;
import org.gridpanel.method.replacement.engine.StationWiring;
import org.gridpanel.method.replacement.lifetime.AgeingCurves;
import org.gridpanel.method.replacement.lifetime.AgeingTables;

/** Puts a solution into a result. */
public record ReplacementFindings(ReplacementSolution solution) {
  /** The name of the table of the best plan's breakers. */
  public static final String PLAN = "plan";

  public static final String CHEAPER_PLAN = "cheaper_plan";
  private static final int LISTED_SETS = 2000;
  private static final int FEWEST_SETS = 20;
  private static final int LISTED_NAMES = 100_000;
  private static final int DRAWN_STATIONS = 6;
  private static final int DRAWN_CLASSES = 6;

  /** For files: no charts, and the front only if it is asked for. */
  public Findings ofFiles() {
    List<Findings.Part> parts = new ArrayList<>(actionParts());
    parts.add(0, parts.remove(parts.size() - 1));
    parts.addAll(breakerParts());
    return new Findings(summary(List.of(), List.of()), parts);
  }

  public Findings ofStudy() {
    int listed =
        Math.max(
            FEWEST_SETS,
            Math.min(LISTED_SETS, LISTED_NAMES / Math.max(1, solution.model().blocks().size())));
    NetworkTables stations =
        new NetworkTables(solution.supply().figures(new BitSet(), solution.firstYear(), listed));
    List<Findings.Part> parts = new ArrayList<>(actionParts());
    parts.addAll(breakerParts());
    if (solution.supply().exists()) {
      parts.addAll(stations.parts());
    }
    if (!solution.ageing().fits().isEmpty()) {
      parts.addAll(new AgeingTables(solution.ageing().fits()).parts());
    }
    parts.addAll(panelParts());
    List<String> cautions = new ArrayList<>(new ReplacementWording(solution).aboutFront());
    cautions.addAll(stations.cautions());
    return new Findings(summary(charts(), cautions), parts);
  }

  private Result summary(List<Chart> charts, List<String> cautions) {
    ReplacementWording wording = new ReplacementWording(solution);
    List<Standing> standings = solution.standings();
    Opening opening = new ReplacementOpening(solution).opening();
    return new Result(
            String.join(" ", opening.action(), opening.cost(), opening.reason()).strip(),
            solution.measure().highFirst(),
            standings,
            charts,
            List.of(),
            Stream.concat(wording.warnings().stream(), cautions.stream()).toList(),
            wording.notes())
        .withOpening(opening)
        .withAlternatives(standings.isEmpty() ? null : byRanges(standings));
  }

  /**
   * A plan is surely beaten if another's worst end is better than its own best end. Single figures
   * say nothing of doubt, so without any range nothing is sure.
   */
  private Alternatives byRanges(List<Standing> standings) {
    if (standings.stream().allMatch(plan -> Figures.same(plan.lower(), plan.upper()))) {
      return new Alternatives(List.of());
    }
    boolean highFirst = solution.measure().highFirst();
    ToDoubleFunction<Standing> best = plan -> highFirst ? plan.upper() : -plan.lower();
    ToDoubleFunction<Standing> worst = plan -> highFirst ? plan.lower() : -plan.upper();
    Standing safest = Collections.max(standings, Comparator.comparingDouble(worst));
    double assured = worst.applyAsDouble(safest);
    return new Alternatives(
        standings.stream()
            .filter(plan -> best.applyAsDouble(plan) < assured - 1e-12 * Math.abs(assured))
            .map(plan -> new Alternatives.Proof(safest.subjectId(), plan.subjectId()))
            .toList());
  }

  /** The table of all years comes last. */
  private List<Findings.Part> actionParts() {
    ActionTables tables = new ActionTables(solution);
    List<Findings.Part> parts = new ArrayList<>();
    solution
        .best()
        .ifPresent(
            plan ->
                parts.add(
                    new Findings.Part(
                        PLAN,
                        true,
                        () -> tables.plan(PLAN, "The best plan", Alternative.BEST, plan))));
    solution
        .cheaper()
        .ifPresent(
            plan ->
                parts.add(
                    new Findings.Part(
                        CHEAPER_PLAN,
                        true,
                        () ->
                            tables.plan(
                                CHEAPER_PLAN, "The cheaper plan", Alternative.CHEAPER, plan))));
    parts.add(new Findings.Part(ActionTables.OVERVIEW, false, tables::overview));
    if (solution.plannable()) {
      parts.add(new Findings.Part(ActionTables.FRONT, false, tables::front));
    }
    parts.add(new Findings.Part(ActionTables.ACTIONS, true, tables::actions));
    return parts;
  }

  private List<Findings.Part> breakerParts() {
    BreakerTables tables = new BreakerTables(solution);
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(new Findings.Part(BreakerTables.BREAKERS, false, tables::breakers));
    parts.add(new Findings.Part("steps", false, tables::steps));
    if (tables.anyAged()) {
      parts.addAll(tables.lifeParts());
    }
    return parts;
  }

  private List<Findings.Part> panelParts() {
    PooledOpinion opinion = solution.opinion();
    if (!opinion.given()) {
      return List.of();
    }
    RankingMeasure measure = solution.measure();
    List<Placing> placings = measure.place(solution.ranked());
    List<Findings.Part> parts = new ArrayList<>();
    parts.add(new RankComparison(placings, measure.highFirst()).comparison(measure.inSentence()));
    PoolingSettings treatment = solution.settings().treatment();
    if (treatment.revises()) {
      parts.add(new Sensitivity(treatment, placings, solution::placingsUnder).parts().get(0));
      parts.add(opinion.tables().shifts());
    }
    parts.add(opinion.tables().answers());
    return parts;
  }

  private List<Chart> charts() {
    ActionCharts actions = new ActionCharts(solution);
    List<Chart> charts = new ArrayList<>();
    if (!solution.standings().isEmpty()) {
      charts.add(actions.ranking());
    }
    if (solution.plannable()) {
      charts.add(actions.front());
    }
    List<StationWiring> wirings = solution.supply().wirings();
    for (int at = 0; at < Math.min(DRAWN_STATIONS, wirings.size()); at++) {
      String caption =
          solution.best().isPresent()
              ? "The blocks that the best plan renews are marked."
              : "Its blocks, with the breakers in each.";
      charts.add(wirings.get(at).drawing("station-" + (at + 1), caption, solution::inBestPlan));
    }
    if (solution.years().size() > 1) {
      if (solution.supply().exists()) {
        charts.add(actions.byYear(RankingMeasure.UNAVAILABILITY));
      }
      charts.add(actions.byYear(RankingMeasure.PRESENT_VALUE));
    }
    BreakerTables breakers = new BreakerTables(solution);
    if (breakers.anyAged()) {
      charts.add(breakers.remainingChart());
    }
    charts.addAll(
        AgeingCurves.charts(
            AgeingCurves.of(solution.ageing().fits()).stream().limit(DRAWN_CLASSES).toList()));
    return charts;
  }
}
