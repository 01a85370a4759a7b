package org.gridpanel.app.api.register.edit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.model.Origin;
import org.jspecify.annotations.Nullable;

@Schema(name = "AssetClass")
public record AssetClassReply(
    String name,
    @Schema(description = "How many have it, the retired too.") long assets,
    Interval expectedLife,
    double k,
    Interval failureCost,
    @Nullable Interval costPerCustomer,
    double replaceCost,
    @Nullable Double refurbishCost,
    @Nullable Double refurbishedHealth,
    double inspectEvery,
    int combine,
    List<ClassInput> inputs,
    @Schema(description = "The keys of the figures and inputs that are not confirmed.")
        List<String> starters,
    @Schema(description = "By key, for figures that a panel judged or a fit gave.")
        Map<String, ClassOrigin> origins,
    @Schema(description = "Where k was fitted to failures: which, in words.")
        @Nullable String refittedTo) {
  record ClassInput(
      String name,
      @Schema(description = "Inputs of one group are combined first.") @Nullable String group,
      @Schema(description = "From best to worst.") List<InputReading> readings) {
    static ClassInput of(ConditionInput input) {
      return new ClassInput(
          input.name(),
          input.group(),
          input.levels().stream()
              .map(
                  each ->
                      new InputReading(
                          each.reading(), each.factor(), each.cap(), each.collar(), each.upTo()))
              .toList());
    }

    ConditionInput input() {
      return new ConditionInput(
          name, requireNonNullElse(group, ""), readings.stream().map(InputReading::level).toList());
    }
  }

  record InputReading(
      String reading,
      double factor,
      @Schema(description = "The worst health that it allows; 10 if left out.")
          @Nullable Double cap,
      @Schema(description = "The best health that it allows; 0.5 if left out.")
          @Nullable Double collar,
      @Schema(description = "The largest measured number that picks it.") @Nullable Double upTo) {
    ConditionInput.Level level() {
      return new ConditionInput.Level(
          reading,
          factor,
          requireNonNullElse(cap, HealthCurve.WORST),
          requireNonNullElse(collar, HealthCurve.NEW),
          upTo);
    }
  }

  record ClassOrigin(
      @Schema(description = "`panel` or `fit`.") String kind,
      String study,
      int result,
      String hash) {}

  static AssetClassReply of(AssetClass kind, long assets) {
    Map<String, ClassOrigin> origins = new TreeMap<>();
    kind.sources()
        .forEach(
            (key, source) -> {
              Origin from = source.study();
              if (from != null) {
                origins.put(
                    key,
                    new ClassOrigin(
                        source.kind() == FigureSource.Kind.FIT ? "fit" : "panel",
                        from.study(),
                        from.result(),
                        from.hash()));
              }
            });
    return new AssetClassReply(
        kind.name(),
        assets,
        kind.expectedLife(),
        kind.k(),
        kind.failureCost(),
        kind.costPerCustomer(),
        kind.replaceCost(),
        kind.refurbishCost(),
        kind.refurbishedHealth(),
        kind.inspectEvery(),
        kind.combine(),
        kind.inputs().stream().map(ClassInput::of).toList(),
        kind.starters(),
        origins,
        kind.source("k").failures() == null ? null : kind.source("k").inWords());
  }
}
