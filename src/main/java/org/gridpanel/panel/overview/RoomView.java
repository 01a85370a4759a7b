package org.gridpanel.panel.overview;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.result.Opening;
import org.gridpanel.panel.round.RoundView;
import org.jspecify.annotations.Nullable;

/**
 * What a screen in front of the whole panel may show. It holds no answer and no pseudonym.
 *
 * @param round the latest, or null before the first
 * @param everyone the sum over all experts while the round is open; it has no name
 * @param experts empty unless the study lets reports name them
 * @param lines the leading ranks
 * @param ranked how many subjects the whole ranking has
 */
public record RoomView(
    Stage stage,
    @Nullable RoundView round,
    @Nullable Share everyone,
    List<Share> experts,
    @Nullable Opening opening,
    List<Line> lines,
    int ranked)
    implements Serializable {

  /** A result is withheld where it scores the experts, or rests on too few to hide them. */
  public enum Stage {
    NO_ROUND,
    OPEN,
    COMPUTING,
    NO_RESULT,
    SCORES_EXPERTS,
    TOO_FEW,
    /** There is a result, which waits for the coordinator to show it. */
    READY,
    RESULT
  }

  /** How far one expert has come, or several. */
  public record Share(String name, int answered, int asked, int submitted, int people)
      implements Serializable {}

  /** The range is null where so few answered that it would show what they said. */
  public record Line(int rank, String name, @Nullable Interval range) implements Serializable {}

  static RoomView bare(Stage stage, @Nullable RoundView round) {
    return new RoomView(stage, round, null, List.of(), null, List.of(), 0);
  }
}
