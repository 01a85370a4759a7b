package org.gridpanel.app.api.register.hindsight;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.work.following.WorkFollowing;

/** Finished jobs that a register has not followed yet. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class WaitingWorkResource extends OfRegister {
  /** A job, and what taking it in would do. */
  @Schema(name = "WaitingWork")
  public record WaitingReply(String job, String what) {}

  /** The ids of some jobs. */
  @Schema(name = "WaitingWorkChoice")
  public record WaitingChoice(List<String> jobs) {}

  /** How many of the chosen jobs were waiting. */
  @Schema(name = "WaitingWorkSettled")
  public record WaitingSettled(int settled) {}

  @Inject private WorkFollowing following;

  @GET
  @Path("waiting-work")
  @Operation(summary = "List the jobs whose changes wait for a coordinator of the register")
  public PageReply<WaitingReply> listWaitingWork(@BeanParam PageQuery page) {
    return page.of(following.waiting(caller(), register()))
        .map(each -> new WaitingReply(each.job(), each.what()));
  }

  @POST
  @Path("waiting-work/take")
  @Operation(summary = "Have the assets follow these jobs, all or none")
  public WaitingSettled takeWaitingWork(WaitingChoice body) {
    return new WaitingSettled(following.take(caller(), register(), body.jobs()));
  }

  @POST
  @Path("waiting-work/leave")
  @Operation(summary = "Leave the assets of these jobs as they are")
  public WaitingSettled leaveWaitingWork(WaitingChoice body) {
    return new WaitingSettled(following.leave(caller(), register(), body.jobs()));
  }
}
