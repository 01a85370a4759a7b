package org.gridpanel.assets.work;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Set;
import org.gridpanel.core.text.Text;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/**
 * Which jobs are wanted. An empty text, set or date asks for any.
 *
 * @param assetId within the register
 * @param owner as the job has it, in any case
 * @param mine only those whose owner names the caller
 * @param dueUntil the last day, which counts
 */
public record JobFilter(
    String studyId,
    String registerId,
    @Nullable Integer assetId,
    String owner,
    boolean mine,
    Set<JobState> states,
    @Nullable LocalDate dueFrom,
    @Nullable LocalDate dueUntil)
    implements Serializable {
  public static final JobFilter ALL = new JobFilter("", "", null, "", false, Set.of(), null, null);

  public JobFilter {
    states = Set.copyOf(states);
    owner = Text.optional("The owner", owner, Text.NAME);
    studyId = Text.optional("The study", studyId, Text.NAME);
    registerId = Text.optional("The register", registerId, Text.NAME);
  }

  public JobFilter ofStudy(String id) {
    return new JobFilter(id, registerId, assetId, owner, mine, states, dueFrom, dueUntil);
  }

  public JobFilter ofRegister(String id) {
    return new JobFilter(studyId, id, assetId, owner, mine, states, dueFrom, dueUntil);
  }

  public JobFilter ofAsset(String register, int asset) {
    return new JobFilter(studyId, register, asset, owner, mine, states, dueFrom, dueUntil);
  }

  public JobFilter ownedBy(String name) {
    return new JobFilter(studyId, registerId, assetId, name, mine, states, dueFrom, dueUntil);
  }

  public JobFilter onlyMine() {
    return new JobFilter(studyId, registerId, assetId, owner, true, states, dueFrom, dueUntil);
  }

  public JobFilter in(Set<JobState> wanted) {
    return new JobFilter(studyId, registerId, assetId, owner, mine, wanted, dueFrom, dueUntil);
  }

  public JobFilter due(@Nullable LocalDate from, @Nullable LocalDate until) {
    return new JobFilter(studyId, registerId, assetId, owner, mine, states, from, until);
  }
}
