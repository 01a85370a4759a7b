package org.gridpanel.app.api.result;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.studies.DoubleDecisions;
import org.jspecify.annotations.Nullable;

@Schema(
    name = "DoubleDecision",
    description = "An asset that another study’s approved decision acts on too.")
record OverlapReply(
    String subjectId,
    String message,
    @Schema(description = "The other study, if you may read it.") @Nullable String study,
    @Nullable Integer result) {
  static OverlapReply of(DoubleDecisions.Overlap overlap) {
    DoubleDecisions.Other other = overlap.other();
    return new OverlapReply(
        overlap.subjectId(),
        overlap.message(),
        other == null ? null : other.studyId(),
        other == null ? null : other.result());
  }
}
