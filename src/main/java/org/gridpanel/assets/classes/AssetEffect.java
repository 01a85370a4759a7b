package org.gridpanel.assets.classes;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.record.chain.Change;
import org.jspecify.annotations.Nullable;

/**
 * What a change by hand does to an asset. It has no score while it is retired or lacks its year.
 *
 * @param asset as it is after the change
 */
public record AssetEffect(
    Asset asset,
    List<Change> changes,
    @Nullable AssetScore before,
    @Nullable AssetScore after,
    List<Loss> losses)
    implements Serializable {}
