package org.gridpanel.method.hindsight.scores;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridpanel.core.text.Figures;

/**
 * Weights drawn from scores, on the items that an expert shares with others. The rule is ours.
 *
 * <pre>weight = (sum of those items' mean scores / sum of the expert's own)^2</pre>
 *
 * The ratio is kept within 1/3 and 3, so nobody is silenced. Each question in turn is then pooled
 * with weights drawn from the other questions alone, and held against equal weights.
 *
 * @param weights with a mean of 1; empty unless they are offered, and without those whose own
 *     record is short
 * @param trial the weighted pool first, the equal one second
 */
public record ScoreWeights(Verdict verdict, Map<String, Double> weights, RangeContest trial)
    implements Serializable {
  public static final int FEWEST_QUESTIONS = 20;
  public static final int FEWEST_EACH = 10;

  /**
   * Any unequal weights narrow a rough pool a little, which alone can give a small, steady gain.
   */
  private static final double LEAST_GAIN = 0.05;

  private static final double FURTHEST_RATIO = 3;

  /** Whether weights are on offer, or why not. */
  public enum Verdict {
    TOO_SHORT,
    NO_BETTER,
    OFFERED
  }

  /** An expert's scores, and the mean scores of the same items. */
  private record Sums(double own, double panel) {
    static final Sums NONE = new Sums(0, 0);

    Sums plus(Sums other) {
      return new Sums(own + other.own, panel + other.panel);
    }

    double weightWithout(Sums part) {
      double ratio =
          (panel - part.panel + Figures.TOLERANCE)
              / (Math.max(0, own - part.own) + Figures.TOLERANCE);
      double kept = Math.max(1 / FURTHEST_RATIO, Math.min(FURTHEST_RATIO, ratio));
      return kept * kept;
    }
  }

  public static ScoreWeights of(List<FoundItem> items) {
    List<FoundItem> shared = items.stream().filter(FoundItem::isShared).toList();
    Map<String, List<FoundItem>> questions =
        shared.stream()
            .collect(Collectors.groupingBy(FoundItem::question, TreeMap::new, Collectors.toList()));
    Multiset<String> answered = HashMultiset.create();
    questions.values().forEach(question -> answered.addAll(sums(question).keySet()));
    Map<String, Sums> totals = sums(shared);
    totals.keySet().removeIf(expert -> answered.count(expert) < FEWEST_EACH);
    List<Outcome> weighted = new ArrayList<>();
    List<Outcome> equal = new ArrayList<>();
    for (List<FoundItem> question : questions.values()) {
      Map<String, Double> weights = weights(totals, sums(question));
      for (FoundItem item : question) {
        weighted.add(item.pooled(expert -> weights.getOrDefault(expert, 1.0)));
        equal.add(item.pooled(expert -> 1));
      }
    }
    RangeContest trial = RangeContest.of(weighted, equal);
    if (questions.size() < FEWEST_QUESTIONS || totals.size() < 2) {
      return new ScoreWeights(Verdict.TOO_SHORT, Map.of(), trial);
    }
    return trial.lead() == RangeContest.Lead.FIRST && gain(trial) >= LEAST_GAIN
        ? new ScoreWeights(Verdict.OFFERED, weights(totals, Map.of()), trial)
        : new ScoreWeights(Verdict.NO_BETTER, Map.of(), trial);
  }

  /** The verdict and its grounds. */
  public String inWords() {
    return switch (verdict) {
      case TOO_SHORT ->
          ("The record is too short to tell whether weights would help. That takes %d questions"
                  + " which two or more of the experts answered and whose outcome is known, with"
                  + " %d for each expert. So far there %s.")
              .formatted(
                  FEWEST_QUESTIONS,
                  FEWEST_EACH,
                  trial.questions() == 1 ? "is 1" : "are " + trial.questions());
      case NO_BETTER ->
          ("Keep equal weights. On %d questions, weights drawn from the record did not clearly beat"
                  + " them.")
              .formatted(trial.questions());
      case OFFERED ->
          ("Weights drawn from the record beat equal weights. With each of %d questions left out in"
                  + " turn, the panel’s range for it scored %d%% better.")
              .formatted(trial.questions(), Math.round(100 * gain(trial)));
    };
  }

  private static double gain(RangeContest trial) {
    return 1 - requireNonNull(trial.first().score()) / requireNonNull(trial.second().score());
  }

  private static Map<String, Sums> sums(List<FoundItem> items) {
    Map<String, Sums> sums = new TreeMap<>();
    for (FoundItem item : items) {
      double mean = item.totalScore() / item.ranges().size();
      for (String expert : item.ranges().keySet()) {
        sums.merge(expert, new Sums(item.outcome(expert).score(), mean), Sums::plus);
      }
    }
    return sums;
  }

  private static Map<String, Double> weights(Map<String, Sums> totals, Map<String, Sums> leftOut) {
    Map<String, Double> weights = new TreeMap<>();
    totals.forEach(
        (expert, sums) ->
            weights.put(expert, sums.weightWithout(leftOut.getOrDefault(expert, Sums.NONE))));
    double mean = weights.values().stream().mapToDouble(weight -> weight).average().orElse(1);
    weights.replaceAll((expert, weight) -> weight / mean);
    return weights;
  }
}
