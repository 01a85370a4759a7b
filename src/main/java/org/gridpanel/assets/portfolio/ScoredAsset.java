package org.gridpanel.assets.portfolio;

import java.io.Serializable;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.jspecify.annotations.Nullable;

/**
 * An asset's facts with what follows from them.
 *
 * @param score null where it is retired or has no year of installation
 */
public record ScoredAsset(Asset asset, @Nullable AssetScore score) implements Serializable {
  static ScoredAsset of(Asset asset, AssetScorer scorer) {
    return new ScoredAsset(asset, scorer.score(asset).orElse(null));
  }
}
