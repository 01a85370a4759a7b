package org.gridpanel.app.api.register.studies;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.app.api.register.portfolio.AssetFilterQuery;
import org.gridpanel.app.api.study.StudyCardReply;
import org.gridpanel.assets.studies.AssetMatches;
import org.gridpanel.assets.studies.AssetStudies;
import org.gridpanel.assets.studies.RegisterStudies;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.assets.studies.StudyStarts;
import org.gridpanel.panel.overview.Overview;
import org.gridpanel.panel.study.StudySettings;
import org.jspecify.annotations.Nullable;

/** A register's studies: starting them from assets, linking others, and what they say. */
@Path(OfRegister.PATH)
@Tag(name = "Registers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RegisterStudiesResource extends OfRegister {
  private static final String STUDY = "The study’s id.";

  record NewAssetStudy(
      @Schema(description = "health, ranking, rpn or replacement.") String method,
      String title,
      @Nullable String question,
      @Nullable Boolean secondApprover,
      @Nullable Boolean namesInReports,
      @Schema(description = "For health: one question for each family.") @Nullable Boolean byFamily,
      @Schema(description = "For health: ask each class’s expected life.") @Nullable Boolean lives,
      @Schema(description = "For health: ask each class’s cost of a failure.")
          @Nullable Boolean costs) {}

  record LinkChanges(
      @Schema(description = "An asset’s tag by the item’s id. An empty one unlinks the item.")
          @Nullable Map<String, String> tags,
      @Schema(description = "Also link each unlinked item whose name means one asset.")
          @Nullable Boolean byName) {}

  @Inject private RegisterStudies studies;
  @Inject private StudyStarts starts;
  @Inject private Overview overview;
  @Inject private AssetMatches matches;
  @Inject private StudyLinks links;
  @Inject private AssetStudies assetStudies;

  @GET
  @Path("studies")
  @Operation(summary = "List the register’s studies and plans that you may read")
  public PageReply<StudyCardReply> listRegisterStudies(@BeanParam PageQuery page) {
    return page.of(studies.list(caller(), register())).map(StudyCardReply::of);
  }

  @POST
  @Created
  @Path("studies")
  @Operation(summary = "Start a study about the assets that the filter names")
  public StudyCardReply createAssetStudy(@BeanParam AssetFilterQuery assets, NewAssetStudy body) {
    var settings =
        new StudySettings(
            body.title(),
            Objects.requireNonNullElse(body.question(), ""),
            yes(body.secondApprover()),
            yes(body.namesInReports()));
    var asking = new StudyStarts.Asking(yes(body.byFamily()), yes(body.lives()), yes(body.costs()));
    String id =
        starts.start(caller(), register(), assets.filter(), body.method(), settings, asking).id();
    return StudyCardReply.of(overview.card(caller(), id));
  }

  @GET
  @Path("studies/{study}/links")
  @Operation(summary = "List a study’s items with their assets, or with what their names suggest")
  public PageReply<ItemMatchReply> listLinks(
      @Parameter(description = STUDY) @PathParam("study") String study, @BeanParam PageQuery page) {
    return page.of(matches.preview(caller(), study, register())).map(ItemMatchReply::of);
  }

  @PATCH
  @Path("studies/{study}/links")
  @Operation(summary = "Link or unlink items of a study that you coordinate too")
  public void changeLinks(
      @Parameter(description = STUDY) @PathParam("study") String study, LinkChanges body) {
    matches.link(
        caller(),
        study,
        register(),
        Objects.requireNonNullElse(body.tags(), Map.of()),
        yes(body.byName()));
  }

  @DELETE
  @Path("studies/{study}/links")
  @Operation(summary = "Unlink a study from the register")
  public void unlinkStudy(@Parameter(description = STUDY) @PathParam("study") String study) {
    links.unlink(caller(), study, register());
  }

  @GET
  @Path("assets/{asset}/studies")
  @Operation(
      summary = "List the ratings and decisions about an asset in the studies that you may read")
  public PageReply<AssetInStudyReply> listAssetStudies(
      @PathParam("asset") int asset, @BeanParam PageQuery page) {
    return page.of(assetStudies.about(caller(), register(), asset)).map(AssetInStudyReply::of);
  }

  private static boolean yes(@Nullable Boolean given) {
    return Boolean.TRUE.equals(given);
  }
}
