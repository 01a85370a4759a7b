package org.gridpanel.method.hindsight.scores;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.gridpanel.core.judgment.Interval;

/** What one person's ranges for health say about their habits. A higher health is a worse one. */
public enum RangeVerdict {
  TOO_FEW(
      "It is too early to tell how good your ranges are.",
      "That takes about ten answers on assets that were inspected afterwards."),
  ABOUT_RIGHT(
      "Your ranges are about right so far.",
      "A good range holds what is found about four times in five. Carry on as you are."),
  TOO_NARROW(
      "Your ranges are too narrow.",
      "They miss too often, on both sides. Widen them until you would be surprised to be wrong."),
  TOO_WIDE(
      "Your ranges are wider than they need be.",
      "They hardly ever miss, and ranges half as wide would have scored better."),
  TOO_GLOOMY(
      "Your ranges are too gloomy.",
      "Where they miss, the asset is mostly in better health than you thought."),
  TOO_HOPEFUL(
      "Your ranges are too hopeful.",
      "Where they miss, the asset is mostly in worse health than you thought.");

  private static final int FEWEST_FOR_A_FAULT = 5;
  private static final int FEWEST_FOR_PRAISE = 10;
  private static final double BY_CHANCE = 0.05;
  private static final double ONE_SIDED = 0.8;

  private final String headline;
  private final String advice;

  RangeVerdict(String headline, String advice) {
    this.headline = headline;
    this.advice = advice;
  }

  /** Names a fault only where well judged ranges would seldom miss so often, or so rarely. */
  public static RangeVerdict of(List<Outcome> outcomes) {
    Collection<List<Outcome>> answers =
        outcomes.stream().collect(Collectors.groupingBy(Outcome::question)).values();
    if (answers.size() < FEWEST_FOR_A_FAULT) {
      return TOO_FEW;
    }
    double below = sum(answers, each -> each.foundBelow() ? 1 : 0);
    double above = sum(answers, each -> each.foundAbove() ? 1 : 0);
    int misses = (int) Math.round(below + above);
    var fair = new BinomialDistribution(null, answers.size(), Outcome.ALPHA);
    if (1 - fair.cumulativeProbability(misses - 1) < BY_CHANCE) {
      if (Math.max(below, above) < ONE_SIDED * (below + above)) {
        return TOO_NARROW;
      }
      return below > above ? TOO_GLOOMY : TOO_HOPEFUL;
    }
    if (fair.cumulativeProbability(misses) < BY_CHANCE
        && sum(answers, each -> each.score() - halved(each).score()) > 0) {
      return TOO_WIDE;
    }
    return answers.size() < FEWEST_FOR_PRAISE ? TOO_FEW : ABOUT_RIGHT;
  }

  public String headline() {
    return headline;
  }

  public String advice() {
    return advice;
  }

  /** Each answer counts once, however many assets it was about. */
  private static double sum(Collection<List<Outcome>> answers, ToDoubleFunction<Outcome> figure) {
    return answers.stream()
        .mapToDouble(answer -> answer.stream().mapToDouble(figure).average().orElseThrow())
        .sum();
  }

  private static Outcome halved(Outcome outcome) {
    double middle = outcome.range().midpoint();
    double reach = outcome.range().width() / 4;
    return new Outcome(
        outcome.question(), new Interval(middle - reach, middle + reach), outcome.found());
  }
}
