package org.gridpanel.app.api.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.assets.register.Registers;

/** One register, and its settings. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RegisterResource extends OfRegister {
  @Inject private Registers registers;

  @GET
  @Operation(summary = "Read a register’s settings and its total risk")
  public RegisterReply getRegister() {
    return RegisterReply.of(registers.get(caller(), register()));
  }
}
