package org.gridpanel.app.api.register.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.app.api.ChangeReply;
import org.gridpanel.app.api.register.RangeReply;
import org.gridpanel.assets.classes.BasisEffect;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.Portfolio;

@Schema(name = "RegisterEffect")
public record BasisEffectReply(
    boolean saved,
    @Schema(description = "The register’s, as it stands now.") String basis,
    List<ChangeReply> changes,
    EffectTotals before,
    EffectTotals after,
    List<LossReply> losses) {
  record EffectTotals(
      @Schema(description = "A year.") RangeReply risk,
      double longTermRisk,
      @Schema(description = "How many assets each band of health has, the best first.")
          List<Integer> bands) {
    static EffectTotals of(Portfolio totals) {
      return new EffectTotals(
          RangeReply.of(totals.risk()),
          totals.longTermRisk(),
          IntStream.rangeClosed(1, Bands.HEALTH.size())
              .mapToObj(band -> totals.years().get(0).count(band))
              .toList());
    }
  }

  public static BasisEffectReply of(BasisEffect effect, ChangeQuery query) {
    return new BasisEffectReply(
        !query.isDryRun(),
        effect.basis(),
        effect.changes().stream().map(ChangeReply::of).toList(),
        EffectTotals.of(effect.before()),
        EffectTotals.of(effect.after()),
        effect.losses().stream().map(LossReply::of).toList());
  }
}
