package org.gridpanel.assets.work.handover;

import java.util.Map;
import org.gridpanel.io.table.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * All that the user has said about one table. It overrules what the register remembers.
 *
 * @param meanings of state words, as in {@link HandoverTerms#meanings}
 * @param takeOlder whether rows that undo later progress count too
 * @param fingerprint that of the preview, if the import is to be refused where it would do
 *     otherwise. Without it, no new work order finds its job by the asset alone.
 */
public record WorkImportRequest(
    ReadOptions columns,
    Map<String, String> meanings,
    boolean takeOlder,
    @Nullable String fingerprint) {}
