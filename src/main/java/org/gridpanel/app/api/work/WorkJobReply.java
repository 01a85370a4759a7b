package org.gridpanel.app.api.work;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.jspecify.annotations.Nullable;

/** A job as the caller sees it. */
@Schema(name = "WorkJob")
public record WorkJobReply(
    @Schema(description = "Lasting, and 12 characters long.") String id,
    String study,
    String studyTitle,
    @Schema(description = "The approved result behind it.") int result,
    String subjectId,
    String subject,
    String action,
    Kind kind,
    @Schema(description = "Empty unless its subject is linked to assets.") String register,
    List<Integer> assets,
    String owner,
    @Schema(description = "The pseudonym of the member whom the owner names, or empty.")
        String ownerMember,
    @Nullable LocalDate due,
    @Nullable Double estimate,
    @Nullable Double actualCost,
    String currency,
    State state,
    String reason,
    String workOrder,
    @Nullable LocalDate doneOn,
    String successorTag,
    int version,
    @Schema(description = "What you may do to it.") Right right) {

  @Schema(name = "WorkJobState")
  public enum State {
    PLANNED,
    ISSUED,
    DONE,
    DEFERRED,
    CANCELLED;

    @JsonValue
    public String key() {
      return ofJob().key();
    }

    JobState ofJob() {
      return JobState.valueOf(name());
    }
  }

  @Schema(name = "WorkJobKind")
  public enum Kind {
    REPLACE,
    REFURBISH,
    OTHER
  }

  @Schema(name = "WorkJobRight")
  public enum Right {
    READ,
    PROGRESS,
    MANAGE
  }

  public static WorkJobReply of(JobSummary job) {
    JobStatus status = job.status();
    return new WorkJobReply(
        job.id(),
        job.studyId(),
        job.studyTitle(),
        job.result(),
        job.subjectId(),
        job.subject(),
        job.action(),
        Kind.valueOf(job.kind().name()),
        job.registerId(),
        job.assetIds(),
        status.owner(),
        job.ownerMember(),
        status.due(),
        status.estimate(),
        status.actualCost(),
        status.currency(),
        State.valueOf(status.state().name()),
        status.reason(),
        status.workOrder(),
        status.doneOn(),
        status.successorTag(),
        job.version(),
        Right.valueOf(job.right().name()));
  }
}
