package org.gridpanel.app.api.register.record;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.TextsResource;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.assets.archive.RegisterTexts;
import org.jspecify.annotations.Nullable;

/** Finds and erases a register's texts. */
@Path(OfRegister.PATH)
@Tag(name = "Members")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RegisterTextsResource extends OfRegister {
  @Inject private RegisterTexts texts;

  @GET
  @Path("members/{member}/mentions")
  @Operation(
      summary = "List the texts of a register that may name a member",
      description = "Ask before erasing the member, which forgets their names.")
  public PageReply<TextsResource.Mention> listRegisterMentions(
      @PathParam("member") String member, @BeanParam PageQuery page) {
    return page.of(texts.mentions(caller(), register(), member)).map(TextsResource.Mention::of);
  }

  @GET
  @Path("texts")
  @Operation(summary = "Find a name or some words in a register’s trail and assets")
  public PageReply<TextsResource.Mention> findRegisterTexts(
      @Parameter(
              description = "Case, accents and the order of words do not matter.",
              required = true)
          @QueryParam("find")
          @Nullable String find,
      @BeanParam PageQuery page) {
    return page.of(texts.find(caller(), register(), Objects.requireNonNullElse(find, "")))
        .map(TextsResource.Mention::of);
  }

  @POST
  @Path("texts/erase")
  @Operation(
      summary = "Erase texts of a register with all their copies, for good",
      description = "All or none. The trail records it, and still verifies.")
  public TextsResource.ErasedTexts eraseRegisterTexts(TextsResource.TextsToErase body) {
    return new TextsResource.ErasedTexts(
        texts.erase(caller(), register(), body.texts(), body.reason()));
  }
}
