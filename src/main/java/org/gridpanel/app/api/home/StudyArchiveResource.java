package org.gridpanel.app.api.home;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.assets.home.Archiving;
import org.gridpanel.panel.study.StudyPermission;

/** Whether a study is in the archive. */
@Path(OfStudy.PATH + "/archived")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class StudyArchiveResource extends OfStudy {
  @Inject private Archiving archiving;

  @GET
  @Operation(summary = "Tell whether a study is archived")
  public ArchivedReply isStudyArchived() {
    return new ArchivedReply(archiving.isArchived(caller(), study(), StudyPermission.SEE));
  }

  @PUT
  @Operation(summary = "Archive a study, unless a round is open")
  public ArchivedReply archiveStudy() {
    archiving.setStudy(caller(), study(), true);
    return new ArchivedReply(true);
  }

  @DELETE
  @Operation(summary = "Bring a study back from the archive")
  public ArchivedReply unarchiveStudy() {
    archiving.setStudy(caller(), study(), false);
    return new ArchivedReply(false);
  }
}
