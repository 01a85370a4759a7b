package org.gridpanel.method.hindsight.scores;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.gridpanel.core.text.Figures;

/**
 * Two sets of ranges for the same values. One leads only by a margin that chance would seldom give:
 * the mean difference of the scores must exceed t standard errors, for Student's t at 97.5 %.
 * Differences are summed by question first, so that a large family is not taken for much evidence.
 *
 * @param questions how many different ones were answered
 */
public record RangeContest(RangeSummary first, RangeSummary second, int questions, Lead lead)
    implements Serializable {
  public static final int FEWEST_QUESTIONS = 10;
  private static final double CONFIDENCE = 0.975;

  /** Whose ranges are better. */
  public enum Lead {
    TOO_FEW,
    UNCLEAR,
    FIRST,
    SECOND
  }

  /** The two lists are in the same order. */
  public static RangeContest of(List<Outcome> first, List<Outcome> second) {
    Map<String, List<Double>> gains = new LinkedHashMap<>();
    for (int at = 0; at < first.size(); at++) {
      gains
          .computeIfAbsent(first.get(at).question(), question -> new ArrayList<>())
          .add(second.get(at).score() - first.get(at).score());
    }
    return new RangeContest(
        RangeSummary.of(first), RangeSummary.of(second), gains.size(), lead(gains.values()));
  }

  private static Lead lead(Collection<List<Double>> gains) {
    int groups = gains.size();
    if (groups < FEWEST_QUESTIONS) {
      return Lead.TOO_FEW;
    }
    var all = gains.stream().flatMap(List::stream).mapToDouble(gain -> gain).summaryStatistics();
    double mean = all.getAverage();
    double squares = 0;
    for (List<Double> group : gains) {
      double off = group.stream().mapToDouble(gain -> gain - mean).sum();
      squares += off * off;
    }
    double error = Math.sqrt(squares * groups / (groups - 1)) / all.getCount();
    double t = new TDistribution(null, groups - 1).inverseCumulativeProbability(CONFIDENCE);
    if (Math.abs(mean) <= t * error + Figures.TOLERANCE) {
      return Lead.UNCLEAR;
    }
    return mean > 0 ? Lead.FIRST : Lead.SECOND;
  }
}
