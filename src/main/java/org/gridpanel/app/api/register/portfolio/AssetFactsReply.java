package org.gridpanel.app.api.register.portfolio;

import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.model.Origin;
import org.jspecify.annotations.Nullable;

@Schema(name = "AssetFacts", description = "A figure that is null is its class’s.")
public record AssetFactsReply(
    String tag,
    String name,
    String assetClass,
    String station,
    String family,
    @Nullable Integer installed,
    @Nullable LocalDate retired,
    @Nullable LocalDate inspected,
    @Nullable Double lifeFactor,
    @Nullable Double reliability,
    @Nullable Double customers,
    @Nullable Interval expectedLife,
    @Nullable Interval failureCost,
    @Nullable Interval costPerCustomer,
    @Nullable Double replaceCost,
    @Nullable Double refurbishCost,
    @Nullable Integer mustBy,
    @Nullable Integer notBefore,
    @Schema(description = "The latest of each input, by its name.") Map<String, Reading> readings,
    @Schema(description = "As imported, typed or left by a refurbishment.")
        @Nullable Given givenHealth,
    @Schema(description = "As a panel judged it.") @Nullable Given judgedHealth,
    Map<String, String> attributes,
    @Schema(description = "The id of the asset that a job replaced with it.")
        @Nullable Integer predecessor,
    @Schema(description = "The id of the asset that a job replaced it with.")
        @Nullable Integer successor,
    @Schema(description = "The days on which jobs refurbished it.") List<LocalDate> refurbished) {
  @Schema(name = "AssetReading")
  public record Reading(String value, @Nullable LocalDate date) {}

  @Schema(name = "AssetGivenHealth")
  public record Given(
      Interval range,
      int year,
      LocalDate date,
      @Schema(description = "The id of the study in which it was judged.") @Nullable String study,
      @Nullable Integer result) {
    static @Nullable Given of(@Nullable GivenHealth given) {
      if (given == null) {
        return null;
      }
      Origin origin = given.source().study();
      return new Given(
          given.range(),
          given.year(),
          given.date(),
          origin == null ? null : origin.study(),
          origin == null ? null : origin.result());
    }
  }

  public static AssetFactsReply of(Asset asset) {
    OwnFigures own = asset.figures();
    AssetWork work = AssetWork.of(asset);
    return new AssetFactsReply(
        asset.tag(),
        asset.name(),
        asset.assetClass(),
        asset.station(),
        asset.family(),
        asset.installed(),
        asset.retired(),
        asset.inspected(),
        own.lifeFactor(),
        own.reliability(),
        own.customers(),
        own.expectedLife(),
        own.failureCost(),
        own.costPerCustomer(),
        own.replaceCost(),
        own.refurbishCost(),
        asset.mustBy(),
        asset.notBefore(),
        Maps.transformValues(
            asset.readings(), reading -> new Reading(reading.value(), reading.date())),
        Given.of(asset.health()),
        Given.of(asset.judged()),
        asset.attributes(),
        work.start() == null ? null : work.start().predecessor(),
        work.end() == null ? null : work.end().successor(),
        work.refurbishments().stream().map(AssetWork.Refurbishment::day).toList());
  }
}
