package org.gridpanel.panel.questionnaire;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.PooledFeedback;
import org.gridpanel.panel.round.RoundView;
import org.gridpanel.panel.round.SavedAnswer;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.record.replay.GivenAnswer;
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
   * @param compared the register's figure, once they have been shown it
   */
  public record Task(
      Question question,
      SavedAnswer saved,
      @Nullable GivenAnswer counting,
      @Nullable GivenAnswer earlier,
      PooledFeedback.@Nullable Pooled panel,
      FirstViews.@Nullable Comparison compared)
      implements Serializable {}
}
