package org.gridpanel.method.hindsight.scores;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.pooling.Pooling;

/**
 * A value that was found, with the ranges that experts had given for it.
 *
 * @param question see {@link Outcome}
 * @param ranges by expert
 */
public record FoundItem(String question, double found, Map<String, Interval> ranges) {
  public FoundItem {
    ranges = ImmutableSortedMap.copyOf(ranges);
  }

  public Outcome outcome(String expert) {
    return new Outcome(question, requireNonNull(ranges.get(expert)), found);
  }

  /** Whether experts can be compared on it. */
  public boolean isShared() {
    return ranges.size() > 1;
  }

  double totalScore() {
    return ranges.keySet().stream().mapToDouble(expert -> outcome(expert).score()).sum();
  }

  /** Pooled as studies do by default. */
  public Outcome pooled(ToDoubleFunction<String> weight) {
    return pooled(Pooling.ROUGH, weight);
  }

  public Outcome pooled(Pooling pooling, ToDoubleFunction<String> weight) {
    List<Answer.Estimate> estimates =
        ranges.values().stream()
            .map(range -> new Answer.Estimate("", range.lower(), range.lower(), range.upper()))
            .toList();
    List<Double> weights = ranges.keySet().stream().map(weight::applyAsDouble).toList();
    return new Outcome(question, pooling.pool(Scale.unbounded(), estimates, weights), found);
  }
}
