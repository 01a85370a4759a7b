package org.gridpanel.app.api.result;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.panel.approval.Rejections;
import org.jspecify.annotations.Nullable;

/** The rejection that a study's present work answers. */
@Path(OfStudy.PATH + "/rejection")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RejectionsResource extends OfStudy {
  record Rejection(
      @Schema(description = "This study, or the one that it was copied from.") String study,
      int result,
      String by,
      Instant at,
      String reason) {}

  record StandingRejection(@Nullable Rejection rejection) {}

  @Inject private Rejections rejections;

  @GET
  @Operation(summary = "Read who rejected the work that is being redone, and why")
  public StandingRejection getRejection(
      @QueryParam("result") @Parameter(description = "The reworked one; else as things stand.")
          @Nullable Integer result) {
    return new StandingRejection(
        rejections
            .before(caller(), study(), Objects.requireNonNullElse(result, 0))
            .map(
                found ->
                    new Rejection(
                        found.study(), found.result(), found.by(), found.at(), found.reason()))
            .orElse(null));
  }
}
