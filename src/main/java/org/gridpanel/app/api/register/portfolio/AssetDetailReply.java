package org.gridpanel.app.api.register.portfolio;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.app.api.ChangeReply;
import org.gridpanel.app.api.register.RangeReply;
import org.gridpanel.assets.portfolio.AssetDetail;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.record.chain.Narration;
import org.jspecify.annotations.Nullable;

@Schema(name = "AssetDetail")
public record AssetDetailReply(
    int id,
    AssetFactsReply facts,
    @Schema(description = "Null if it is retired or has no year of installation.")
        ScoredAssetReply.@Nullable Score score,
    @Schema(description = "The inputs that have no reading.") List<String> missing,
    @Schema(description = "The inputs whose reading is undated or too old.") List<String> stale,
    @Schema(description = "How the score was reached, in words.") List<Step> steps,
    @Schema(description = "This year and the next 30, with no work.") List<Forecast> forecast,
    @Schema(description = "The newest first.") List<Revision> history) {
  @Schema(name = "AssetStep")
  public record Step(String title, String text, String result) {}

  @Schema(name = "AssetForecast")
  public record Forecast(int year, RangeReply health, int band, RangeReply risk) {}

  @Schema(name = "AssetRevision", description = "The facts from one entry of the trail on.")
  public record Revision(
      long sequence,
      Instant at,
      String sentence,
      String reason,
      List<ChangeReply> changes,
      AssetFactsReply facts) {
    static Revision of(AssetDetail.Revision revision) {
      Narration entry = revision.entry();
      return new Revision(
          entry.sequence(),
          entry.at(),
          entry.sentence(),
          entry.reason(),
          revision.changes().stream().map(ChangeReply::of).toList(),
          AssetFactsReply.of(revision.facts()));
    }
  }

  public static AssetDetailReply of(AssetDetail detail, RiskBasis basis) {
    ScoredAssetReply asset = ScoredAssetReply.of(detail.scored(), basis);
    AssetScore score = detail.scored().score();
    return new AssetDetailReply(
        asset.id(),
        asset.facts(),
        asset.score(),
        inputs(detail, each -> each.reading() == null),
        inputs(detail, AssetDetail.InputReading::stale),
        detail.steps().stream()
            .map(step -> new Step(step.title(), step.text(), step.result()))
            .toList(),
        score == null
            ? List.of()
            : IntStream.rangeClosed(0, HealthCurve.HORIZON)
                .mapToObj(
                    ahead ->
                        new Forecast(
                            basis.year() + ahead,
                            RangeReply.of(score.health(ahead)),
                            score.band(ahead),
                            RangeReply.of(score.risk(ahead))))
                .toList(),
        detail.history().stream().map(Revision::of).toList());
  }

  private static List<String> inputs(
      AssetDetail detail, Predicate<AssetDetail.InputReading> which) {
    return detail.readings().stream().filter(which).map(AssetDetail.InputReading::input).toList();
  }
}
