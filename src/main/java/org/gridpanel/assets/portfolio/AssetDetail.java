package org.gridpanel.assets.portfolio;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.ConditionInput;
import org.gridpanel.record.chain.Change;
import org.gridpanel.record.chain.Narration;
import org.jspecify.annotations.Nullable;

/**
 * All that the register itself knows of one asset.
 *
 * @param readings one for each input of its class
 * @param steps empty where it has no score
 * @param history the newest first
 */
public record AssetDetail(
    ScoredAsset scored,
    List<InputReading> readings,
    List<ScoreSteps.Step> steps,
    List<Revision> history)
    implements Serializable {
  /**
   * What is known of one input.
   *
   * @param reading null where it is missing
   * @param level what the reading means; null too where it does not apply
   */
  public record InputReading(
      String input,
      Asset.@Nullable Reading reading,
      ConditionInput.@Nullable Level level,
      boolean stale)
      implements Serializable {
    public String label() {
      return AssetFacts.label(input);
    }

    /** A measured number comes with the reading that it picks. */
    public String text() {
      if (reading == null) {
        return "";
      }
      return level == null || level.reading().equals(reading.value())
          ? reading.value()
          : reading.value() + ": " + level.reading();
    }
  }

  /**
   * Its facts from one trail entry on.
   *
   * @param changes from the facts before; empty for the first
   */
  public record Revision(Narration entry, Asset facts, List<Change> changes)
      implements Serializable {}

  static AssetDetail of(Asset asset, AssetScorer scorer, List<Revision> history) {
    AssetClass kind = scorer.classOf(asset);
    List<InputReading> readings = new ArrayList<>();
    Asset counted = scorer.counted(asset);
    for (ConditionInput input : kind.inputs()) {
      Asset.Reading reading = counted.readings().get(input.name());
      int place = reading == null ? -1 : input.placeOf(reading.value());
      readings.add(
          new InputReading(
              input.name(),
              reading,
              place < 0 ? null : input.levels().get(place),
              reading != null && scorer.isStale(reading, kind)));
    }
    ScoredAsset scored = ScoredAsset.of(asset, scorer);
    return new AssetDetail(
        scored,
        readings,
        scored.score() == null ? List.of() : ScoreSteps.of(asset, scored.score(), scorer),
        history);
  }
}
