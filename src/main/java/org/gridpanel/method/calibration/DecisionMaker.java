package org.gridpanel.method.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.calibration.Scoring.Score;

/** The panel as one assessor: the weighted mean of the experts' distributions, not of quantiles. */
final class DecisionMaker {
  private final Scoring scoring;
  private final Weighting weighting;
  private final double cutoff;
  private final Score score;

  private DecisionMaker(Scoring scoring, Weighting weighting, double cutoff) {
    this.scoring = scoring;
    this.weighting = weighting;
    this.cutoff = cutoff;
    this.score = scoring.score(answers(scoring.seeds()));
  }

  /** Why there can be no such decision maker, if there cannot. */
  static Optional<String> obstacle(Scoring scoring, Weighting weighting) {
    if (!weighting.earned()) {
      return Optional.empty();
    }
    if (scoring.fewestSeeds() == 0) {
      return Optional.of(
          "Weights cannot be earned, since no seed (a question with a true value) was answered.");
    }
    double cutoff = weighting.optimised() ? 0 : scoring.terms().cutoff();
    return scoring.scores().stream()
            .anyMatch(score -> score.calibration() > 0 && passes(score, cutoff))
        ? Optional.empty()
        : Optional.of(
            "Weights cannot be earned, since no expert's calibration is above the cut-off of %s."
                .formatted(Display.EN.full(cutoff)));
  }

  static DecisionMaker of(Scoring scoring, Weighting weighting) {
    Optional<String> obstacle = obstacle(scoring, weighting);
    if (obstacle.isPresent()) {
      throw Refusal.invalid(obstacle.get());
    }
    if (!weighting.optimised()) {
      return new DecisionMaker(
          scoring, weighting, weighting.earned() ? scoring.terms().cutoff() : 0);
    }
    return scoring.scores().stream()
        .map(Score::calibration)
        .filter(calibration -> calibration > 0)
        .distinct()
        .sorted()
        .map(cutoff -> new DecisionMaker(scoring, weighting, cutoff))
        .reduce((best, next) -> next.beats(best) ? next : best)
        .orElseThrow();
  }

  Weighting weighting() {
    return weighting;
  }

  double cutoff() {
    return cutoff;
  }

  Score score() {
    return score;
  }

  /** Each expert's share of the weight; where it differs by question, that on the seeds' mean. */
  double[] shares() {
    double[] weights =
        IntStream.range(0, scoring.experts().size())
            .mapToDouble(expert -> weight(expert, scoring.scores().get(expert).information()))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> sum == 0 ? 0 : weight / sum).toArray();
  }

  int weightedExperts() {
    return (int) Arrays.stream(shares()).filter(share -> share > 0).count();
  }

  /** Its quantiles for those of these quantities that a weighted expert answered. */
  Assessor answers(List<Quantity> quantities) {
    Map<String, List<Double>> quantiles = new HashMap<>();
    for (Quantity quantity : quantities) {
      Mixture mixture = new Mixture(scoring.terms());
      for (int i = 0; i < scoring.experts().size(); i++) {
        Assessor expert = scoring.experts().get(i);
        if (expert.answered(quantity)) {
          double information =
              weighting.byItem()
                  ? scoring.information(expert, quantity)
                  : scoring.scores().get(i).information();
          mixture.add(scoring.knots(expert, quantity), weight(i, information));
        }
      }
      if (!mixture.isEmpty()) {
        quantiles.put(
            quantity.name(),
            Arrays.stream(mixture.quantiles()).map(quantity::fromLinear).boxed().toList());
      }
    }
    return new Assessor(weighting.key(), 1, quantiles);
  }

  private double weight(int expert, double information) {
    if (!weighting.earned()) {
      return weighting == Weighting.USER ? scoring.experts().get(expert).weight() : 1;
    }
    Score earned = scoring.scores().get(expert);
    return passes(earned, cutoff) ? earned.calibration() * information : 0;
  }

  private boolean beats(DecisionMaker other) {
    return score.combined() > other.score.combined()
        && !Figures.same(score.combined(), other.score.combined());
  }

  private static boolean passes(Score score, double cutoff) {
    return score.calibration() >= cutoff || Figures.same(score.calibration(), cutoff);
  }
}
