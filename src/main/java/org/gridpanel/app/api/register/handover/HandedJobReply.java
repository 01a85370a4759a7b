package org.gridpanel.app.api.register.handover;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.assets.work.handover.HandedJob;
import org.gridpanel.assets.work.handover.JobProgress;
import org.jspecify.annotations.Nullable;

/** A job as another system sees it. */
@Schema(
    name = "HandedJob",
    description =
        "`state` is planned, issued, done, deferred or cancelled. `version`"
            + " rises with each change.")
public record HandedJobReply(
    String job,
    int version,
    String asset,
    String station,
    String description,
    String owner,
    @Nullable LocalDate due,
    String state,
    @Nullable Double estimate,
    String currency,
    String workOrder,
    @Nullable LocalDate doneOn,
    @Nullable Double actualCost,
    String newTag,
    String reason,
    String study) {
  static HandedJobReply of(HandedJob job) {
    JobProgress progress = job.progress();
    return new HandedJobReply(
        job.id(),
        job.version(),
        job.asset(),
        job.station(),
        job.description(),
        job.owner(),
        progress.due(),
        progress.state().key(),
        job.estimate(),
        job.currency(),
        progress.workOrder(),
        progress.doneOn(),
        progress.actualCost(),
        progress.newTag(),
        progress.reason(),
        job.study());
  }
}
