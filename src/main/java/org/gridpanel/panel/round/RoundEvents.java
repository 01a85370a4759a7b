package org.gridpanel.panel.round;

import java.util.Set;
import org.gridpanel.platform.access.Access;

/** What later packages hear of rounds, inside the transaction; a listener's refusal undoes it. */
public final class RoundEvents {
  private RoundEvents() {}

  /** A round has opened, for the first time or again. */
  public record Opened(Access by, Round round, boolean again) {}

  /** An expert who was not asked in an open round now is. */
  public record ExpertAdded(Access by, Round round, String expert) {}

  /** An open round has got an earlier deadline, or its first. */
  public record Shortened(Access by, Round round) {}

  /** A round has closed, and its answers can be solved. */
  public record Closed(Access by, Round round) {}

  /** A round is about to reopen, which will outdate its results. */
  public record Reopening(Access by, Round round) {}

  /** A listener adds the ids that the newest result before that round would ask. */
  public record Proposing(Access by, int round, Set<String> questionIds) {}
}
