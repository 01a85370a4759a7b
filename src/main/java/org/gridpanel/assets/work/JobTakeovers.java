package org.gridpanel.assets.work;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.gridpanel.assets.studies.PlanLineage;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.plan.model.Commitment;
import org.gridpanel.method.plan.model.PlanModel;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.study.Models;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.job.JobEntries;
import org.gridpanel.record.job.JobHistory;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.gridpanel.record.job.RecordedJob;
import org.gridpanel.record.job.WorkKind;
import org.jspecify.annotations.Nullable;

/**
 * Lets a plan that was rolled forward take over its predecessors' jobs. A job for the same work on
 * the same asset moves, with its id and all that was entered. Those that the new plan goes without
 * are cancelled, unless they are being finished under the old one, or are under way and were not
 * released.
 */
@ApplicationScoped
class JobTakeovers {
  /** The same work on the same asset. */
  private record Work(List<Integer> assets, WorkKind kind) {}

  @Inject private Trail trail;
  @Inject private Models models;
  @Inject private ResultStore results;
  @Inject private StudyLinks links;
  @Inject private PlanLineage lineage;
  @Inject private JobStore store;

  void lockInOrder(@Observes Approvals.Approving approving) {
    Set<String> studies = new TreeSet<>(earlier(approving.studyId()));
    studies.add(approving.studyId());
    studies.forEach(trail::lock);
  }

  /**
   * Writes the entries of both sides, and the earlier studies' rows.
   *
   * @param fresh the jobs that this approval would add
   * @param changed hears of the jobs that are cancelled
   * @return by id, each job that moves, as it was
   */
  Map<String, JobSummary> takeOver(
      Access by, int result, List<RecordedJob> fresh, List<JobsChanged> changed) {
    List<String> earlier = earlier(by.scopeId());
    if (earlier.isEmpty()) {
      return Map.of();
    }
    Map<String, List<Integer>> assets = links.of(by).bySubject();
    Map<Work, RecordedJob> wanted = new HashMap<>();
    fresh.forEach(
        job ->
            wanted.put(new Work(assets.getOrDefault(job.subjectId(), List.of()), job.kind()), job));
    PlanModel plan =
        (PlanModel)
            models.byHash(by, results.result(by, result).snapshot().inputs().model()).content();
    Map<String, Commitment> known =
        plan.predecessor() == null
            ? Map.of()
            : Maps.uniqueIndex(
                plan.predecessor().commitments(), each -> String.valueOf(each.asset()));
    Map<String, JobSummary> moved = new HashMap<>();
    for (String studyId : earlier) {
      trail.lock(studyId);
      Access there = JobStore.system(studyId);
      Function<WorkJob, JobSummary> reader = store.reader(there);
      Map<WorkJob, RecordedJob> next = new LinkedHashMap<>();
      for (WorkJob row : store.rows(studyId)) {
        RecordedJob job = row.recorded();
        Commitment seen = known.get(job.subjectId());
        if (job.passedOn() || row.assetIds().isEmpty() || isHistory(job, plan, seen)) {
          continue;
        }
        RecordedJob twin = wanted.remove(new Work(row.assetIds(), job.kind()));
        if (twin != null) {
          moved.put(job.id(), reader.apply(row));
          move(job, there, twin, JobStore.system(by.scopeId()));
          next.put(row, job.passTo(by.scopeId()));
        } else if (isCalledOff(job, seen)) {
          RecordedJob dropped =
              job.with(job.status().cancel("A later plan was approved without it."));
          trail.append(
              there,
              JobEntries.event(JobHistory.JOB_CHANGED, dropped, job.status())
                  .fact(JobHistory.OTHER_STUDY, by.scopeId()));
          next.put(row, dropped);
        } else if (isIssuedSince(job.status(), seen) && isFirst(by, result)) {
          throw Refusal.conflict(
              "The job on "
                  + job.subject()
                  + " has been issued since this plan was made, and the plan"
                  + " lacks it. Reject this result and refresh the plan from the register, which"
                  + " keeps the job. Or cancel the job.");
        }
      }
      changed.add(new JobsChanged(there, null, store.update(studyId, next)));
    }
    return moved;
  }

  /**
   * A job that is done still covers the plan's own, unless the plan's copy of the asset knew of it.
   */
  private static boolean isHistory(RecordedJob job, PlanModel plan, @Nullable Commitment seen) {
    LocalDate done = job.status().doneOn();
    return job.status().state() == JobState.CANCELLED
        || (done != null
            && job.kind() != WorkKind.REPLACE
            && (done.getYear() < requireNonNull(plan.copy()).basis().year()
                || (seen != null && seen.ground() == Commitment.Ground.DONE)));
  }

  /** An issued job was pinned, so the plan goes without it only if a coordinator released it. */
  private static boolean isCalledOff(RecordedJob job, @Nullable Commitment seen) {
    JobState state = job.status().state();
    if (seen == null) {
      return state.notBegun();
    }
    boolean released = seen.ground().isOpen() && seen.ground().binds() && seen.misfit().isEmpty();
    return seen.ground() != Commitment.Ground.FINISHING
        && (state.notBegun() || (state.open() && released));
  }

  /** The plan took it for a job that nobody had begun, so nobody chose to go without it. */
  static boolean isIssuedSince(JobStatus job, @Nullable Commitment seen) {
    return job.state() == JobState.ISSUED
        && seen != null
        && switch (seen.ground()) {
          case PLANNED, DEFERRED, CANCELLED -> true;
          default -> false;
        };
  }

  /** Only until its first approval does a refresh of a plan bring news of the earlier jobs. */
  private boolean isFirst(Access study, int result) {
    return results.all(study).stream()
        .noneMatch(other -> other.number() != result && other.state() == ResultState.APPROVED);
  }

  private void move(RecordedJob job, Access from, RecordedJob twin, Access to) {
    JobStatus planned = twin.status();
    JobStatus status = job.status();
    if (status.state() == JobState.DEFERRED) {
      status = status.reopen("");
    }
    if (status.state().open()) {
      status = status.withDue(planned.due()).repriced(planned.estimate(), planned.currency());
    }
    trail.append(
        from,
        JobEntries.about(JobHistory.JOB_PASSED, job).fact(JobHistory.OTHER_STUDY, to.scopeId()));
    trail.append(
        to,
        JobEntries.event(JobHistory.JOB_TAKEN, twin.under(job.id()).with(status), planned)
            .fact(JobHistory.IN_PLACE_OF, twin.id())
            .fact(JobHistory.OTHER_STUDY, from.scopeId()));
  }

  private List<String> earlier(String studyId) {
    return store
        .registerOf(studyId)
        .map(register -> lineage.of(register).before(studyId))
        .orElse(List.of());
  }
}
