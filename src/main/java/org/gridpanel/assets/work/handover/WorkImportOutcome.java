package org.gridpanel.assets.work.handover;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.core.refusal.Problem;

/**
 * What an import does, or would do.
 *
 * @param older rows that would undo later progress; left out unless that was asked for
 * @param unsure rows left out because their job is not known for sure
 * @param others how many rows are other people's work orders
 * @param unknownStates words that need a meaning first
 * @param fingerprint of the changes, by which an import knows that its preview still holds
 */
public record WorkImportOutcome(
    List<RowChange> changes,
    List<RowChange> older,
    int unchanged,
    int others,
    List<Problem> unsure,
    List<String> unknownStates,
    List<String> notes,
    String fingerprint)
    implements Serializable {

  /**
   * What one row does to its job.
   *
   * @param undoes why it looks older than what is known; else empty
   */
  public record RowChange(int row, HandedJob job, JobProgress after, boolean byAsset, String undoes)
      implements Serializable {
    public String words() {
      return String.join(", ", after.since(job.progress(), job.currency()));
    }
  }
}
