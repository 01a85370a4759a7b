package org.gridpanel.method.hindsight.scores;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One expert's ranges. Some assets are harder than others, so experts are compared only on those
 * that somebody else judged too.
 *
 * @param shared their ranges for those
 * @param others the mean, over those, of the other experts' mean score; null if there are none
 */
public record ExpertScore(
    String expert, RangeSummary all, RangeSummary shared, @Nullable Double others) {
  /** The lowest score first, and last those who have none. */
  public static List<ExpertScore> of(List<String> experts, List<FoundItem> items) {
    ListMultimap<String, Outcome> all = ArrayListMultimap.create();
    ListMultimap<String, Outcome> shared = ArrayListMultimap.create();
    Map<String, Double> others = new HashMap<>();
    for (FoundItem item : items) {
      double total = item.totalScore();
      for (String expert : item.ranges().keySet()) {
        Outcome own = item.outcome(expert);
        all.put(expert, own);
        if (item.isShared()) {
          shared.put(expert, own);
          others.merge(expert, (total - own.score()) / (item.ranges().size() - 1), Double::sum);
        }
      }
    }
    others.replaceAll((expert, sum) -> sum / shared.get(expert).size());
    return experts.stream()
        .map(
            expert ->
                new ExpertScore(
                    expert,
                    RangeSummary.of(all.get(expert)),
                    RangeSummary.of(shared.get(expert)),
                    others.get(expert)))
        .sorted(
            Comparator.comparingDouble(
                    (ExpertScore each) ->
                        Objects.requireNonNullElse(each.all().score(), Double.POSITIVE_INFINITY))
                .thenComparing(ExpertScore::expert))
        .toList();
  }
}
