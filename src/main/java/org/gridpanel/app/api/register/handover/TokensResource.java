package org.gridpanel.app.api.register.handover;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.work.handover.RegisterTokens;
import org.gridpanel.assets.work.handover.TokenView;
import org.jspecify.annotations.Nullable;

/** The tokens of other systems. Only people call these routes. */
@Path(OfRegister.PATH)
@Tag(name = "Handover")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class TokensResource extends OfRegister {
  record NewSystemToken(
      @Schema(description = "The system that will use it.") String name,
      @Schema(description = "At most two years ahead, and one if left out.")
          @Nullable LocalDate lastDay) {}

  /** A token, without its secret. */
  @Schema(name = "SystemToken", description = "`state` is active, expired or revoked.")
  public record TokenReply(
      String pseudonym,
      String name,
      String madeBy,
      boolean makerLeft,
      Instant madeAt,
      LocalDate lastDay,
      @Nullable Instant lastUsed,
      String state) {
    static TokenReply of(TokenView token) {
      return new TokenReply(
          token.pseudonym(),
          token.name(),
          token.madeBy(),
          token.makerLeft(),
          token.madeAt(),
          token.lastDay(),
          token.lastUsed(),
          token.state().name().toLowerCase(Locale.ROOT));
    }
  }

  /** A new token. */
  @Schema(name = "MadeSystemToken", description = "Send `secret` as the Bearer token.")
  public record MadeReply(TokenReply token, String secret) {}

  @Inject private RegisterTokens tokens;

  @GET
  @Path("tokens")
  @Operation(summary = "List the tokens of other systems, newest first")
  public PageReply<TokenReply> listSystemTokens(@BeanParam PageQuery page) {
    return page.of(tokens.list(caller(), register())).map(TokenReply::of);
  }

  @POST
  @Created
  @Path("tokens")
  @Operation(
      summary = "Make a token that opens only this register’s handover routes",
      description = "Its secret is shown only this once.")
  public MadeReply makeSystemToken(NewSystemToken body) {
    RegisterTokens.Made made = tokens.make(caller(), register(), body.name(), body.lastDay());
    return new MadeReply(TokenReply.of(made.token()), made.secret());
  }

  @DELETE
  @Path("tokens/{token}")
  @Operation(summary = "Revoke a token, at once and for good")
  public void revokeSystemToken(
      @Parameter(description = "The token’s pseudonym.") @PathParam("token") String token) {
    tokens.revoke(caller(), register(), token);
  }
}
