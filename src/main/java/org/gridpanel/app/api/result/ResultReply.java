package org.gridpanel.app.api.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.record.replay.Snapshot;
import org.jspecify.annotations.Nullable;

@Schema(name = "ResultSummary")
record ResultReply(
    int number,
    ResultState state,
    String headline,
    Snapshot snapshot,
    String hash,
    Instant computedAt,
    @Nullable Step submitted,
    @Nullable Step decided,
    @Nullable Integer supersededBy,
    boolean outdated,
    @Schema(description = "Only on submitting and approving, and only if there are any.")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @Nullable List<OverlapReply> warnings) {
  static ResultReply of(ResultSummary summary) {
    return of(summary, List.of());
  }

  static ResultReply of(ResultSummary summary, List<OverlapReply> warnings) {
    return new ResultReply(
        summary.number(),
        summary.state(),
        summary.headline(),
        summary.snapshot(),
        summary.hash(),
        summary.computedAt(),
        summary.submitted() == null ? null : Step.of(summary.submitted()),
        summary.decided() == null ? null : Step.of(summary.decided()),
        summary.supersededBy(),
        summary.outdated(),
        warnings);
  }

  @Schema(name = "ResultSummaryStep")
  record Step(String pseudonym, String name, Instant at, String text) {
    static Step of(ResultSummary.Step step) {
      return new Step(step.pseudonym(), step.name(), step.at(), step.text());
    }
  }
}
