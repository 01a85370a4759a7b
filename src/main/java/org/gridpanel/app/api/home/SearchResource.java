package org.gridpanel.app.api.home;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.assets.home.Catalogue;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.SignedIn;
import org.jspecify.annotations.Nullable;

/** One search over all that the caller may see. */
@Path("/search")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class SearchResource {
  record Found(
      String id,
      @Schema(description = "study, plan or register.") String kind,
      String title,
      Role role,
      boolean archived) {}

  record FoundAsset(
      String register, int asset, String tag, String name, String station, boolean retired) {}

  @Inject private SignedIn signedIn;
  @Inject private Catalogue catalogue;

  @GET
  @Operation(summary = "Find your registers, plans and studies by their titles")
  public PageReply<Found> search(
      @QueryParam("q") @Parameter(description = "Words that must all be in the title.")
          @Nullable String words,
      @QueryParam("archived") @Parameter(description = "Both, if left out.")
          @Nullable Boolean archived,
      @BeanParam PageQuery page) {
    return page.of(
            catalogue.find(signedIn.caller(), Objects.toString(words, "")).stream()
                .filter(entry -> archived == null || archived == entry.archived())
                .toList())
        .map(
            entry ->
                new Found(
                    entry.id(),
                    entry.kind().name().toLowerCase(Locale.ROOT),
                    entry.title(),
                    entry.role(),
                    entry.archived()));
  }

  @GET
  @Path("/assets")
  @Operation(summary = "Find assets in all your registers")
  public PageReply<FoundAsset> searchAssets(
      @QueryParam("q") @Parameter(description = "Words of a tag, name, station or family.")
          @Nullable String words,
      @BeanParam PageQuery page) {
    return PageReply.of(
            catalogue.assets(signedIn.caller(), Objects.toString(words, ""), page.paging()))
        .map(
            found ->
                new FoundAsset(
                    found.register(),
                    found.asset(),
                    found.tag(),
                    found.name(),
                    found.station(),
                    found.retired()));
  }
}
