package org.gridpanel.record.job;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridpanel.core.text.Names;
import org.gridpanel.record.history.EntryFacts;
import org.jspecify.annotations.Nullable;

/** One study's jobs, as its approvals and its other entries make and change them. */
public final class JobBook {
  /**
   * What an approval decided on one subject.
   *
   * @param ownerIn the entry that holds the owner's name, which an erasure leaves as it is
   */
  public record Decided(
      String subjectId,
      String subject,
      String action,
      WorkKind kind,
      @Nullable Long ownerIn,
      JobStatus status) {}

  /**
   * An approval.
   *
   * @param rows of a model that keeps its actions, where a later round adds to an earlier one
   */
  public record Approval(
      String studyId, int result, int round, List<Decided> work, @Nullable RowActions rows) {}

  /** The last decision for a job, and whether one has gone without it since. */
  private record Origin(Decided decided, int round, boolean dropped, boolean calledOff) {}

  private final List<RecordedJob> jobs = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** In the order of their numbers. */
  public List<RecordedJob> all() {
    return Collections.unmodifiableList(jobs);
  }

  /** Keeps the jobs that stand, cancels those that it drops if not yet begun, and adds the new. */
  public void approve(Approval approval) {
    Map<List<String>, Integer> known = new HashMap<>();
    Map<List<?>, Integer> whole = new HashMap<>();
    for (RecordedJob job : jobs) {
      known.put(key(job.subjectId(), job.action()), job.number() - 1);
      whole.put(List.of(job.subjectId(), job.kind()), job.number() - 1);
    }
    Set<String> acted = new HashSet<>();
    Set<Integer> kept = new HashSet<>();
    int earlier = jobs.size();
    for (Decided decided : approval.work()) {
      acted.add(decided.subjectId());
      Integer index = known.remove(key(decided.subjectId(), decided.action()));
      if (index == null && decided.kind() != WorkKind.OTHER) {
        // A replacement is the same work however it is worded.
        index = whole.get(List.of(decided.subjectId(), decided.kind()));
      }
      if (index == null || kept.contains(index) || recurs(index, decided, approval)) {
        int number = jobs.size() + 1;
        String id = RecordedJob.idOf(approval.studyId(), number);
        jobs.add(job(number, id, approval, decided, decided.status()));
        origins.add(new Origin(decided, approval.round(), false, false));
        numbers.put(id, number);
      } else {
        kept.add(index);
        keep(index, decided, approval);
      }
    }
    for (int index = 0; index < earlier; index++) {
      RecordedJob job = jobs.get(index);
      Origin origin = origins.get(index);
      boolean stands =
          approval.rows() != null
              && origin.round() != approval.round()
              && !acted.contains(job.subjectId());
      if (!kept.contains(index) && !stands && !origin.dropped() && !job.passedOn()) {
        drop(job, origin, approval.result());
      }
    }
  }

  /** Follows a model's rows in what is done. */
  public void follow(RowActions rows, LocalDate day) {
    rows.followed(jobs, day).forEach(this::put);
  }

  /** Replays one of {@link JobHistory}'s entries. */
  public void replay(EntryFacts facts) {
    boolean taken = facts.entry().is(JobHistory.JOB_TAKEN);
    String id = facts.string(taken ? JobHistory.IN_PLACE_OF : JobHistory.JOB);
    Integer number = numbers.get(id);
    if (number == null) {
      throw facts.fault("No approval had yielded the job " + id + " by then.");
    }
    RecordedJob job = jobs.get(number - 1);
    facts.require(!job.passedOn(), "Another study had taken its job over by then.");
    if (facts.entry().is(JobHistory.JOB_PASSED)) {
      put(job.passTo(facts.string(JobHistory.OTHER_STUDY)));
      return;
    }
    if (taken) {
      job = job.under(facts.string(JobHistory.JOB));
      numbers.remove(id);
      facts.require(numbers.put(job.id(), number) == null, "The study has that job already.");
    }
    JobStatus next = JobEntries.read(facts, job.status());
    if (next.state() != job.status().state()) {
      Origin origin = origins.get(number - 1);
      origins.set(
          number - 1, new Origin(origin.decided(), origin.round(), origin.dropped(), false));
    }
    put(job.with(next));
  }

  /** Work such as an inspection is due again if a later round sets it a date after it was done. */
  private boolean recurs(int index, Decided decided, Approval approval) {
    LocalDate done = jobs.get(index).status().doneOn();
    LocalDate due = decided.status().due();
    Origin origin = origins.get(index);
    return approval.rows() == null
        && decided.kind() == WorkKind.OTHER
        && origin.round() != approval.round()
        && done != null
        && due != null
        && due.isAfter(done)
        && !due.equals(origin.decided().status().due());
  }

  /** Only what the decisions differ in changes, so that what people entered since then stays. */
  private void keep(int index, Decided decided, Approval approval) {
    RecordedJob job = jobs.get(index);
    Origin origin = origins.get(index);
    if (job.passedOn()) {
      return;
    }
    JobStatus was = origin.decided().status();
    JobStatus now = decided.status();
    JobStatus status = job.status();
    String again = "Result " + approval.result() + " calls for it again.";
    if (origin.calledOff() && status.state() == JobState.CANCELLED) {
      status = status.reopen(again);
    } else if (origin.dropped() && status.state() == JobState.ISSUED) {
      status = status.to(JobState.ISSUED, again);
    }
    if (status.state().open()) {
      if (!Objects.equals(origin.decided().ownerIn(), decided.ownerIn())) {
        status = status.withOwner(now.owner());
      }
      if (!Objects.equals(was.due(), now.due())) {
        status = status.withDue(now.due());
      }
      if (!Objects.equals(was.estimated(), now.estimated())) {
        status = status.repriced(now.estimate(), now.currency());
      }
    }
    put(job(job.number(), job.id(), approval, decided, status));
    origins.set(index, new Origin(decided, approval.round(), false, false));
  }

  private void drop(RecordedJob job, Origin origin, int result) {
    JobStatus status = job.status();
    boolean callOff = status.state().notBegun();
    if (status.state() != JobState.DONE) {
      String why = "Result " + result + " was approved without it.";
      put(job.offItsRow().with(status.to(callOff ? JobState.CANCELLED : status.state(), why)));
    }
    origins.set(job.number() - 1, new Origin(origin.decided(), origin.round(), true, callOff));
  }

  private void put(RecordedJob job) {
    jobs.set(job.number() - 1, job);
  }

  private static RecordedJob job(
      int number, String id, Approval approval, Decided decided, JobStatus status) {
    RowActions rows = approval.rows();
    int slot =
        rows == null ? RecordedJob.NO_SLOT : rows.slotOf(decided.subjectId(), decided.action());
    return new RecordedJob(
        number,
        id,
        approval.result(),
        decided.subjectId(),
        decided.subject(),
        decided.action(),
        decided.kind(),
        slot,
        "",
        status);
  }

  private static List<String> key(String subjectId, String action) {
    return List.of(subjectId, Names.key(action));
  }
}
