package org.gridpanel.app.api.register.portfolio;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.app.api.register.RangeReply;
import org.gridpanel.assets.portfolio.ScoredAsset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

@Schema(name = "Asset")
public record ScoredAssetReply(
    int id,
    AssetFactsReply facts,
    @Schema(description = "Null if it is retired or has no year of installation.")
        @Nullable Score score) {
  @Schema(name = "AssetScore")
  public record Score(
      RangeReply health,
      int band,
      int criticality,
      @Schema(description = "A year.") RangeReply failures,
      @Schema(description = "A year.") RangeReply risk,
      double longTermRisk,
      @Schema(description = "The health that stands in place of the computed one.")
          AssetFactsReply.@Nullable Given given,
      int missingReadings,
      int staleReadings) {}

  public static ScoredAssetReply of(ScoredAsset scored, RiskBasis basis) {
    AssetScore score = scored.score();
    return new ScoredAssetReply(
        scored.asset().id(),
        AssetFactsReply.of(scored.asset()),
        score == null
            ? null
            : new Score(
                RangeReply.of(score.health(0)),
                score.band(0),
                score.criticality(),
                RangeReply.of(score.failures(0)),
                RangeReply.of(score.risk(0)),
                score.recorded().longTermRisk(basis.rate()),
                AssetFactsReply.Given.of(score.given()),
                score.missing(),
                score.stale()));
  }
}
