package org.gridpanel.app.api.scores;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.hindsight.experts.PanelHindsight;
import org.gridpanel.method.hindsight.scores.RangeContest;

/** The panels' ranges against the register's own. */
@Path(OfRegister.PATH)
@Tag(name = "Hindsight")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PanelHindsightResource extends OfRegister {
  record PanelAgainstRegister(
      @Schema(description = "panel, register, unclear or too-few.") String better,
      String headline,
      @Schema(description = "A family is one question.") int questions,
      RangeSummaryReply panel,
      RangeSummaryReply register,
      @Schema(description = "Linked studies that you may not read, which are left out.")
          int unreadStudies) {}

  @Inject private PanelHindsight hindsight;

  @GET
  @Path("hindsight/panel")
  @Operation(summary = "Tell whether the panel’s ranges beat the register’s own")
  public PanelAgainstRegister getPanelHindsight() {
    PanelHindsight.PanelVerdict verdict = hindsight.of(caller(), register());
    RangeContest contest = verdict.contest();
    String better =
        switch (contest.lead()) {
          case FIRST -> "panel";
          case SECOND -> "register";
          case UNCLEAR -> "unclear";
          case TOO_FEW -> "too-few";
        };
    return new PanelAgainstRegister(
        better,
        verdict.headline(),
        contest.questions(),
        RangeSummaryReply.of(contest.first()),
        RangeSummaryReply.of(contest.second()),
        verdict.unread());
  }
}
