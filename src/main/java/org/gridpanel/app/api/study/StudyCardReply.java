package org.gridpanel.app.api.study;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.app.api.RoundReply;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.platform.access.Role;
import org.jspecify.annotations.Nullable;

@Schema(name = "StudyCard")
public record StudyCardReply(
    String id,
    String title,
    String method,
    Role role,
    Stage stage,
    @Nullable RoundReply round,
    @Nullable Integer result,
    String headline,
    boolean imported,
    Instant createdAt) {
  public static StudyCardReply of(StudyCard card) {
    return new StudyCardReply(
        card.id(),
        card.title(),
        card.method(),
        card.role(),
        Stage.of(card.stage()),
        card.round() == null ? null : RoundReply.of(card.round()),
        card.result(),
        card.headline(),
        card.imported(),
        card.createdAt());
  }

  enum Stage {
    SETUP,
    ROUND_OPEN,
    ROUND_CLOSED,
    RESULT_READY,
    AWAITING_APPROVAL,
    REJECTED,
    APPROVED;

    static Stage of(StudyCard.Stage stage) {
      return switch (stage) {
        case SETUP -> SETUP;
        case ROUND_OPEN -> ROUND_OPEN;
        case ROUND_CLOSED -> ROUND_CLOSED;
        case RESULT_READY -> RESULT_READY;
        case AWAITING_APPROVAL -> AWAITING_APPROVAL;
        case REJECTED -> REJECTED;
        case APPROVED -> APPROVED;
      };
    }
  }
}
