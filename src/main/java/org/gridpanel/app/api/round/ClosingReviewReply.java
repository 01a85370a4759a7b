package org.gridpanel.app.api.round;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.panel.round.ClosingReview;

@Schema(name = "ClosingReview")
record ClosingReviewReply(
    int round,
    List<Expert> experts,
    @Schema(description = "The questions that the analysis needs, and for which no answer counts.")
        List<Unanswered> unanswered,
    @Schema(description = "The same in a sentence, or empty.") String warning) {
  @Schema(name = "UnansweredQuestion")
  record Unanswered(String question, String label, boolean asked) {}

  static ClosingReviewReply of(ClosingReview review) {
    return new ClosingReviewReply(
        review.round(),
        review.experts().stream().map(Expert::of).toList(),
        review.missing().needed().stream()
            .map(each -> new Unanswered(each.question(), each.label(), each.asked()))
            .toList(),
        review.missing().warning());
  }

  @Schema(name = "ClosingReviewExpert")
  record Expert(
      String pseudonym,
      String name,
      boolean submitted,
      int fresh,
      int carried,
      int declined,
      int unanswered,
      List<String> unfinished) {
    static Expert of(ClosingReview.Expert expert) {
      return new Expert(
          expert.pseudonym(),
          expert.name(),
          expert.submitted(),
          expert.fresh(),
          expert.carried(),
          expert.declined(),
          expert.unanswered(),
          expert.unfinished());
    }
  }
}
