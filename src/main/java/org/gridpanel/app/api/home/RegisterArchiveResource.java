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
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.home.Archiving;
import org.gridpanel.assets.register.RegisterPermission;

/** Whether a register is in the archive. */
@Path(OfRegister.PATH + "/archived")
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RegisterArchiveResource extends OfRegister {
  @Inject private Archiving archiving;

  @GET
  @Operation(summary = "Tell whether a register is archived")
  public ArchivedReply isRegisterArchived() {
    return new ArchivedReply(archiving.isArchived(caller(), register(), RegisterPermission.READ));
  }

  @PUT
  @Operation(summary = "Archive a register")
  public ArchivedReply archiveRegister() {
    archiving.setRegister(caller(), register(), true);
    return new ArchivedReply(true);
  }

  @DELETE
  @Operation(summary = "Bring a register back from the archive")
  public ArchivedReply unarchiveRegister() {
    archiving.setRegister(caller(), register(), false);
    return new ArchivedReply(false);
  }
}
