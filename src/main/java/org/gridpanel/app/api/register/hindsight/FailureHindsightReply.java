package org.gridpanel.app.api.register.hindsight;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.app.api.register.RangeReply;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.hindsight.failures.CostCount;
import org.gridpanel.method.hindsight.failures.FailureCount;
import org.gridpanel.method.hindsight.failures.FailureHindsight;
import org.gridpanel.method.hindsight.failures.Refit;
import org.jspecify.annotations.Nullable;

@Schema(
    name = "FailureHindsight",
    description = "Without any failure and without `from`, there is no period and no count.")
public record FailureHindsightReply(
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    String headline,
    String explanation,
    @Nullable Count all,
    List<OfClass> classes,
    List<OfBand> bands,
    @Schema(description = "Assets in service that cannot be scored.") int unscored,
    @Schema(description = "Failures of those, or of assets that were not in service.")
        int uncounted) {
  static final FailureHindsightReply NONE =
      new FailureHindsightReply(
          null, null, "No failure is recorded yet.", "", null, List.of(), List.of(), 0, 0);

  @Schema(name = "FailureCount")
  record Count(
      @Schema(description = "In service, summed over the assets.") double years,
      RangeReply expected,
      int observed,
      @Schema(description = "The exact 95 % Poisson interval of `observed`.") Interval interval,
      @Schema(description = "`more`, `fewer`, `as_expected` or `too_early`.") String verdict) {
    static Count of(FailureCount count) {
      return new Count(
          count.years(),
          RangeReply.of(count.expected()),
          count.observed(),
          count.interval(),
          count.verdict().name().toLowerCase(Locale.ROOT));
    }
  }

  @Schema(name = "RefittedK")
  record Fit(
      @Schema(description = "The class’s present one.") double k,
      double fitted,
      Interval interval,
      @Schema(description = "Null unless the interval excludes `k`.") @Nullable Double offered) {
    static @Nullable Fit of(@Nullable Refit refit) {
      return refit == null
          ? null
          : new Fit(refit.k(), refit.fitted(), refit.interval(), refit.offered());
    }
  }

  @Schema(
      name = "CostComparison",
      description = "Of those that have an estimate and an actual cost.")
  record Costs(
      int count,
      @Schema(description = "How many more lack either.") int lacking,
      @Schema(description = "How many cost more than estimated.") int over,
      RangeReply estimated,
      double actual) {
    static Costs of(CostCount costs) {
      return new Costs(
          costs.count(),
          costs.lacking(),
          costs.over(),
          RangeReply.of(costs.estimated()),
          costs.actual());
    }
  }

  @Schema(name = "ClassHindsight")
  record OfClass(String name, Count failures, @Nullable Fit refit, Costs costs) {}

  @Schema(name = "BandHindsight")
  record OfBand(int band, String name, Count failures) {}

  static FailureHindsightReply of(FailureHindsight found) {
    return new FailureHindsightReply(
        found.period().from(),
        found.period().to(),
        found.headline(),
        found.explanation(),
        Count.of(found.all()),
        found.classes().stream()
            .map(
                each ->
                    new OfClass(
                        each.name(),
                        Count.of(each.count()),
                        Fit.of(each.refit()),
                        Costs.of(each.costs())))
            .toList(),
        found.bands().stream()
            .map(each -> new OfBand(each.band(), each.name(), Count.of(each.count())))
            .toList(),
        found.unscored(),
        found.uncounted());
  }
}
