package org.gridpanel.app.api.round;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.GivenAnswerReply;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.core.text.Messages;
import org.gridpanel.panel.questionnaire.QuestionWording;
import org.gridpanel.panel.questionnaire.Questionnaires;
import org.gridpanel.panel.round.AnswerSave;
import org.gridpanel.panel.round.Answers;
import org.gridpanel.panel.round.Receipts;
import org.gridpanel.record.replay.Receipt;
import org.jspecify.annotations.Nullable;

/** An expert's own answers and receipts, and everyone's answers for those who may read them. */
@Path(OfStudy.PATH)
@Tag(name = "Answers")
@Produces(APPLICATION_JSON)
@RequestScoped
public class AnswersResource extends OfStudy {
  record NewAnswer(
      @Schema(description = "Its id.") String question,
      @Schema(
              description =
                  "As typed: 4, 3-5, a word of the scale, or “cannot judge”. Where the question’s"
                      + " form has several parts, put | between them.")
          String answer,
      @Nullable String reason,
      @Schema(
              description =
                  "The version that you last saw in this round; leave it out for a first answer."
                      + " Any other is refused with 409.")
          @Nullable Integer version,
      @Schema(
              description =
                  "Any text of yours. Sending the same again writes nothing, so a retry is safe."
                      + " Another answer under the same key is refused with 409.")
          @Nullable String requestKey,
      @Schema(
              description =
                  "For text that a person typed: what is no valid answer, or could be two,"
                      + " as 22.000 can, is kept as a draft, which never counts.")
          @Nullable Boolean keepDraft) {
    AnswerSave save() {
      return new AnswerSave(
          question,
          answer,
          requireNonNullElse(reason, ""),
          requireNonNullElse(version, 0),
          requireNonNullElse(requestKey, ""),
          requireNonNullElse(keepDraft, false));
    }
  }

  record NewAnswers(@Schema(description = "At most 2000.") List<NewAnswer> answers) {}

  record SavedAnswers(
      @Schema(description = "In the order of the request.") List<SavedAnswerReply> answers) {}

  @Inject private Questionnaires questionnaires;
  @Inject private Answers answers;
  @Inject private Receipts receipts;

  @GET
  @Path("rounds/{round}/questionnaire")
  @Operation(summary = "Read your questions and your own answers")
  public QuestionnaireReply getQuestionnaire(
      @PathParam("round") int round,
      @Parameter(hidden = true) @HeaderParam("Accept-Language") @Nullable String languages) {
    return QuestionnaireReply.of(
        QuestionWording.translate(
            questionnaires.own(caller(), study(), round), Messages.accepted(languages)));
  }

  @POST
  @Path("rounds/{round}/answers")
  @Operation(summary = "Save your answers, all or none")
  public SavedAnswers saveAnswers(@PathParam("round") int round, NewAnswers body) {
    List<AnswerSave> saves = body.answers().stream().map(NewAnswer::save).toList();
    return new SavedAnswers(
        answers.save(caller(), study(), round, saves).stream().map(SavedAnswerReply::of).toList());
  }

  @GET
  @Path("rounds/{round}/answers")
  @Operation(
      summary = "List every version of everyone’s answers, oldest first",
      description = "For coordinators and auditors only.")
  public PageReply<GivenAnswerReply> listAnswers(
      @PathParam("round") int round, @BeanParam PageQuery page) {
    return PageReply.of(answers.list(caller(), study(), round, page.paging()))
        .map(GivenAnswerReply::of);
  }

  @POST
  @Path("rounds/{round}/submit")
  @Operation(
      summary = "Say that you are done, and get a signed receipt",
      description = "You may still revise until the round closes.")
  public Receipt submitAnswers(@PathParam("round") int round) {
    return receipts.submit(caller(), study(), round);
  }

  @GET
  @Path("rounds/{round}/receipt")
  @Operation(summary = "Read your receipt, and whether those answers were the ones counted")
  public ReceiptCheckReply getReceipt(@PathParam("round") int round) {
    return ReceiptCheckReply.of(receipts.check(caller(), study(), round));
  }
}
