package org.gridpanel.app.api.work;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.assets.work.JobFinder;

/** One study's jobs. */
@Path(OfStudy.PATH)
@Tag(name = "Work")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class StudyWorkResource extends OfStudy {
  @Inject private JobFinder finder;

  @GET
  @Path("work")
  @Operation(
      summary = "List the jobs that the study’s approvals have yielded",
      description = "An expert gets only those that they own.")
  public PageReply<WorkJobReply> listStudyWork(
      @BeanParam WorkJobQuery query, @BeanParam PageQuery page) {
    return PageReply.of(finder.find(caller(), query.filter().ofStudy(study()), page.paging()))
        .map(WorkJobReply::of);
  }

  @GET
  @Path("work/{job}")
  @Operation(summary = "Read one of the study’s jobs, also in an imported record")
  public WorkJobReply getStudyWorkJob(@PathParam("job") String job) {
    return WorkJobReply.of(finder.get(caller(), study(), job));
  }
}
