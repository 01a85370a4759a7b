package org.gridpanel.app.api.register.edit;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.ChangeReply;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.app.api.register.RangeReply;
import org.gridpanel.assets.classes.AssetEdit;
import org.gridpanel.assets.classes.AssetEdits;
import org.gridpanel.assets.classes.AssetEffect;
import org.gridpanel.method.fleet.AssetScore;
import org.jspecify.annotations.Nullable;

/** One asset at a time, by hand. */
@Path(OfRegister.PATH)
@Tag(name = "Assets")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AssetEditsResource extends OfRegister {
  record TypedAsset(
      @Schema(
              description =
                  "As typed, by the keys of the assets’ columns, `reading:INPUT` and"
                      + " `attribute:HEADER`. A blank cell clears its fact.")
          Map<String, String> cells) {}

  record NewInspection(
      LocalDate date,
      @Schema(description = "By input: a reading, a measured number or `n/a`.")
          Map<String, String> readings) {}

  record HealthAndRisk(RangeReply health, @Schema(description = "A year.") RangeReply risk) {
    static @Nullable HealthAndRisk of(@Nullable AssetScore score) {
      return score == null
          ? null
          : new HealthAndRisk(RangeReply.of(score.health(0)), RangeReply.of(score.risk(0)));
    }
  }

  record AssetChange(
      boolean saved,
      @Schema(description = "0 for a new asset in a dry run.") int id,
      List<ChangeReply> changes,
      @Schema(description = "Null for an asset that has no score.") @Nullable HealthAndRisk before,
      @Nullable HealthAndRisk after,
      List<LossReply> losses) {}

  @Inject private AssetEdits edits;

  @POST
  @Path("assets")
  @Operation(summary = "Add an asset", description = "It needs the cells `asset` and `class`.")
  public AssetChange addAsset(@BeanParam ChangeQuery query, TypedAsset body) {
    return edit(query, AssetEdit.adding(body.cells()));
  }

  @PATCH
  @Path("assets/{asset}")
  @Operation(
      summary = "Correct some facts of an asset",
      description =
          "A day in `retired` retires it, and a blank brings it back. A blank"
              + " `health` or `judged` withdraws that health.")
  public AssetChange changeAsset(
      @PathParam("asset") int asset, @BeanParam ChangeQuery query, TypedAsset body) {
    return edit(query, AssetEdit.changing(asset, present -> body.cells()));
  }

  @POST
  @Path("assets/{asset}/inspections")
  @Operation(summary = "Record an inspection of an asset")
  public AssetChange inspectAsset(
      @PathParam("asset") int asset, @BeanParam ChangeQuery query, NewInspection body) {
    return edit(query, AssetEdit.inspecting(asset, body.date(), body.readings()));
  }

  private AssetChange edit(ChangeQuery query, AssetEdit edit) {
    AssetEffect effect =
        query.isDryRun()
            ? edits.preview(caller(), register(), edit)
            : edits.save(caller(), register(), edit, query.consent());
    return new AssetChange(
        !query.isDryRun(),
        effect.asset().id(),
        effect.changes().stream().map(ChangeReply::of).toList(),
        HealthAndRisk.of(effect.before()),
        HealthAndRisk.of(effect.after()),
        effect.losses().stream().map(LossReply::of).toList());
  }
}
