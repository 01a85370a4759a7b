package org.gridpanel.assets.work;

import java.util.function.UnaryOperator;
import org.gridpanel.record.job.JobStatus;
import org.jspecify.annotations.Nullable;

/**
 * A change of one job, as a door asks for it.
 *
 * @param seenVersion the version that the person saw, or null to build on whatever is there
 * @param change is given the job as it stands under its study's lock
 * @param place names it in a refusal of several, such as a file's row
 */
public record JobChange(
    String id, @Nullable Integer seenVersion, UnaryOperator<JobStatus> change, String place) {
  public JobChange(String id, @Nullable Integer seenVersion, UnaryOperator<JobStatus> change) {
    this(id, seenVersion, change, "Job " + id);
  }
}
