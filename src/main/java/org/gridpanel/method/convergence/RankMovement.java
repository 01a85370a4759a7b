package org.gridpanel.method.convergence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Sentences;
import org.jspecify.annotations.Nullable;

/**
 * How the ranking moved, with every round solved under the same settings.
 *
 * @param items those that lead now or ever did, in the present order
 */
public record RankMovement(String summary, List<Track> items) implements Serializable {
  private static final int FOLLOWED = 10;
  private static final int MOST_FOLLOWED = 20;

  /** An item's rank after each round; null where it had none. */
  public record Track(String subjectId, String name, List<@Nullable Integer> ranks)
      implements Serializable {}

  static RankMovement of(List<List<Placing>> rankings, Stake stake) {
    List<Map<String, Integer>> ranks =
        rankings.stream().map(new Stake.Leaders(Integer.MAX_VALUE)::outcome).toList();
    List<Map<String, Integer>> outcomes = rankings.stream().map(stake::outcome).toList();
    List<Track> tracks = new ArrayList<>();
    for (Placing placing : rankings.get(rankings.size() - 1)) {
      String id = placing.subject().id();
      boolean led = outcomes.stream().anyMatch(round -> round.containsKey(id));
      if (tracks.size() < (led ? MOST_FOLLOWED : FOLLOWED)) {
        List<@Nullable Integer> own = new ArrayList<>();
        ranks.forEach(round -> own.add(round.get(id)));
        tracks.add(new Track(id, placing.subject().name(), own));
      }
    }
    return new RankMovement(summary(rankings, stake), tracks);
  }

  private static String summary(List<List<Placing>> rankings, Stake stake) {
    int last = rankings.size() - 1;
    List<Placing> now = rankings.get(last);
    if (now.isEmpty()) {
      return "These answers give no ranking.";
    }
    String first =
        Sentences.leaders(now)
            + (now.size() > 1 && now.get(1).rank() == 1 ? " share first place." : " is first.");
    if (last == 0 || rankings.get(last - 1).isEmpty()) {
      return first + " The next round will show whether the order holds.";
    }
    boolean held = stake.outcome(now).equals(stake.outcome(rankings.get(last - 1)));
    return "%s The last round %s %s."
        .formatted(first, held ? "did not change" : "changed", stake.inWords());
  }
}
