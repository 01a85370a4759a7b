package org.gridpanel.assets.work;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.gridpanel.record.job.WorkKind;
import org.jspecify.annotations.Nullable;

/**
 * A job as one reader sees it.
 *
 * @param id public and lasting: J and eleven letters or digits
 * @param result the approved result behind it
 * @param registerId empty unless its subject is linked to assets, and for a mere owner
 * @param ownerMember the pseudonym of the one member of the study whom the owner names, or empty
 * @param version rises with each change
 * @param changeNumber its last change's place among those of its register's jobs
 */
public record JobSummary(
    String id,
    String studyId,
    String studyTitle,
    int result,
    String subjectId,
    String subject,
    String action,
    WorkKind kind,
    String registerId,
    List<Integer> assetIds,
    JobStatus status,
    String ownerMember,
    int version,
    long changeNumber,
    Right right)
    implements Serializable {

  /** What the reader may do to it. */
  public enum Right {
    READ,
    /** Report on the work, as its owner: see {@link JobStatus#onlyProgresses}. */
    PROGRESS,
    MANAGE
  }

  /** Null where its subject stands for no asset, or for several. */
  public @Nullable Integer assetId() {
    return assetIds.size() == 1 ? assetIds.get(0) : null;
  }

  public JobState state() {
    return status.state();
  }
}
