package org.gridpanel.app.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundView;
import org.jspecify.annotations.Nullable;

@Schema(name = "Round")
public record RoundReply(
    int number,
    Round.State state,
    Instant openedAt,
    @Nullable Instant deadline,
    @Nullable Instant closedAt,
    @Schema(description = "Only from closing, if the analysis needs answers that nobody gave.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String warning) {
  public static RoundReply of(RoundView round) {
    return of(round, "");
  }

  public static RoundReply of(RoundView round, String warning) {
    return new RoundReply(
        round.number(),
        round.state(),
        round.openedAt(),
        round.deadline(),
        round.closedAt(),
        warning.isEmpty() ? null : warning);
  }
}
