package org.gridpanel.method.hindsight.scores;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How some ranges fared. Its score and its width are means, and null for no ranges.
 *
 * @param below how many values were found below their range, and {@code above} above it
 */
public record RangeSummary(
    int items, @Nullable Double score, @Nullable Double width, int below, int above)
    implements Serializable {
  public static RangeSummary of(List<Outcome> outcomes) {
    return new RangeSummary(
        outcomes.size(),
        mean(outcomes, Outcome::score),
        mean(outcomes, each -> each.range().width()),
        (int) outcomes.stream().filter(Outcome::foundBelow).count(),
        (int) outcomes.stream().filter(Outcome::foundAbove).count());
  }

  public int hits() {
    return items - below - above;
  }

  private static @Nullable Double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> figure) {
    return outcomes.isEmpty()
        ? null
        : outcomes.stream().mapToDouble(figure).sum() / outcomes.size();
  }
}
