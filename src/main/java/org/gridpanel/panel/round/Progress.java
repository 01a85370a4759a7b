package org.gridpanel.panel.round;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.gridpanel.platform.access.MemberView;
import org.jspecify.annotations.Nullable;

/**
 * How far a round has come.
 *
 * @param unasked experts who could be added, being new or having been given more groups
 * @param modelChanged whether the model was edited since the round opened
 * @param notesChanged whether those edits include notes that could be taken into the round
 */
public record Progress(
    RoundView round,
    int questions,
    List<Expert> experts,
    List<MemberView> unasked,
    boolean modelChanged,
    boolean notesChanged)
    implements Serializable {

  public int submitted() {
    return (int) experts.stream().filter(expert -> expert.submittedAt() != null).count();
  }

  public boolean allAnswered() {
    return experts.stream().allMatch(expert -> expert.answered() >= expert.asked());
  }

  /** One expert's progress; "cannot judge" counts as answered. */
  public record Expert(MemberView member, int asked, int answered, @Nullable Instant submittedAt)
      implements Serializable {}
}
