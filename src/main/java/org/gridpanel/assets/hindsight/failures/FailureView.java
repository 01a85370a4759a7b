package org.gridpanel.assets.hindsight.failures;

import java.io.Serializable;
import org.gridpanel.method.hindsight.failures.AssetFailure;

/**
 * A failure as people read it.
 *
 * @param asset the one that stood there on its day
 * @param reason why it was corrected or withdrawn
 */
public record FailureView(
    AssetFailure failure, int asset, String tag, String assetClass, String note, String reason)
    implements Serializable {}
