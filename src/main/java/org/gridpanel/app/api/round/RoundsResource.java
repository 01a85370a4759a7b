package org.gridpanel.app.api.round;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.Reason;
import org.gridpanel.app.api.RoundReply;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.questionnaire.Questionnaires;
import org.gridpanel.panel.round.RoundMonitor;
import org.gridpanel.panel.round.RoundPlans;
import org.gridpanel.panel.round.Rounds;
import org.jspecify.annotations.Nullable;

/** Plans, opens, watches and closes rounds. */
@Path(OfStudy.PATH)
@Tag(name = "Rounds")
@Produces(APPLICATION_JSON)
@RequestScoped
public class RoundsResource extends OfStudy {
  private static final String QUESTIONS =
      "Question ids; none means those that the method proposes.";

  record NewRound(
      @Nullable Instant deadline,
      @Schema(description = QUESTIONS) @Nullable List<String> questions) {}

  @Inject private Rounds rounds;
  @Inject private RoundPlans plans;
  @Inject private RoundMonitor watch;
  @Inject private Questionnaires questionnaires;

  @GET
  @Path("workload")
  @Operation(summary = "See what the next round would ask of whom, and what keeps it from opening")
  public WorkloadReply getWorkload(
      @Parameter(description = QUESTIONS) @QueryParam("question") List<String> questions) {
    return WorkloadReply.of(plans.workload(caller(), study(), questions));
  }

  @GET
  @Path("preview")
  @Operation(summary = "See the open round, or else the next, as an expert will")
  public QuestionnaireReply getPreview(
      @Parameter(description = "A pseudonym; leave it out for someone who is asked everything.")
          @QueryParam("expert")
          @Nullable String expert) {
    return QuestionnaireReply.of(
        questionnaires.preview(caller(), study(), requireNonNullElse(expert, "")));
  }

  @GET
  @Path("rounds")
  @Operation(summary = "List the rounds, oldest first")
  public PageReply<RoundReply> listRounds(@BeanParam PageQuery page) {
    return page.of(rounds.list(caller(), study())).map(RoundReply::of);
  }

  @POST
  @Created
  @Path("rounds")
  @Operation(summary = "Open the next round, which freezes its questions and scales")
  public RoundReply openRound(NewRound body) {
    return RoundReply.of(
        rounds.open(
            caller(), study(), body.deadline(), requireNonNullElse(body.questions(), List.of())));
  }

  @GET
  @Path("rounds/{round}")
  @Operation(summary = "Read a round")
  public RoundReply getRound(@PathParam("round") int round) {
    return rounds.list(caller(), study()).stream()
        .filter(each -> each.number() == round)
        .findFirst()
        .map(RoundReply::of)
        .orElseThrow(() -> Refusal.notFound("The study has no round " + round + "."));
  }

  @GET
  @Path("rounds/{round}/questions")
  @Operation(summary = "List a round’s questions")
  public PageReply<Question> listRoundQuestions(
      @PathParam("round") int round, @BeanParam PageQuery page) {
    return page.of(rounds.questions(caller(), study(), round));
  }

  @GET
  @Path("rounds/{round}/progress")
  @Operation(summary = "See how far each expert has come")
  public ProgressReply getProgress(@PathParam("round") int round) {
    return ProgressReply.of(watch.progress(caller(), study(), round));
  }

  @GET
  @Path("rounds/{round}/closing-review")
  @Operation(summary = "See what will and will not count if the round closes now")
  public ClosingReviewReply getClosingReview(@PathParam("round") int round) {
    return ClosingReviewReply.of(watch.closingReview(caller(), study(), round));
  }

  @POST
  @Path("rounds/{round}/close")
  @Operation(
      summary = "Close a round and start its analysis",
      description =
          "Each expert’s latest valid answer counts, submitted or not. Follow the analysis at"
              + " `jobs/latest`.")
  public RoundReply closeRound(@PathParam("round") int round) {
    return RoundReply.of(
        rounds.close(caller(), study(), round), watch.missing(caller(), study(), round).warning());
  }

  @POST
  @Path("rounds/{round}/reopen")
  @Operation(summary = "Reopen the last round, unless a result of it was submitted")
  public RoundReply reopenRound(@PathParam("round") int round, Reason body) {
    return RoundReply.of(rounds.reopen(caller(), study(), round, body.reason()));
  }
}
