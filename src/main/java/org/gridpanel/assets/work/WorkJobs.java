package org.gridpanel.assets.work;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.FollowsUpActions;
import org.gridpanel.panel.study.ModelChange;
import org.gridpanel.panel.study.ModelEdit;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.panel.study.UnconfirmedEdit;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.job.JobEntries;
import org.gridpanel.record.job.JobHistory;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.gridpanel.record.job.RecordedJob;
import org.gridpanel.record.job.RowActions;
import org.jspecify.annotations.Nullable;

/**
 * Changes jobs: one or many, across studies, all or none. A change that changes nothing writes
 * nothing. It locks the studies and then their registers, so the caller must hold no such lock.
 */
@ApplicationScoped
@Transactional
public class WorkJobs {
  /** Who changes a job: in its study, and in its register if they come that way. */
  private record Actor(Access inStudy, @Nullable Access inRegister) {}

  /** The ways in that somebody has to one study's jobs. */
  private record Ways(Optional<Access> study, Optional<Access> register) {}

  private record Pending(Actor by, JobStatus status) {}

  @Inject private EntityManager database;
  @Inject private Trail trail;
  @Inject private JobStore store;
  @Inject private JobFinder finder;
  @Inject private Models models;
  @Inject private AssetStore assets;
  @Inject private Clock clock;
  @Inject private Event<JobsChanged> changed;

  /** The job as the caller sees it afterwards. */
  public JobSummary change(Caller caller, JobChange change) {
    change(caller, List.of(change));
    return finder.get(caller, change.id());
  }

  /** As a coordinator of the study, of the register, or the owner. Tells how many jobs changed. */
  public int change(Caller caller, List<JobChange> changes) {
    return apply(
        changes,
        studyId ->
            new Ways(
                finder.seat(caller, Study.KIND, studyId),
                store.registerOf(studyId).flatMap(id -> finder.seat(caller, Register.KIND, id))));
  }

  /**
   * Changes jobs on a register's assets, and no others, for a token or whoever else has passed its
   * gate. The studies' trails name the register, and who it was there.
   */
  public int changeInRegister(Access register, List<JobChange> changes) {
    return apply(changes, studyId -> new Ways(Optional.empty(), Optional.of(register)));
  }

  void weigh(@Observes ModelChange change) {
    if (change.model().method() instanceof FollowsUpActions) {
      List<RecordedJob> jobs =
          store.rows(change.by().scopeId()).stream().map(WorkJob::recorded).toList();
      change.reopened().addAll(new RowActions(change.model()).reopened(jobs, today()));
    }
  }

  /** A tick on a model's row, however it was made, goes through the row's job. */
  void follow(@Observes Models.Adopting edit) {
    if (edit.model().method() instanceof FollowsUpActions) {
      List<WorkJob> rows = store.rows(edit.by().scopeId());
      Map<WorkJob, JobStatus> next = new LinkedHashMap<>();
      new RowActions(edit.model())
          .followed(rows.stream().map(WorkJob::recorded).toList(), today())
          .forEach(job -> next.put(rows.get(job.number() - 1), job.status()));
      announce(new Actor(edit.by(), null), write(new Actor(edit.by(), null), next));
    }
  }

  private int apply(List<JobChange> changes, Function<String, Ways> waysIn) {
    Map<String, String> homes =
        store.homes(changes.stream().map(JobChange::id).collect(Collectors.toSet()));
    Set<String> studies = new TreeSet<>(homes.values());
    studies.removeIf(id -> waysIn.apply(id).equals(new Ways(Optional.empty(), Optional.empty())));
    studies.forEach(trail::lock);
    studies.stream()
        .flatMap(id -> store.registerOf(id).stream())
        .sorted()
        .distinct()
        .forEach(trail::lock);

    Map<String, WorkJob> rows = new HashMap<>();
    Map<String, Function<WorkJob, Actor>> actors = new HashMap<>();
    for (String studyId : studies) {
      Set<String> ids = Maps.filterValues(homes, studyId::equals).keySet();
      store.rows(studyId, ids).forEach(row -> rows.put(row.publicId(), row));
      actors.put(studyId, actors(studyId, waysIn.apply(studyId)));
    }
    Map<WorkJob, Pending> pending = new LinkedHashMap<>();
    List<Problem> problems = new ArrayList<>();
    for (JobChange change : changes) {
      try {
        WorkJob row = Optional.ofNullable(rows.get(change.id())).orElseThrow(JobFinder::noSuch);
        Actor by = requireNonNull(actors.get(row.scopeId())).apply(row);
        Pending sofar = pending.getOrDefault(row, new Pending(by, row.recorded().status()));
        pending.put(row, new Pending(by, checked(by, row, sofar.status(), change)));
      } catch (Refusal refused) {
        if (changes.size() == 1) {
          throw refused;
        }
        problems.add(new Problem(change.place(), refused.getMessage()));
      }
    }
    if (!problems.isEmpty()) {
      throw Refusal.invalid(problems);
    }
    pending
        .entrySet()
        .removeIf(each -> each.getValue().status().equals(each.getKey().recorded().status()));
    Map<Actor, Map<WorkJob, JobStatus>> byActor = new LinkedHashMap<>();
    pending.forEach(
        (row, next) ->
            byActor
                .computeIfAbsent(next.by(), by -> new LinkedHashMap<>())
                .put(row, next.status()));
    Map<Actor, List<JobsChanged.Step>> steps = new LinkedHashMap<>();
    byActor.forEach(
        (by, next) -> {
          Set<WorkJob> flipped = Set.copyOf(Maps.filterEntries(next, WorkJobs::flipsDone).keySet());
          steps.put(by, write(by, next));
          tickRows(by.inStudy(), flipped);
        });
    // Last, since a listener may clear the persistence context.
    database.flush();
    steps.forEach(this::announce);
    return pending.size();
  }

  private Function<WorkJob, Actor> actors(String studyId, Ways ways) {
    JobOwners owners = store.owners(JobStore.system(studyId));
    return row -> {
      Optional<Access> register =
          ways.register().filter(seat -> seat.scopeId().equals(row.registerId()));
      Access seat = ways.study().orElse(null);
      if (seat != null && StudyPermission.MANAGE.heldBy(seat.role())) {
        return new Actor(seat, register.filter(WorkJobs::managesRegister).orElse(null));
      }
      if (register.filter(WorkJobs::managesRegister).isPresent()) {
        Access there = register.orElseThrow();
        String actor =
            ChainEntry.isToken(there.pseudonym()) ? there.pseudonym() : ChainEntry.SYSTEM;
        return new Actor(new Access(studyId, Role.COORDINATOR, actor), there);
      }
      String owner = owners.member(row.recorded().status().owner());
      if (seat != null && !owner.isEmpty() && owner.equals(seat.pseudonym())) {
        return new Actor(seat, null);
      }
      throw register.isPresent() || (seat != null && StudyPermission.READ.heldBy(seat.role()))
          ? Refusal.forbidden("Only a coordinator or the job’s owner can change it.")
          : JobFinder.noSuch();
    };
  }

  private static boolean managesRegister(Access register) {
    return RegisterPermission.REPORT_WORK.heldBy(register.role());
  }

  private JobStatus checked(Actor by, WorkJob row, JobStatus before, JobChange change) {
    JobStatus after = change.change().apply(before).checkedAfter(before, today());
    if (after.equals(before)) {
      return before;
    }
    Integer seen = change.seenVersion();
    if (seen != null && seen != row.version()) {
      throw Refusal.conflict("The job was changed elsewhere in the meantime. Read it again first.");
    }
    if (!StudyPermission.MANAGE.heldBy(by.inStudy().role()) && !after.onlyProgresses(before)) {
      throw Refusal.forbidden(
          "An owner can issue, finish or defer a job. Only a coordinator can cancel it,"
              + " or change its owner, estimate or due date.");
    }
    LocalDate done = after.doneOn();
    if (done != null && !done.equals(before.doneOn())) {
      requirePast(row, done);
    }
    // Several steps on one job are recorded as one, which must keep the rules by itself.
    return after.checkedAfter(row.recorded().status(), today());
  }

  private List<JobsChanged.Step> write(Actor by, Map<WorkJob, JobStatus> next) {
    Map<WorkJob, RecordedJob> jobs = new LinkedHashMap<>();
    String actor = by.inStudy().pseudonym();
    Access register =
        actor.equals(ChainEntry.SYSTEM) || ChainEntry.isToken(actor) ? by.inRegister() : null;
    next.forEach(
        (row, status) -> {
          RecordedJob job = row.recorded().with(status);
          TrailEvent event = JobEntries.event(JobHistory.JOB_CHANGED, job, row.recorded().status());
          if (register != null) {
            event
                .fact(JobHistory.REGISTER, register.scopeId())
                .fact(JobHistory.REGISTER_ACTOR, register.pseudonym());
          }
          trail.append(by.inStudy(), event);
          jobs.put(row, job);
        });
    return jobs.isEmpty() ? List.of() : store.update(by.inStudy().scopeId(), jobs);
  }

  private void announce(Actor by, List<JobsChanged.Step> steps) {
    if (!steps.isEmpty()) {
      changed.fire(new JobsChanged(by.inStudy(), by.inRegister(), steps));
    }
  }

  private static boolean flipsDone(Map.Entry<WorkJob, JobStatus> change) {
    return (change.getKey().recorded().status().state() == JobState.DONE)
        != (change.getValue().state() == JobState.DONE);
  }

  /** Marks the actions of these jobs as done or not on their rows, if the model keeps any. */
  private void tickRows(Access by, Set<WorkJob> rows) {
    if (rows.stream().allMatch(row -> row.recorded().slot() == RecordedJob.NO_SLOT)) {
      return;
    }
    List<RecordedJob> jobs = store.rows(by.scopeId()).stream().map(WorkJob::recorded).toList();
    Set<String> ids = rows.stream().map(WorkJob::publicId).collect(Collectors.toSet());
    try {
      models.edit(
          by,
          ModelEdit.of(ModelEdit.Reach.PART, null, model -> RowActions.ticked(model, jobs, ids)));
    } catch (UnconfirmedEdit costly) {
      throw Refusal.conflict(
          "The panel was already asked to rate again after this action. To take it back, a"
              + " coordinator clears “Action done” on its row, which shows what that costs.");
    }
  }

  /** Today is UTC's, and it is already tomorrow further east. A register may be ahead as well. */
  private void requirePast(WorkJob row, LocalDate done) {
    if (done.isAfter(today().plusDays(1))
        && (row.registerId().isEmpty()
            || done.getYear() > assets.basis(JobStore.system(row.registerId())).year())) {
      throw Refusal.invalid("The date done, " + done + ", is in the future.");
    }
  }

  private LocalDate today() {
    return LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
  }
}
