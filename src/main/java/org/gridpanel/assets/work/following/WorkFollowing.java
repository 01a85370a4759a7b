package org.gridpanel.assets.work.following;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.assets.register.AssetLedger;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.assets.work.JobsChanged;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.work.FinishedWork;
import org.gridpanel.method.fleet.work.WorkFollower;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.WorkKind;
import org.gridpanel.record.register.WorkHistory;

/**
 * Has a register follow its finished jobs, in their transaction. Only its coordinators and tokens
 * change a register, so what anyone else reports waits for a coordinator. So does a job on several
 * assets, since "replace" need not mean them all.
 */
@ApplicationScoped
@Transactional
public class WorkFollowing {
  /**
   * A job that waits.
   *
   * @param what taking it in would do, in words
   */
  public record Waiting(String job, String what) implements Serializable {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private AssetLedger ledger;
  @Inject private JobFinder jobs;

  void follow(@Observes JobsChanged changed) {
    ListMultimap<String, FinishedWork> byRegister = ArrayListMultimap.create();
    Set<String> onSeveral = new HashSet<>();
    for (JobsChanged.Step step : changed.steps()) {
      JobSummary job = step.after();
      JobSummary was = step.before();
      if (job.kind() == WorkKind.OTHER || job.registerId().isEmpty()) {
        continue;
      }
      List<Integer> before =
          was != null && was.registerId().equals(job.registerId()) ? was.assetIds() : List.of();
      for (int asset :
          new LinkedHashSet<>(Stream.concat(before.stream(), job.assetIds().stream()).toList())) {
        FinishedWork due = due(job, asset);
        if (!due.equals(was != null && before.contains(asset) ? due(was, asset) : due.undone())) {
          byRegister.put(job.registerId(), due);
        }
      }
      if (job.assetIds().size() > 1) {
        onSeveral.add(job.id());
      }
    }
    for (String registerId : byRegister.keySet()) {
      trail.lock(registerId);
      List<FinishedWork> all = byRegister.get(registerId);
      Access seat = changed.inRegister();
      if (seat != null && seat.scopeId().equals(registerId)) {
        enter(seat, all.stream().filter(each -> !onSeveral.contains(each.job())).toList());
      }
      keepWaiting(new Access(registerId, Role.AUDITOR, ""), all);
    }
  }

  /** In the order in which they were done. */
  public List<Waiting> waiting(Caller caller, String registerId) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    List<FinishedWork> due = waiting(access);
    Map<Integer, Asset> assets =
        store.withKin(access, due.stream().map(FinishedWork::asset).toList());
    Map<String, String> words = new LinkedHashMap<>();
    due.forEach(
        each ->
            words.merge(
                each.job(),
                each.inWords(requireNonNull(assets.get(each.asset())).tag()),
                (one, more) -> one + "; " + more));
    return words.entrySet().stream()
        .map(each -> new Waiting(each.getKey(), each.getValue()))
        .toList();
  }

  /** For whoever may see the job and its register's assets. */
  public boolean waits(Caller caller, String jobId) {
    JobSummary job = jobs.get(caller, jobId);
    return rows(new Access(job.registerId(), Role.AUDITOR, "")).stream()
        .anyMatch(row -> row.job().equals(job.id()));
  }

  /** Takes in those of these jobs that still wait, and tells how many that were. */
  public int take(Caller caller, String registerId, Collection<String> ids) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    Set<String> chosen = new HashSet<>(ids);
    List<FinishedWork> due =
        waiting(access).stream().filter(each -> chosen.contains(each.job())).toList();
    enter(access, due);
    return forget(access, chosen).size();
  }

  /** Leaves the assets of these jobs as they are, until a job changes again. */
  public int leave(Caller caller, String registerId, Collection<String> ids) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    Set<String> left = forget(access, new HashSet<>(ids));
    left.forEach(
        job -> trail.append(access, TrailEvent.of(WorkHistory.WORK_LEFT).fact("job", job)));
    return left.size();
  }

  private static FinishedWork due(JobSummary job, int asset) {
    var kind =
        job.kind() == WorkKind.REPLACE ? FinishedWork.Kind.REPLACE : FinishedWork.Kind.REFURBISH;
    boolean done =
        job.state() == JobState.DONE
            && job.assetIds().contains(asset)
            && job.status().doneOn() != null;
    boolean tagged = done && kind == FinishedWork.Kind.REPLACE && job.assetIds().size() == 1;
    return new FinishedWork(
        job.id(),
        asset,
        kind,
        done ? job.status().doneOn() : null,
        tagged ? job.status().successorTag() : "");
  }

  private void enter(Access access, List<FinishedWork> works) {
    if (works.isEmpty()) {
      return;
    }
    var follower =
        new WorkFollower(
            store.basis(access),
            new RegisterStock(
                database, store, access, works.stream().map(FinishedWork::asset).toList()));
    List<FinishedWork> all = new ArrayList<>(works);
    // Another decision's job may have replaced the asset too, and now has the say.
    for (FinishedWork undone : works) {
      if (undone.day() == null && undone.kind() == FinishedWork.Kind.REPLACE) {
        jobs
            .inRegister(
                access,
                JobFilter.ALL.ofAsset(access.scopeId(), undone.asset()).in(Set.of(JobState.DONE)))
            .stream()
            .filter(job -> job.kind() == WorkKind.REPLACE && job.assetIds().size() == 1)
            .forEach(job -> all.add(due(job, undone.asset())));
      }
    }
    List<FinishedWork> followed = new ArrayList<>();
    for (FinishedWork each : all.stream().sorted(FinishedWork.IN_TURN).toList()) {
      if (follower.follow(each)) {
        followed.add(each);
      }
    }
    if (!followed.isEmpty()) {
      ledger.recordInTurns(
          access,
          TrailEvent.of(WorkHistory.WORK_FOLLOWED)
              .fact("jobs", followed.stream().map(FinishedWork::job).distinct().toList())
              .fact("summary", FinishedWork.summary(followed)),
          follower.turns());
    }
  }

  /** Leaves a row for each of them that its asset does not show, and for no other of them. */
  private void keepWaiting(Access access, List<FinishedWork> works) {
    Map<Integer, Asset> assets =
        store.withKin(access, works.stream().map(FinishedWork::asset).toList());
    Map<List<Object>, WaitingWork> rows =
        Maps.uniqueIndex(rows(access), row -> List.of(row.job(), row.assetId()));
    for (FinishedWork work : works) {
      WaitingWork row = rows.get(List.<Object>of(work.job(), work.asset()));
      boolean shown = work.isShownBy(requireNonNull(assets.get(work.asset())));
      if (row == null && !shown) {
        database.persist(new WaitingWork(access.scopeId(), work.job(), work.asset()));
      } else if (row != null && shown) {
        database.remove(row);
      }
    }
  }

  /** A job whose study is no longer linked has no say. */
  private List<FinishedWork> waiting(Access access) {
    List<WaitingWork> rows = rows(access);
    if (rows.isEmpty()) {
      return List.of();
    }
    Map<String, JobSummary> byId =
        Maps.uniqueIndex(jobs.inRegister(access, JobFilter.ALL), JobSummary::id);
    return rows.stream()
        .filter(row -> byId.containsKey(row.job()))
        .map(row -> due(requireNonNull(byId.get(row.job())), row.assetId()))
        .sorted(FinishedWork.IN_TURN)
        .toList();
  }

  private Set<String> forget(Access access, Set<String> ids) {
    List<WaitingWork> rows = rows(access).stream().filter(row -> ids.contains(row.job())).toList();
    rows.forEach(database::remove);
    return rows.stream().map(WaitingWork::job).collect(Collectors.toCollection(TreeSet::new));
  }

  private List<WaitingWork> rows(Access access) {
    return database
        .createQuery(
            "select w from WaitingWork w where w.scopeId = :scope" + " order by w.assetId, w.job",
            WaitingWork.class)
        .setParameter("scope", access.scopeId())
        .getResultList();
  }
}
