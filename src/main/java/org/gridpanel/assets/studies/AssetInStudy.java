package org.gridpanel.assets.studies;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.gridpanel.panel.approval.DecidedWork;
import org.jspecify.annotations.Nullable;

/**
 * What one study says about one of its subjects, which stands for an asset.
 *
 * @param subject empty until a round or a result has named it
 * @param place in the approved result, or else in the newest
 * @param decisions the newest first
 * @param ratings of closed rounds, the newest round first
 */
public record AssetInStudy(
    String studyId,
    String title,
    String method,
    String subjectId,
    String subject,
    @Nullable Place place,
    List<Decided> decisions,
    List<Rating> ratings)
    implements Serializable {
  /** A rank among so many. */
  public record Place(int result, boolean approved, int rank, int among) implements Serializable {}

  /** An approved decision, which a later approval in its study may have superseded. */
  public record Decided(int result, Instant approvedAt, boolean superseded, DecidedWork.Work work)
      implements Serializable {}

  /**
   * An expert's last answer to one question in one round.
   *
   * @param expert a pseudonym, unless the study's reports may name its experts
   */
  public record Rating(int round, String aspect, String expert, String answer, String reason)
      implements Serializable {}
}
