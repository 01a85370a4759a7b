package org.gridpanel.app.api.register.handover;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.handover.WorkExports;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.io.table.TableWriter;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** Jobs as a file, whether or not their study has a register. */
@Path("/work-file")
@Tag(name = "Handover")
@RequestScoped
public class WorkFileResource {
  @Inject private SignedIn signedIn;
  @Inject private JobFinder finder;
  @Inject private WorkExports exports;

  @GET
  @Produces({"text/csv", TableWriter.XLSX_TYPE})
  @Operation(summary = "Download the jobs that you may see, of one study or of all, one to a row")
  public StreamedDownload exportJobs(
      @BeanParam ExportQuery query,
      @Parameter(description = "Only the jobs that you own.") @QueryParam("mine")
          @Nullable Boolean mine) {
    JobFilter filter = Boolean.TRUE.equals(mine) ? query.filter().onlyMine() : query.filter();
    return exports.file(
        signedIn.caller(),
        finder.find(signedIn.caller(), filter),
        query.system(),
        query.isWorkbook());
  }
}
