package org.gridpanel.app.api.work;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.assets.work.JobChange;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.WorkJobs;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Jobs across studies. */
@Path("/work")
@Tag(name = "Work")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class WorkJobsResource {
  private static final int MOST_CHANGES = 20_000;

  record WorkJobChange(
      String job,
      @Schema(description = "The one that you last read.") @Nullable Integer version,
      WorkJobEdit change) {}

  record WorkJobChanges(List<WorkJobChange> items) {}

  record WorkJobsChanged(
      @Schema(description = "How many jobs are not as they were.") int changed) {}

  @Inject private SignedIn signedIn;
  @Inject private JobFinder finder;
  @Inject private WorkJobs jobs;

  @GET
  @Operation(
      summary = "List the jobs of all your studies, by due date",
      description = "Those of imported records are left out.")
  public PageReply<WorkJobReply> listWork(
      @BeanParam WorkJobQuery query, @BeanParam PageQuery page) {
    return PageReply.of(finder.find(signedIn.caller(), query.filter(), page.paging()))
        .map(WorkJobReply::of);
  }

  @GET
  @Path("{job}")
  @Operation(summary = "Read a job, whichever study has it now")
  public WorkJobReply getWorkJob(@PathParam("job") String job) {
    return WorkJobReply.of(finder.get(signedIn.caller(), job));
  }

  @PATCH
  @Path("{job}")
  @Operation(
      summary = "Issue, finish, defer, cancel or correct a job",
      description = "What is left out stays as it is.")
  public WorkJobReply changeWorkJob(
      @PathParam("job") String job,
      @QueryParam("version") @Nullable Integer version,
      WorkJobEdit body) {
    return WorkJobReply.of(
        jobs.change(signedIn.caller(), new JobChange(job, version, body::applyTo)));
  }

  @PATCH
  @Operation(summary = "Change many jobs, all or none")
  public WorkJobsChanged changeWorkJobs(WorkJobChanges body) {
    if (body.items().size() > MOST_CHANGES) {
      throw Refusal.tooLarge("One request can change at most " + MOST_CHANGES + " jobs.");
    }
    List<JobChange> changes =
        body.items().stream()
            .map(each -> new JobChange(each.job(), each.version(), each.change()::applyTo))
            .toList();
    return new WorkJobsChanged(jobs.change(signedIn.caller(), changes));
  }
}
