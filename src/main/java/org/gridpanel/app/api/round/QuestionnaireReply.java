package org.gridpanel.app.api.round;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.app.api.GivenAnswerReply;
import org.gridpanel.app.api.RoundReply;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.questionnaire.Questionnaire;
import org.jspecify.annotations.Nullable;

@Schema(
    name = "Questionnaire",
    description = "A round as one expert sees it. It holds no one else’s answer.")
record QuestionnaireReply(
    RoundReply round,
    @Schema(
            description =
                "Each question with your answer as `saved` in this round, as `counting`, and as"
                    + " it stood `earlier`; and the `panel`’s pooled answer before this round.")
        List<Task> tasks,
    @Nullable Instant submittedAt,
    boolean changedSinceSubmitting) {
  static QuestionnaireReply of(Questionnaire questionnaire) {
    return new QuestionnaireReply(
        RoundReply.of(questionnaire.round()),
        questionnaire.tasks().stream().map(Task::of).toList(),
        questionnaire.submittedAt(),
        questionnaire.changedSinceSubmitting());
  }

  @Schema(name = "QuestionnaireTask")
  record Task(
      Question question,
      SavedAnswerReply saved,
      @Nullable GivenAnswerReply counting,
      @Nullable GivenAnswerReply earlier,
      @Nullable PooledReply panel,
      @Schema(description = "The register’s figure, once you have asked to compare.")
          @Nullable ComparisonReply compared) {
    static Task of(Questionnaire.Task task) {
      return new Task(
          task.question(),
          SavedAnswerReply.of(task.saved()),
          task.counting() == null ? null : GivenAnswerReply.of(task.counting()),
          task.earlier() == null ? null : GivenAnswerReply.of(task.earlier()),
          task.panel() == null ? null : PooledReply.of(task.panel()),
          task.compared() == null ? null : ComparisonReply.of(task.compared()));
    }
  }
}
