package org.gridpanel.method.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.analysis.Findings;
import org.gridpanel.method.analysis.Sentences;

/** Puts the scores and the chosen decision maker into words, charts and tables. */
final class CalibrationFindings {
  private static final int CHARTED_TARGETS = 6;

  private final Scoring scoring;
  private final DecisionMaker chosen;
  private final Assessor pooled;
  private final List<String> readingWarnings;

  CalibrationFindings(Scoring scoring, DecisionMaker chosen, List<String> readingWarnings) {
    this.scoring = scoring;
    this.chosen = chosen;
    this.pooled = chosen.answers(scoring.quantities());
    this.readingWarnings = readingWarnings;
  }

  Findings findings(Set<String> spared) {
    Opening opening = new CalibrationOpening(scoring, chosen).opening();
    // A headline goes where no names may, so it leaves out whom to trust.
    Result summary =
        new Result(
                opening.reason(), true, List.of(), charts(), List.of(), warnings(spared), notes())
            .withOpening(opening);
    return new Findings(summary, new CalibrationTables(scoring, chosen, pooled).parts());
  }

  private String carrying() {
    int carrying = chosen.weightedExperts();
    int all = scoring.experts().size();
    return all == 1
        ? "one expert carries all the weight"
        : carrying + " of " + all + " experts " + (carrying == 1 ? "carries" : "carry") + " weight";
  }

  private List<Chart> charts() {
    List<Chart> charts = new ArrayList<>(List.of(CalibrationCharts.weights(scoring, chosen)));
    if (chosen.score().seeds() > 0) {
      charts.add(CalibrationCharts.scores(scoring, chosen));
    }
    List<Quantity> targets =
        scoring.quantities().stream()
            .filter(each -> !each.seed() && pooled.answered(each))
            .limit(CHARTED_TARGETS)
            .toList();
    for (int i = 0; i < targets.size(); i++) {
      charts.add(
          CalibrationCharts.ranges(
              "target-" + (i + 1), targets.get(i), scoring.experts(), pooled.on(targets.get(i))));
    }
    return charts;
  }

  private List<String> warnings(Set<String> spared) {
    List<String> warnings = new ArrayList<>(readingWarnings);
    DecisionMaker.obstacle(scoring, Weighting.GLOBAL).ifPresent(warnings::add);
    int fewest = scoring.fewestSeeds();
    if (fewest > 0 && fewest < CalibrationOpening.ENOUGH_SEEDS) {
      warnings.add(
          ("Calibration rests on the fewest seeds that any expert answered, which is"
                  + " %s. That hardly tells experts apart: ask 10 or more.")
              .formatted(fewest));
    }
    long unscored = scoring.scores().stream().filter(score -> score.seeds() == 0).count();
    if (fewest > 0 && unscored > 0) {
      warnings.add("Experts who answered no seed, and so earn no weight: " + unscored + ".");
    }
    if (chosen.weightedExperts() == 1 && scoring.experts().size() > 1) {
      warnings.add("The pooled answers are those of one expert alone.");
    }
    List<String> open =
        scoring.quantities().stream()
            .filter(each -> !pooled.answered(each) && !spared.contains(each.id()))
            .map(Quantity::name)
            .toList();
    if (!open.isEmpty()) {
      warnings.add(
          "There is no pooled answer for "
              + Sentences.list(open)
              + ", since no expert with weight gave one.");
    }
    return warnings;
  }

  private List<String> notes() {
    CalibrationSettings terms = scoring.terms();
    return List.of(
        "%s: %s%s."
            .formatted(
                chosen.weighting().label(),
                carrying(),
                chosen.weighting().earned()
                    ? ", at a cut-off of " + Display.EN.number(chosen.cutoff())
                    : ""),
        ("Cooke's classical model, with an overshoot of %s and a power of %s."
                + " Experts: %s. Questions: %s, of which seeds: %s.")
            .formatted(
                Numbers.exact(terms.overshoot()),
                Numbers.exact(terms.power()),
                scoring.experts().size(),
                scoring.quantities().size(),
                scoring.seeds().size()),
        "The pooled answers are scored on the same seeds that set the weights, which flatters"
            + " earned weights, and the best cut-off most.");
  }
}
