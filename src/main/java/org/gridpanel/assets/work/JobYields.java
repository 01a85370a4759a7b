package org.gridpanel.assets.work;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.erasure.ErasureDone;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.job.RecordedJob;
import org.gridpanel.record.study.JobReplay;

/** Keeps a study's rows what its trail leads to: after approvals, erasures and new links. */
@ApplicationScoped
@Transactional
public class JobYields {
  @Inject private EntityManager database;
  @Inject private Trail trail;
  @Inject private Documents documents;
  @Inject private JobStore store;
  @Inject private JobTakeovers takeovers;
  @Inject private Event<JobsChanged> changed;

  /** The studies with an approval whose jobs were never made, such as those of release 0.1.0. */
  public List<String> behind() {
    List<?> ids =
        database
            .createNativeQuery(
                "select distinct study_id from study_result"
                    + " where state = 'APPROVED' and not yielded")
            .getResultList();
    return ids.stream().map(String.class::cast).toList();
  }

  /** Adds nothing to the trail, and does nothing where another node was first. */
  public void catchUp(String studyId) {
    trail.lock(studyId);
    if (markYielded(studyId)) {
      store.replaceAll(studyId, replayed(studyId));
    }
  }

  void approved(@Observes Approvals.Approved approval) {
    String studyId = approval.by().scopeId();
    database.flush();
    markYielded(studyId);
    List<RecordedJob> jobs = replayed(studyId);
    List<RecordedJob> fresh = jobs.stream().skip(store.rows(studyId).size()).toList();
    List<JobsChanged> elsewhere = new ArrayList<>();
    Map<String, JobSummary> taken =
        takeovers.takeOver(approval.by(), approval.result(), fresh, elsewhere);
    announce(
        approval.by(),
        store.replaceAll(studyId, taken.isEmpty() ? jobs : replayed(studyId), taken));
    elsewhere.forEach(each -> announce(each.by(), each.steps()));
  }

  void erased(@Observes ErasureDone erasure) {
    String studyId = erasure.by().scopeId();
    if (!store.rows(studyId).isEmpty()) {
      store.replaceAll(studyId, replayed(studyId));
    }
  }

  void relinked(@Observes StudyLinks.Changed links) {
    String studyId = links.study().scopeId();
    List<RecordedJob> jobs = store.rows(studyId).stream().map(WorkJob::recorded).toList();
    if (!jobs.isEmpty()) {
      announce(links.study(), store.replaceAll(studyId, jobs));
    }
  }

  private void announce(Access by, List<JobsChanged.Step> steps) {
    if (!steps.isEmpty()) {
      database.flush();
      changed.fire(new JobsChanged(by, null, steps));
    }
  }

  private boolean markYielded(String studyId) {
    return database
            .createNativeQuery(
                "update study_result set yielded = true where study_id = :study"
                    + " and state = 'APPROVED' and not yielded")
            .setParameter("study", studyId)
            .executeUpdate()
        > 0;
  }

  private List<RecordedJob> replayed(String studyId) {
    List<ChainLink> links =
        database
            .createQuery(
                "select e from TrailEntry e where e.scopeId = :study and e.action in :actions"
                    + " order by e.sequence",
                TrailEntry.class)
            .setParameter("study", studyId)
            .setParameter("actions", JobReplay.ACTIONS.stream().map(TrailAction::key).toList())
            .getResultList()
            .stream()
            .map(TrailEntry::link)
            .toList();
    return JobReplay.of(
        database.find(Study.class, studyId).method(), links, hash -> documents.text(studyId, hash));
  }
}
