package org.gridpanel.assets.work.overview;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.record.chain.Narration;
import org.jspecify.annotations.Nullable;

/**
 * A job with what surrounds it, as far as its reader may know that.
 *
 * @param origin null unless the reader may read the study
 * @param assets their labels by their numbers; empty unless the reader may read the register
 * @param members the names that an owner can have, for a coordinator of the study
 */
public record JobDossier(
    JobSummary job, @Nullable Origin origin, Map<Integer, String> assets, List<String> members)
    implements Serializable {
  /**
   * The decision behind a job, and what has happened since.
   *
   * @param reason that the decision gives for this subject, or empty
   * @param history the newest first
   */
  public record Origin(
      String headline, ResultSummary.Step approval, String reason, List<Narration> history)
      implements Serializable {}
}
