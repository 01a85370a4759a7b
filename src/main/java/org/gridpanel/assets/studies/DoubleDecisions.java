package org.gridpanel.assets.studies;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.approval.DecidedWork;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.register.SubjectAssets;
import org.jspecify.annotations.Nullable;

/** Warns where a result acts on an asset that another study's decision in force acts on too. */
@ApplicationScoped
@Transactional
public class DoubleDecisions {
  /**
   * One of the result's subjects that is decided on twice.
   *
   * @param other null where the caller may not read that study
   */
  public record Overlap(String subjectId, String subject, @Nullable Other other)
      implements Serializable {
    public String message() {
      return other == null
          ? subject + " is already in an approved decision of a study that you cannot open."
          : "%s is already in an approved decision of “%s”: %s."
              .formatted(subject, other.title(), other.action());
    }
  }

  /** The other approved result, and what it does to the asset. */
  public record Other(String studyId, String title, int result, String action)
      implements Serializable {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Studies studies;
  @Inject private ResultStore results;
  @Inject private DecidedWork work;
  @Inject private StudyLinks links;
  @Inject private RegisterStudies registerStudies;
  @Inject private PlanLineage lineage;

  /** In the order of the result's subjects. A rejected or superseded result has none. */
  public List<Overlap> of(Caller caller, String studyId, int number) {
    Access study = gate.require(caller, studyId, StudyPermission.READ);
    StoredResult result = results.result(study, number);
    String registerId = links.registerOf(study).orElse(null);
    if (registerId == null
        || result.state() == ResultState.REJECTED
        || results.lastApproved(study) > number) {
      return List.of();
    }
    ListMultimap<Integer, Optional<Other>> covered = covered(caller, registerId, studyId);
    SubjectAssets assets = links.of(study);
    Set<Overlap> overlaps = new LinkedHashSet<>();
    for (DecidedWork.Work own : actions(study, result)) {
      for (int asset : assets.of(own.subjectId())) {
        covered
            .get(asset)
            .forEach(
                other ->
                    overlaps.add(new Overlap(own.subjectId(), own.subject(), other.orElse(null))));
      }
    }
    return List.copyOf(overlaps);
  }

  private ListMultimap<Integer, Optional<Other>> covered(
      Caller caller, String registerId, String exceptStudy) {
    Set<String> readable = registerStudies.readable(caller, registerId).keySet();
    ListMultimap<Integer, Optional<Other>> covered = ArrayListMultimap.create();
    for (Tuple inForce : others(registerId, exceptStudy)) {
      // The caller may be a stranger to it, and is then told no more than that it exists.
      Access other = new Access(inForce.get(0, String.class), Role.AUDITOR, "");
      int number = inForce.get(1, Integer.class);
      String title = studies.load(other).settings().title();
      SubjectAssets assets = links.of(other);
      for (DecidedWork.Work theirs : actions(other, results.result(other, number))) {
        String action = theirs.action() + (theirs.year() == null ? "" : " in " + theirs.year());
        Optional<Other> told =
            Optional.of(new Other(other.scopeId(), title, number, action))
                .filter(each -> readable.contains(each.studyId()));
        assets.of(theirs.subjectId()).forEach(asset -> covered.put(asset, told));
      }
    }
    return covered;
  }

  private List<DecidedWork.Work> actions(Access study, StoredResult result) {
    Set<String> settled = settled(study);
    return work.of(study, result).values().stream()
        .filter(DecidedWork.Work::acts)
        .filter(
            each -> result.state() != ResultState.APPROVED || !settled.contains(each.subjectId()))
        .toList();
  }

  /** The subjects whose jobs are all done, cancelled or taken over by another study. */
  private Set<String> settled(Access study) {
    return Set.copyOf(
        database
            .createQuery(
                "select j.subjectId from WorkJob j where j.scopeId = :study"
                    + " group by j.subjectId having sum(case when j.state in :open"
                    + " and j.passedTo = '' then 1 else 0 end) = 0",
                String.class)
            .setParameter("study", study.scopeId())
            .setParameter("open", JobState.OPEN)
            .getResultList());
  }

  /** A plan takes over from those before it, so they do not count against it. */
  private List<Tuple> others(String registerId, String studyId) {
    List<String> earlier = lineage.of(registerId).before(studyId);
    return inForce(registerId, studyId).stream()
        .filter(each -> !earlier.contains(each.get(0, String.class)))
        .toList();
  }

  /** Each study's id, with the number of its last approved result. */
  private List<Tuple> inForce(String registerId, String exceptStudy) {
    return database
        .createQuery(
            "select r.scopeId, max(r.number) from LinkedStudy t"
                + " join StoredResult r on r.scopeId = t.studyId"
                + " where t.scopeId = :register and t.studyId <> :study and r.state = :approved"
                + " group by r.scopeId order by r.scopeId",
            Tuple.class)
        .setParameter("register", registerId)
        .setParameter("study", exceptStudy)
        .setParameter("approved", ResultState.APPROVED)
        .getResultList();
  }
}
