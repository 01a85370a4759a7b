package org.gridpanel.app.api.round;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.panel.questionnaire.FirstViews;

@Schema(name = "Comparison")
record ComparisonReply(
    @Schema(description = "The register’s figure, in a sentence.") String register,
    @Schema(description = "Your answer before you saw it.") String first) {
  static ComparisonReply of(FirstViews.Comparison comparison) {
    return new ComparisonReply(comparison.register(), comparison.first());
  }
}
