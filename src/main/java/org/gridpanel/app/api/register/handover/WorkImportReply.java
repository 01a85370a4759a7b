package org.gridpanel.app.api.register.handover;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.work.handover.WorkImportOutcome;
import org.gridpanel.core.refusal.Problem;

/** What an import of work orders did, or would do. */
@Schema(name = "WorkImport")
public record WorkImportReply(
    List<RowReply> changes,
    @Schema(description = "Rows that would undo later progress. Only `takeOlder` imports them.")
        List<RowReply> older,
    int unchanged,
    @Schema(description = "How many rows are about other work.") int others,
    @Schema(description = "Rows left out because their job is not known for sure.")
        List<String> unsure,
    @Schema(description = "In a preview, the words that need a `state`.")
        List<String> unknownStates,
    List<String> notes,
    String fingerprint) {
  /** One row and its job. */
  @Schema(name = "WorkImportRow", description = "`undoes` tells why the row looks older, if so.")
  public record RowReply(int row, String job, String change, boolean foundByAsset, String undoes) {
    static RowReply of(WorkImportOutcome.RowChange row) {
      return new RowReply(row.row(), row.job().id(), row.words(), row.byAsset(), row.undoes());
    }
  }

  static WorkImportReply of(WorkImportOutcome outcome) {
    return new WorkImportReply(
        outcome.changes().stream().map(RowReply::of).toList(),
        outcome.older().stream().map(RowReply::of).toList(),
        outcome.unchanged(),
        outcome.others(),
        outcome.unsure().stream().map(Problem::toString).toList(),
        outcome.unknownStates(),
        outcome.notes(),
        outcome.fingerprint());
  }
}
