package org.gridpanel.assets.work.handover;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.work.JobChange;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.assets.work.WorkJobs;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/** A register's jobs as its work system gets them, and that system's terms. */
@ApplicationScoped
@Transactional
public class Handovers {
  /**
   * Jobs in the order of their last changes.
   *
   * @param cursor from which the next call goes on, now or later
   */
  public record Changes(List<HandedJob> jobs, long cursor, boolean more) {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private JobFinder finder;
  @Inject private WorkJobs work;

  public List<HandedJob> jobs(Caller caller, String registerId, JobFilter filter) {
    return jobs(gate.require(caller, registerId, RegisterPermission.FETCH_WORK), filter);
  }

  /** The titles of the studies that have jobs here, by their ids. */
  public Map<String, String> studies(Caller caller, String registerId) {
    Map<String, String> titles = new LinkedHashMap<>();
    finder
        .inRegister(gate.require(caller, registerId, RegisterPermission.FETCH_WORK), JobFilter.ALL)
        .forEach(job -> titles.put(job.studyId(), job.studyTitle()));
    return titles;
  }

  public Changes changes(Caller caller, String registerId, Paging paging) {
    Access access = gate.require(caller, registerId, RegisterPermission.FETCH_WORK);
    List<JobSummary> found = finder.changedSince(access, paging.cursor(), paging.limit() + 1);
    List<JobSummary> page = found.subList(0, Math.min(found.size(), paging.limit()));
    long cursor = page.isEmpty() ? paging.cursor() : Iterables.getLast(page).changeNumber();
    return new Changes(withAssets(access, page), cursor, found.size() > page.size());
  }

  /** Issues those of the jobs that are still planned, and tells how many that were. */
  public int issue(Caller caller, String registerId, List<String> ids) {
    Access access = gate.require(caller, registerId, RegisterPermission.REPORT_WORK);
    int issued =
        work.changeInRegister(
            access,
            ids.stream()
                .map(
                    id ->
                        new JobChange(
                            id,
                            null,
                            job ->
                                job.state() == JobState.PLANNED
                                    ? job.to(JobState.ISSUED, "")
                                    : job))
                .toList());
    // The register is locked after its studies, so only now is the gate's answer final.
    trail.begin(caller, registerId, RegisterPermission.REPORT_WORK);
    return issued;
  }

  public HandoverTerms terms(Caller caller, String registerId) {
    return terms(gate.require(caller, registerId, RegisterPermission.FETCH_WORK));
  }

  /** Starts from a ready-made set, or else from the present names, and puts these in. */
  public HandoverTerms rename(
      Caller caller,
      String registerId,
      @Nullable WorkSystem system,
      Map<String, String> columns,
      Map<String, String> states) {
    return change(
        trail.begin(caller, registerId, RegisterPermission.MANAGE),
        now ->
            (system == null ? now : system.terms().learning(now.meanings(), now.headers()))
                .renaming(columns, states));
  }

  /** Forgets what imports were told. The export's names stay. */
  public HandoverTerms forget(Caller caller, String registerId) {
    return change(
        trail.begin(caller, registerId, RegisterPermission.MANAGE), HandoverTerms::forgetting);
  }

  List<HandedJob> jobs(Access register, JobFilter filter) {
    return withAssets(register, finder.inRegister(register, filter));
  }

  List<HandedJob> withAssets(Access register, List<JobSummary> jobs) {
    Set<Integer> ids =
        jobs.stream().flatMap(job -> job.assetIds().stream()).collect(Collectors.toSet());
    Map<Integer, Asset> assets = Maps.uniqueIndex(store.assets(register, ids), Asset::id);
    return jobs.stream()
        .map(
            job ->
                HandedJob.of(
                    job,
                    job.assetIds().stream().map(assets::get).filter(Objects::nonNull).toList()))
        .toList();
  }

  HandoverTerms terms(Access register) {
    // A query, since an entity that was read before the lock would be stale.
    return database
        .createQuery("select t.terms from StoredTerms t where t.registerId = :id", String.class)
        .setParameter("id", register.scopeId())
        .getResultList()
        .stream()
        .findFirst()
        .map(json -> Json.read(json, HandoverTerms.class))
        .orElseGet(WorkSystem.PLAIN::terms);
  }

  /** The caller holds the register's lock. */
  HandoverTerms change(Access register, UnaryOperator<HandoverTerms> change) {
    HandoverTerms next = change.apply(terms(register));
    database.merge(new StoredTerms(register.scopeId(), next));
    return next;
  }
}
