package org.gridpanel.app.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.panel.erasure.Erasures;
import org.gridpanel.panel.erasure.TextErasures;
import org.gridpanel.panel.erasure.TextMention;
import org.jspecify.annotations.Nullable;

/** Finds and erases what people typed. */
@Path(OfStudy.PATH)
@Tag(name = "Members")
@Produces(APPLICATION_JSON)
@RequestScoped
public class TextsResource extends OfStudy {
  public record TextsToErase(
      @Schema(description = "The ids of mentions.") List<String> texts, String reason) {}

  public record ErasedTexts(int erased) {}

  @Schema(name = "TextMention")
  public record Mention(String id, String kind, String text, String place, String obstacle) {
    public static Mention of(TextMention mention) {
      return new Mention(
          mention.id(), mention.kind(), mention.text(), mention.place(), mention.obstacle());
    }
  }

  @Inject private Erasures erasures;
  @Inject private TextErasures texts;

  @GET
  @Path("members/{member}/mentions")
  @Operation(
      summary = "List the texts that may name a member",
      description = "Ask before erasing the member, which forgets their names.")
  public PageReply<Mention> listMentions(
      @PathParam("member") String member, @BeanParam PageQuery page) {
    return page.of(erasures.mentions(caller(), study(), member)).map(Mention::of);
  }

  @GET
  @Path("texts")
  @Operation(summary = "Find the texts that hold a name or some words")
  public PageReply<Mention> findTexts(
      @Parameter(
              description = "Case, accents and the order of words do not matter.",
              required = true)
          @QueryParam("find")
          @Nullable String find,
      @BeanParam PageQuery page) {
    return page.of(texts.find(caller(), study(), requireNonNullElse(find, ""))).map(Mention::of);
  }

  @POST
  @Path("texts/erase")
  @Operation(
      summary = "Erase texts with all their copies, for good",
      description = "All or none. The trail records it, and still verifies.")
  public ErasedTexts eraseTexts(TextsToErase body) {
    return new ErasedTexts(texts.erase(caller(), study(), body.texts(), body.reason()));
  }
}
