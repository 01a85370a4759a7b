package org.gridpanel.app.api.round;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.method.convergence.QuestionState;
import org.jspecify.annotations.Nullable;

@Schema(name = "QuestionState")
record QuestionStateReply(
    String id,
    String subjectId,
    String label,
    int answers,
    @Nullable Double agreement,
    @Nullable Double stability,
    Status status) {
  static QuestionStateReply of(QuestionState state) {
    return new QuestionStateReply(
        state.id(),
        state.subjectId(),
        state.label(),
        state.answers(),
        state.agreement(),
        state.stability(),
        Status.of(state.status()));
  }

  enum Status {
    OPEN,
    TOO_FEW_ANSWERS,
    HARMLESS,
    STABLE,
    AGREED,
    ASKED_ONCE,
    PAST,
    LEFT_OUT;

    static Status of(QuestionState.Status status) {
      return switch (status) {
        case OPEN -> OPEN;
        case TOO_FEW_ANSWERS -> TOO_FEW_ANSWERS;
        case HARMLESS -> HARMLESS;
        case STABLE -> STABLE;
        case AGREED -> AGREED;
        case ASKED_ONCE -> ASKED_ONCE;
        case PAST -> PAST;
        case LEFT_OUT -> LEFT_OUT;
      };
    }
  }
}
