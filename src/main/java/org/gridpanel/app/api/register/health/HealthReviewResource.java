package org.gridpanel.app.api.register.health;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.study.EditQuery;
import org.gridpanel.assets.studies.health.HealthStudies;
import org.gridpanel.assets.studies.homecoming.Homecoming;
import org.gridpanel.assets.studies.homecoming.Homecomings;
import org.gridpanel.panel.study.ModelEdit;
import org.jspecify.annotations.Nullable;

/** A study's copy of a register, and what its results sent back. */
@Path(OfStudy.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class HealthReviewResource extends OfStudy {
  record CopyRefresh(
      @Schema(description = "The tags of further assets.") @Nullable List<String> add,
      @Schema(description = "The tags of assets to leave out.") @Nullable List<String> remove,
      @Schema(description = "Takes the register’s present year; answers on health then lapse.")
          @Nullable Boolean moveOn) {}

  record RefreshedCopy(
      @Schema(description = "The model’s.") int version,
      @Schema(description = "Photos for which the study has no room.") int photosLeftOut) {}

  @Schema(name = "Homecoming")
  record HomecomingReply(
      @Schema(description = "nothing, not_approved, not_linked, waiting or taken.") String state,
      List<String> sentences,
      @Nullable IntakeReply intake) {}

  @Inject private HealthStudies studies;
  @Inject private Homecomings homecomings;

  @POST
  @Path("model/refresh")
  @Operation(
      summary = "Take a health review’s facts and photos from its register again",
      description =
          "You must coordinate both. Answers stay, but for"
              + " assets that leave or were inspected since.")
  public RefreshedCopy refreshHealthReview(@BeanParam EditQuery query, CopyRefresh body) {
    var wish =
        new HealthStudies.Refresh(
            Objects.requireNonNullElse(body.add(), List.of()),
            Objects.requireNonNullElse(body.remove(), List.of()),
            Boolean.TRUE.equals(body.moveOn()));
    HealthStudies.Refreshed done =
        studies.refresh(caller(), study(), wish, change -> query.of(ModelEdit.Reach.PART, change));
    return new RefreshedCopy(done.model().version(), done.photosLeftOut());
  }

  @GET
  @Path("results/{result}/homecoming")
  @Operation(summary = "Read what a result’s judgements brought to the register")
  public HomecomingReply getHomecoming(@PathParam("result") int result) {
    Homecoming found = homecomings.of(caller(), study(), result);
    return new HomecomingReply(
        found.state().name().toLowerCase(Locale.ROOT),
        found.sentences(),
        found.intake() == null ? null : IntakeReply.of(found.intake()));
  }
}
