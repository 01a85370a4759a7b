package org.gridpanel.app.api.register.health;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.studies.homecoming.Intake;

@Schema(name = "Intake", description = "What a register took of an approved result.")
record IntakeReply(
    @Schema(description = "The ids of the assets that took the panel’s health.")
        List<Integer> healths,
    @Schema(description = "Those that lost an earlier result’s health.") List<Integer> withdrawn,
    @Schema(description = "The classes’ lives and costs that were taken.") List<String> figures,
    @Schema(description = "Judged assets that keep what they have.") List<AssetLeft> left,
    @Schema(description = "Figures that the register has changed since the copy.")
        List<String> figuresLeft) {
  record AssetLeft(
      int asset,
      @Schema(description = "inspected, judged_later, retired or not_linked.") String cause) {}

  static IntakeReply of(Intake intake) {
    List<AssetLeft> left = new ArrayList<>();
    intake
        .left()
        .forEach(
            (cause, ids) ->
                ids.forEach(
                    id -> left.add(new AssetLeft(id, cause.name().toLowerCase(Locale.ROOT)))));
    return new IntakeReply(
        intake.healths(), intake.withdrawn(), intake.figures(), left, intake.figuresLeft());
  }
}
