package org.gridpanel.panel.round;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.method.convergence.MissingAnswers;

/** What will and will not count if a round closes now, expert by expert. */
public record ClosingReview(int round, List<Expert> experts, MissingAnswers missing)
    implements Serializable {
  /**
   * The questions asked of one expert fall into fresh, carried, declined and unanswered.
   *
   * @param fresh answered in this round; these count, submitted or not
   * @param carried left alone, so that an earlier round's answer counts
   * @param declined "cannot judge", which also withdraws any earlier answer
   * @param unfinished the questions whose latest text is a draft, which never counts
   */
  public record Expert(
      String pseudonym,
      String name,
      boolean submitted,
      int fresh,
      int carried,
      int declined,
      int unanswered,
      List<String> unfinished)
      implements Serializable {}
}
