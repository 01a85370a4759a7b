package org.gridpanel.app.api.scores;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.method.hindsight.scores.RangeSummary;
import org.jspecify.annotations.Nullable;

/** How some ranges fared. */
@Schema(name = "RangeSummary")
record RangeSummaryReply(
    int assets,
    @Schema(description = "The mean interval score; lower is better.") @Nullable Double score,
    @Schema(description = "The mean width.") @Nullable Double width,
    int hits,
    int foundBetter,
    int foundWorse) {
  static RangeSummaryReply of(RangeSummary summary) {
    return new RangeSummaryReply(
        summary.items(),
        summary.score(),
        summary.width(),
        summary.hits(),
        summary.below(),
        summary.above());
  }
}
