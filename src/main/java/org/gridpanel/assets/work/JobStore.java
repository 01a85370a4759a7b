package org.gridpanel.assets.work;

import com.google.common.collect.Iterables;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.Scope;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.job.RecordedJob;
import org.jspecify.annotations.Nullable;

/** Keeps jobs' rows, for services that have passed the gate. Writing needs the study's lock. */
@ApplicationScoped
@Transactional
public class JobStore {
  private static final int BATCH = 2000;

  @Inject private EntityManager database;
  @Inject private Trail trail;
  @Inject private MemberStore roster;
  @Inject private StudyLinks links;

  /** GridPanel itself, as an actor in a study. */
  public static Access system(String studyId) {
    return new Access(studyId, Role.COORDINATOR, ChainEntry.SYSTEM);
  }

  /** A study's jobs in the order of their making, less those that another study took over. */
  public List<JobSummary> of(Access study) {
    Function<WorkJob, JobSummary> reader = reader(study);
    return rows(study.scopeId()).stream()
        .filter(row -> !row.recorded().passedOn())
        .map(reader)
        .toList();
  }

  List<WorkJob> rows(String studyId) {
    return database
        .createQuery(
            "select j from WorkJob j where j.scopeId = :study order by j.number", WorkJob.class)
        .setParameter("study", studyId)
        .getResultList();
  }

  /** It loads no row, which a lock would find stale. */
  Optional<String> registerOf(String studyId) {
    return database
        .createQuery("select t.scopeId from LinkedStudy t where t.studyId = :study", String.class)
        .setParameter("study", studyId)
        .getResultList()
        .stream()
        .findFirst();
  }

  /** By id, the study that has each job now. It loads no row, which a lock would find stale. */
  Map<String, String> homes(Collection<String> ids) {
    Map<String, String> homes = new HashMap<>();
    for (List<String> some : Iterables.partition(Iterables.filter(ids, RecordedJob::isId), BATCH)) {
      database
          .createQuery(
              "select j.publicId, j.scopeId from WorkJob j join Scope s on s.id = j.scopeId"
                  + " where j.publicId in :ids and j.passedTo = '' and s.readOnly = false",
              Tuple.class)
          .setParameter("ids", some)
          .getResultList()
          .forEach(row -> homes.put(row.get(0, String.class), row.get(1, String.class)));
    }
    return homes;
  }

  List<WorkJob> rows(String studyId, Collection<String> ids) {
    List<WorkJob> rows = new ArrayList<>();
    for (List<String> some : Iterables.partition(Iterables.filter(ids, RecordedJob::isId), BATCH)) {
      rows.addAll(
          database
              .createQuery(
                  "select j from WorkJob j where j.scopeId = :study"
                      + " and j.publicId in :ids and j.passedTo = ''",
                  WorkJob.class)
              .setParameter("study", studyId)
              .setParameter("ids", some)
              .getResultList());
    }
    return rows;
  }

  /** Shows a study's rows to somebody with this access to it. */
  Function<WorkJob, JobSummary> reader(Access study) {
    // Not the entity, whose model would be stale if the study's lock is taken later.
    String title =
        database
            .createQuery("select s.title from Study s where s.id = :study", String.class)
            .setParameter("study", study.scopeId())
            .getSingleResult();
    JobOwners owners = owners(study);
    boolean reads = StudyPermission.READ.heldBy(study.role());
    boolean manages = StudyPermission.MANAGE.heldBy(study.role());
    return row -> {
      RecordedJob job = row.recorded();
      String member = owners.member(job.status().owner());
      boolean own = !member.isEmpty() && member.equals(study.pseudonym());
      JobSummary.Right right = own ? JobSummary.Right.PROGRESS : JobSummary.Right.READ;
      return new JobSummary(
          job.id(),
          study.scopeId(),
          title,
          job.result(),
          job.subjectId(),
          job.subject(),
          job.action(),
          job.kind(),
          reads ? row.registerId() : "",
          reads ? row.assetIds() : List.of(),
          job.status(),
          member,
          row.version(),
          reads ? row.changeNumber() : 0,
          manages ? JobSummary.Right.MANAGE : right);
    };
  }

  /** Nobody owns the jobs of an imported record. */
  JobOwners owners(Access study) {
    return new JobOwners(
        database.find(Scope.class, study.scopeId()).readOnly() ? List.of() : roster.all(study));
  }

  /** Makes a study's rows these jobs, on the assets that its links name now. */
  List<JobsChanged.Step> replaceAll(String studyId, List<RecordedJob> jobs) {
    return replaceAll(studyId, jobs, Map.of());
  }

  /** {@code taken} has those that come from another study, by id and as they were there. */
  List<JobsChanged.Step> replaceAll(
      String studyId, List<RecordedJob> jobs, Map<String, JobSummary> taken) {
    Access study = system(studyId);
    String register = links.registerOf(study).orElse("");
    Map<String, List<Integer>> assets = links.of(study).bySubject();
    Function<WorkJob, JobSummary> reader = reader(study);
    List<WorkJob> rows = rows(studyId);
    if (rows.size() > jobs.size()) {
      throw Refusal.conflict("Nothing was changed, since the study would lose one of its jobs.");
    }
    Map<WorkJob, @Nullable JobSummary> changed = new LinkedHashMap<>();
    for (RecordedJob job : jobs) {
      boolean fresh = job.number() > rows.size();
      WorkJob row = fresh ? new WorkJob(studyId, job) : rows.get(job.number() - 1);
      JobSummary before = fresh ? taken.get(job.id()) : reader.apply(row);
      boolean moved = row.link(register, assets.getOrDefault(job.subjectId(), List.of()));
      if (fresh) {
        if (before != null) {
          row.succeed(before);
        }
        changed.put(row, before);
      } else if (moved || !row.recorded().equals(job)) {
        row.adopt(job);
        changed.put(row, before);
      }
    }
    return written(study, changed);
  }

  /** Stores these rows as the jobs that they map to. */
  List<JobsChanged.Step> update(String studyId, Map<WorkJob, RecordedJob> next) {
    Access study = system(studyId);
    Function<WorkJob, JobSummary> reader = reader(study);
    Map<WorkJob, @Nullable JobSummary> changed = new LinkedHashMap<>();
    next.forEach(
        (row, job) -> {
          changed.put(row, reader.apply(row));
          row.adopt(job);
        });
    return written(study, changed);
  }

  private List<JobsChanged.Step> written(Access study, Map<WorkJob, @Nullable JobSummary> changed) {
    stamp(changed.keySet().stream().filter(row -> !row.registerId().isEmpty()).toList());
    Function<WorkJob, JobSummary> reader = reader(study);
    List<JobsChanged.Step> steps = new ArrayList<>();
    for (Map.Entry<WorkJob, @Nullable JobSummary> each : changed.entrySet()) {
      WorkJob row = each.getKey();
      if (!database.contains(row)) {
        database.persist(row);
      }
      if (!row.recorded().passedOn()) {
        steps.add(new JobsChanged.Step(each.getValue(), reader.apply(row)));
      }
    }
    return steps;
  }

  /** The register's lock is held until the commit, so its numbers become visible in their order. */
  private void stamp(List<WorkJob> rows) {
    if (rows.isEmpty()) {
      return;
    }
    String register = rows.get(0).registerId();
    trail.lock(register);
    JobCounter counter = database.find(JobCounter.class, register);
    if (counter == null) {
      counter = new JobCounter(register);
      database.persist(counter);
    }
    for (WorkJob row : rows) {
      row.stamp(counter.next());
    }
  }
}
