package org.gridpanel.app.api.home;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.assets.home.Needs;
import org.gridpanel.platform.access.SignedIn;

/** What waits for the caller as a coordinator. */
@Path("/me/needs")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class NeedsResource {
  record Need(
      @Schema(description = "sign_off, close_round, rework, take_in or decide.") String step,
      String study,
      String title,
      @Schema(description = "Of the round to close, or else of the result; 0 before any.")
          int number,
      @Schema(description = "That a judgement waits for; else empty.") String register) {}

  @Inject private SignedIn signedIn;
  @Inject private Needs needs;

  @GET
  @Operation(summary = "List what needs you as a coordinator, the most pressing first")
  public PageReply<Need> listNeeds(@BeanParam PageQuery page) {
    return page.of(needs.of(signedIn.caller()))
        .map(
            need ->
                new Need(
                    need.step().name().toLowerCase(Locale.ROOT),
                    need.study(),
                    need.title(),
                    need.number(),
                    need.register()));
  }
}
