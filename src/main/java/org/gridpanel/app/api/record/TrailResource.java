package org.gridpanel.app.api.record;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.panel.study.StudyTrail;
import org.gridpanel.platform.trail.TrailFilter;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.TrailAction;
import org.jspecify.annotations.Nullable;

/** A study's trail. */
@Path(OfStudy.PATH)
@Tag(name = "Trail")
@Produces(APPLICATION_JSON)
@RequestScoped
public class TrailResource extends OfStudy {
  public enum Topic {
    STUDY,
    PEOPLE,
    ROUNDS,
    ANSWERS,
    RESULTS,
    JOBS;

    TrailAction.Topic ofTrail() {
      return switch (this) {
        case STUDY -> TrailAction.Topic.STUDY;
        case PEOPLE -> TrailAction.Topic.PEOPLE;
        case ROUNDS -> TrailAction.Topic.ROUNDS;
        case ANSWERS -> TrailAction.Topic.ANSWERS;
        case RESULTS -> TrailAction.Topic.RESULTS;
        case JOBS -> TrailAction.Topic.JOBS;
      };
    }
  }

  @Inject private StudyTrail trail;

  @GET
  @Path("trail")
  @Operation(summary = "Read the trail in plain sentences, newest first")
  public PageReply<NarrationReply> listTrail(
      @Parameter(description = "Only entries of this kind.") @QueryParam("topic")
          @Nullable Topic topic,
      @Parameter(description = "Only entries by this pseudonym.") @QueryParam("actor")
          @Nullable String actor,
      @Parameter(description = "The first moment to include.") @QueryParam("from")
          @Nullable Instant from,
      @Parameter(description = "The first moment to leave out.") @QueryParam("until")
          @Nullable Instant until,
      @Parameter(description = "Words to look for, in any letter case.") @QueryParam("text")
          @Nullable String text,
      @BeanParam PageQuery page) {
    var filter =
        new TrailFilter(
            topic == null ? null : topic.ofTrail(),
            requireNonNullElse(actor, ""),
            from,
            until,
            requireNonNullElse(text, ""));
    return PageReply.of(trail.read(caller(), study(), filter, page.paging()))
        .map(NarrationReply::of);
  }

  @GET
  @Path("trail/signatures")
  @Operation(summary = "List the signed heads of the trail, oldest first")
  public PageReply<SignedHead> listSignatures(@BeanParam PageQuery page) {
    return page.of(trail.signatures(caller(), study()));
  }
}
