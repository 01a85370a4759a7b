package org.gridpanel.app.api.register;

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
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** The caller's registers. */
@Path("/registers")
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RegistersResource {
  record NewRegister(
      String title,
      @Schema(description = "An ISO 4217 code, such as GBP.") String currency,
      @Schema(description = "The figures’ year; if left out, they follow the calendar.")
          @Nullable Integer year) {}

  @Inject private SignedIn signedIn;
  @Inject private Registers registers;

  @GET
  @Operation(summary = "List your asset registers, oldest first")
  public PageReply<RegisterReply> listRegisters(@BeanParam PageQuery page) {
    return PageReply.of(registers.list(signedIn.caller(), page.paging())).map(RegisterReply::of);
  }

  @POST
  @Created
  @Operation(
      summary = "Create an asset register, with you as its coordinator",
      description = "It has the starter classes, and no assets.")
  public RegisterReply createRegister(NewRegister body) {
    return RegisterReply.of(
        registers.create(signedIn.caller(), body.title(), body.currency(), body.year()));
  }
}
