package org.gridpanel.app.api.result;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.platform.task.JobView;
import org.jspecify.annotations.Nullable;

@Schema(name = "Job")
public record JobReply(
    long id,
    JobView.State state,
    double progress,
    String failure,
    @Nullable Integer result,
    @Schema(description = "While a running job waits for a slot: how many jobs come before it.")
        @Nullable Integer ahead) {
  public static JobReply of(JobView job) {
    return new JobReply(
        job.id(), job.state(), job.progress(), job.failure(), job.result(), job.ahead());
  }
}
