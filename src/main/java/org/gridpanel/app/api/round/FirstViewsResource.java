package org.gridpanel.app.api.round;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.GivenAnswerReply;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.panel.questionnaire.FirstViews;

/** Experts' own views, and the register's figures that they see afterwards. */
@Path(OfStudy.PATH)
@Tag(name = "Answers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class FirstViewsResource extends OfStudy {
  record QuestionToCompare(@Schema(description = "Its id.") String question) {}

  @Schema(name = "FirstView")
  record FirstViewReply(
      String label,
      @Schema(description = "The answer before the register’s figure or the panel’s was seen.")
          GivenAnswerReply first,
      GivenAnswerReply last,
      @Schema(description = "Whether the expert saw the register’s figure.") boolean compared) {
    static FirstViewReply of(FirstViews.FirstView view) {
      return new FirstViewReply(
          view.label(),
          GivenAnswerReply.of(view.first()),
          GivenAnswerReply.of(view.last()),
          view.compared());
    }
  }

  @Inject private FirstViews firstViews;

  @POST
  @Path("rounds/{round}/compare")
  @Operation(
      summary = "See the register’s figure for a question that you have answered",
      description =
          "For studies on a register. It is refused with 409 until your own answer is"
              + " saved, and “cannot judge” is none. The trail"
              + " records it, and you may still revise.")
  public ComparisonReply compareWithRegister(
      @PathParam("round") int round, QuestionToCompare body) {
    return ComparisonReply.of(firstViews.compare(caller(), study(), round, body.question()));
  }

  @GET
  @Path("first-views")
  @Operation(
      summary = "List each expert’s first and last answer to each question",
      description = "For coordinators and auditors only.")
  public PageReply<FirstViewReply> listFirstViews(@BeanParam PageQuery page) {
    return page.of(firstViews.list(caller(), study(), Long.MAX_VALUE)).map(FirstViewReply::of);
  }
}
