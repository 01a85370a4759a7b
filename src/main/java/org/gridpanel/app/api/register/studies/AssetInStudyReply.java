package org.gridpanel.app.api.register.studies;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.studies.AssetInStudy;
import org.gridpanel.core.money.Money;
import org.gridpanel.panel.approval.DecidedWork;
import org.jspecify.annotations.Nullable;

@Schema(name = "AssetInStudy")
record AssetInStudyReply(
    String study,
    String title,
    String method,
    String subjectId,
    String subject,
    @Schema(description = "In the approved result, or else in the newest.") @Nullable Place place,
    @Schema(description = "Approved ones, the newest first.") List<Decided> decisions,
    @Schema(description = "Of closed rounds.") List<Rating> ratings) {
  static AssetInStudyReply of(AssetInStudy found) {
    AssetInStudy.Place place = found.place();
    return new AssetInStudyReply(
        found.studyId(),
        found.title(),
        found.method(),
        found.subjectId(),
        found.subject(),
        place == null
            ? null
            : new Place(place.result(), place.approved(), place.rank(), place.among()),
        found.decisions().stream().map(Decided::of).toList(),
        found.ratings().stream().map(Rating::of).toList());
  }

  @Schema(name = "AssetPlace")
  record Place(int result, boolean approved, int rank, int among) {}

  @Schema(name = "AssetDecision")
  record Decided(
      int result,
      Instant approvedAt,
      boolean superseded,
      @Schema(description = "Empty for a decision to do nothing.") String action,
      String owner,
      @Nullable LocalDate due,
      @Schema(description = "Of a plan’s job.") @Nullable Integer year,
      @Nullable Double cost,
      String currency,
      String reason) {
    static Decided of(AssetInStudy.Decided decided) {
      DecidedWork.Work work = decided.work();
      Money cost = work.cost();
      return new Decided(
          decided.result(),
          decided.approvedAt(),
          decided.superseded(),
          work.action(),
          work.owner(),
          work.due(),
          work.year(),
          cost == null ? null : cost.amount(),
          cost == null ? "" : cost.currency(),
          work.reason());
    }
  }

  @Schema(name = "AssetRating")
  record Rating(
      int round,
      String aspect,
      @Schema(description = "A pseudonym, unless reports may name the experts.") String expert,
      String answer,
      String reason) {
    static Rating of(AssetInStudy.Rating rating) {
      return new Rating(
          rating.round(), rating.aspect(), rating.expert(), rating.answer(), rating.reason());
    }
  }
}
