package org.gridpanel.round;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.gridpanel.audit.GivenAnswer;
import org.gridpanel.method.Question;
import org.gridpanel.study.StudyView;
import org.jspecify.annotations.Nullable;

/**
 * A round as one expert sees it. It holds no one else's answer.
 *
 * @param changedSinceSubmitting whether an answer is newer than the last submission
 */
public record Questionnaire(
    StudyView study,
    RoundView round,
    List<Task> tasks,
    @Nullable Instant submittedAt,
    boolean changedSinceSubmitting)
    implements Serializable {

  /**
   * One question with the expert's own answers to it.
   *
   * @param saved their latest version in this round, which may be a draft
   * @param counting their last word, from this round or carried from an earlier one
   * @param earlier their last word before this round
   * @param panel the pooled answer before this round, where at least three gave one
   */
  public record Task(
      Question question,
      Saved saved,
      @Nullable GivenAnswer counting,
      @Nullable GivenAnswer earlier,
      Feedback.@Nullable Pooled panel)
      implements Serializable {}
}
