package org.gridpanel.app.api.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.UploadBody;
import org.gridpanel.assets.register.FirstImport;
import org.gridpanel.io.table.Workbook;

/** Fills an empty register from a file. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class FirstImportResource extends OfRegister {
  @Inject private FirstImport first;

  @POST
  @Path("assets/file")
  @Operation(summary = "Import assets")
  public RegisterReply importFirstAssets(UploadBody file) {
    return RegisterReply.of(
        first.read(caller(), register(), Workbook.read(file.name(), file.bytes())));
  }
}
