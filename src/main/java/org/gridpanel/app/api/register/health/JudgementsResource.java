package org.gridpanel.app.api.register.health;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.studies.homecoming.Homecomings;

/** Approved judgements that wait for a coordinator of the register. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class JudgementsResource extends OfRegister {
  record WaitingJudgement(String study, String title, int result, String headline) {}

  record JudgementToTake(@Schema(description = "Its id.") String study, int result) {}

  @Inject private Homecomings homecomings;

  @GET
  @Path("judgements")
  @Operation(
      summary = "List the approved results whose judgements wait to be taken in",
      description = "They wait when their approver does not coordinate the register.")
  public PageReply<WaitingJudgement> listWaitingJudgements(@BeanParam PageQuery page) {
    return page.of(homecomings.waiting(caller(), register()))
        .map(
            each ->
                new WaitingJudgement(each.study(), each.title(), each.result(), each.headline()));
  }

  @POST
  @Path("judgements")
  @Operation(summary = "Take a waiting result’s judgements into the register")
  public IntakeReply takeJudgement(JudgementToTake body) {
    return IntakeReply.of(homecomings.take(caller(), register(), body.study(), body.result()));
  }
}
