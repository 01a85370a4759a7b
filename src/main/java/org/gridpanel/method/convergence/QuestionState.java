package org.gridpanel.method.convergence;

import java.io.Serializable;
import org.gridpanel.core.pooling.PanelMeasures;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.model.Question;
import org.jspecify.annotations.Nullable;

/**
 * Where one question stands after the last round.
 *
 * @param answers how many count, carried ones included
 * @param stability from the last round in which it was answered again
 */
public record QuestionState(
    String id,
    String subjectId,
    String label,
    int answers,
    @Nullable Double agreement,
    @Nullable Double stability,
    Status status)
    implements Serializable {

  /** In the order in which they need the coordinator's attention. */
  public enum Status {
    OPEN("Ask again: unsettled"),
    TOO_FEW_ANSWERS("Ask again: too few answers"),
    HARMLESS("Unsettled, but far from changing the decision"),
    STABLE("Settled: answers have stopped moving"),
    AGREED("Settled: the experts agree"),
    ASKED_ONCE("A test of the experts: asked only once"),
    PAST("Before the action: kept as it was"),
    LEFT_OUT("Left out on purpose");

    private final String words;

    Status(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  public String inWords() {
    return status == Status.TOO_FEW_ANSWERS && answers == 0 ? "Ask: no answer yet" : status.words();
  }

  public boolean proposed() {
    return status == Status.OPEN || status == Status.TOO_FEW_ANSWERS;
  }

  /** Measures a question and holds it against the rule. */
  static QuestionState of(QuestionBatch batch, int at, int lastRound, StoppingRule rule) {
    int again = lastRound;
    while (again > 0 && batch.stability(again, at).isEmpty()) {
      again--;
    }
    Double agreement = PanelMeasures.orNull(batch.agreement(lastRound, at));
    Double stability = PanelMeasures.orNull(batch.stability(again, at));
    int answers = batch.answers(lastRound, at);
    Status status = answers < 2 ? Status.TOO_FEW_ANSWERS : Status.OPEN;
    if (reaches(agreement, rule.agreement())) {
      status = Status.AGREED;
    } else if (reaches(stability, rule.stability())
        && 2 * batch.freshAnswers(again, at) >= answers
        && answers > 0) {
      status = Status.STABLE;
    }
    Question question = batch.questions().get(at);
    return new QuestionState(
        question.id(),
        question.subjectId(),
        question.label(),
        answers,
        agreement,
        stability,
        status);
  }

  QuestionState with(Status other) {
    return new QuestionState(id, subjectId, label, answers, agreement, stability, other);
  }

  private static boolean reaches(@Nullable Double measure, double threshold) {
    return measure != null && (measure > threshold || Figures.same(measure, threshold));
  }
}
