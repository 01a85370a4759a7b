package org.gridpanel.app.api.round;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.RoundReply;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.method.convergence.RoundReview;
import org.gridpanel.method.convergence.StoppingRule;
import org.gridpanel.panel.analysis.Proposal;
import org.gridpanel.panel.analysis.Reviews;
import org.gridpanel.panel.questionnaire.CarriedAnswers;
import org.gridpanel.panel.study.StoppingRules;
import org.jspecify.annotations.Nullable;

/** The stopping rule, the panel measures, and the advice after a round. */
@Path(OfStudy.PATH)
@Tag(name = "Rounds")
@Produces(APPLICATION_JSON)
@RequestScoped
public class ConvergenceResource extends OfStudy {
  @Schema(
      name = "RuleChange2",
      description = "What is left out stays as it is. Agreement and stability run from 0.5 to 1.")
  record StoppingRuleChange(
      @Nullable Integer leading,
      @Nullable Double agreement,
      @Nullable Double stability,
      @Nullable Integer mostRounds) {}

  record ProposedRound(@Nullable Instant deadline) {}

  record Convergence(
      @Schema(description = "The last closed round, or 0.") int round,
      @Schema(description = "While it is true, ask again.") boolean working,
      @Nullable AdviceReply advice,
      List<MeasuresReply> measures,
      @Nullable MovementReply movement,
      @Nullable CampsReply camps,
      @Nullable NextQuestions next) {}

  @Schema(description = "Question ids. The proposed round asks all but those left out on purpose.")
  record NextQuestions(
      List<String> unsettled,
      List<String> unanswered,
      List<String> added,
      List<String> changed,
      List<String> leftOut) {
    static NextQuestions of(Proposal next) {
      return new NextQuestions(
          next.unsettled(), next.unanswered(), next.added(), next.changed(), next.leftOut());
    }
  }

  @Schema(name = "CarriedAnswersCarried")
  record CarriedAnswer(String question, String label, String answer, int round) {
    static CarriedAnswer of(CarriedAnswers.Carried carried) {
      return new CarriedAnswer(
          carried.question(), carried.label(), carried.answer(), carried.round());
    }
  }

  @Inject private StoppingRules rules;
  @Inject private Reviews reviews;
  @Inject private CarriedAnswers carried;

  @GET
  @Path("stopping-rule")
  @Operation(summary = "Read the stopping rule")
  public StoppingRuleReply getStoppingRule() {
    return StoppingRuleReply.of(rules.get(caller(), study()));
  }

  @PATCH
  @Path("stopping-rule")
  @Operation(summary = "Change the stopping rule, until round 1 opens")
  public StoppingRuleReply changeStoppingRule(StoppingRuleChange body) {
    return StoppingRuleReply.of(
        rules.change(
            caller(),
            study(),
            now ->
                new StoppingRule(
                    requireNonNullElse(body.leading(), now.leading()),
                    requireNonNullElse(body.agreement(), now.agreement()),
                    requireNonNullElse(body.stability(), now.stability()),
                    requireNonNullElse(body.mostRounds(), now.mostRounds()))));
  }

  @GET
  @Path("convergence")
  @Operation(summary = "See the panel measures, the moves, any camps, and whether to stop")
  public Convergence getConvergence() {
    Reviews.State state = reviews.latest(caller(), study());
    RoundReview review = state.review();
    return review == null
        ? new Convergence(state.round(), state.working(), null, List.of(), null, null, null)
        : new Convergence(
            state.round(),
            false,
            AdviceReply.of(review.advice()),
            review.rounds().stream().map(MeasuresReply::of).toList(),
            MovementReply.of(review.movement()),
            CampsReply.of(review.camps()),
            NextQuestions.of(reviews.proposal(caller(), study(), review)));
  }

  @GET
  @Path("convergence/questions")
  @Operation(
      summary = "List each question’s agreement and stability, and whether it is settled",
      description = "Gives 409 until `convergence` has its advice.")
  public PageReply<QuestionStateReply> listQuestionStates(@BeanParam PageQuery page) {
    return page.of(reviews.finished(caller(), study()).questions()).map(QuestionStateReply::of);
  }

  @POST
  @Created
  @Path("convergence/round")
  @Operation(
      summary = "Open a round of the proposed questions, and of any that the model has gained")
  public RoundReply openProposedRound(ProposedRound body) {
    return RoundReply.of(reviews.openProposed(caller(), study(), body.deadline()));
  }

  @GET
  @Path("rounds/{round}/carried")
  @Operation(summary = "List your own answers that a round does not ask for again")
  public PageReply<CarriedAnswer> listCarriedAnswers(
      @PathParam("round") int round, @BeanParam PageQuery page) {
    return page.of(carried.own(caller(), study(), round)).map(CarriedAnswer::of);
  }
}
