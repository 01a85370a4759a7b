package org.gridpanel.assets.work.overview;

import com.google.common.collect.ImmutableListMultimap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.JobStore;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.approval.DecidedWork;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.VisibleScopes;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.job.JobHistory;
import org.gridpanel.record.job.JobState;
import org.jspecify.annotations.Nullable;

/** Counts and adds up, in the database, the jobs that {@link JobFinder} shows a caller. */
@ApplicationScoped
@Transactional
public class WorkOverview {
  private static final int MOST_OWNERS = 200;
  private static final String GROUPS = "j.scopeId, j.state, j.due, year(j.doneOn), j.currency";

  /** Where a row's groups start, and where any further ones do. */
  private static final int SUMS = 6;

  private static final int MORE = SUMS + 5;

  /**
   * What the jobs can be filtered by: each a label by its value, in the order to show.
   *
   * @param registers only those that the caller may read
   * @param managed the registers that they coordinate
   */
  public record Choices(
      Map<String, String> studies,
      Map<String, String> registers,
      Set<String> managed,
      List<String> owners,
      List<Integer> years)
      implements Serializable {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private JobFinder finder;
  @Inject private ResultStore results;
  @Inject private DecidedWork decided;
  @Inject private TrailReader trail;
  @Inject private Clock clock;

  public LocalDate today() {
    return LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
  }

  public WorkStanding standing(Caller caller, JobFilter filter) {
    return WorkStanding.of(
        sums(caller, filter, GROUPS).stream().map(row -> total(row, null)).toList(), today());
  }

  /** How many of a study's jobs later studies have taken over. */
  public long passedOn(Caller caller, String studyId) {
    gate.require(caller, studyId, StudyPermission.READ);
    return trail.countAfter(studyId, 0, JobHistory.JOB_PASSED);
  }

  /** A job that has slipped stays in the plan of its first year, which only its decision tells. */
  public List<Spend> spend(Caller caller, JobFilter filter) {
    Map<List<?>, ImmutableListMultimap<String, DecidedWork.Work>> decisions = new HashMap<>();
    List<JobTotal> totals = new ArrayList<>();
    for (Tuple row : sums(caller, filter, GROUPS + ", j.result, j.subjectId, j.version")) {
      Integer planned = null;
      // A job in its first version is due as it was approved.
      if (number(row, MORE + 2).intValue() > 1) {
        Access study = JobStore.system(row.get(SUMS, String.class));
        int result = number(row, MORE).intValue();
        planned =
            decisions
                .computeIfAbsent(
                    List.of(study, result),
                    unused -> decided.of(study, results.result(study, result)))
                .get(row.get(MORE + 1, String.class))
                .stream()
                .findFirst()
                .map(WorkOverview::year)
                .orElse(null);
      }
      totals.add(total(row, planned));
    }
    return Spend.of(totals);
  }

  private static @Nullable Integer year(DecidedWork.Work work) {
    return work.due() == null ? work.year() : Integer.valueOf(work.due().getYear());
  }

  /** Among the jobs of the query's study and register, so that other conditions can be changed. */
  public Choices choices(Caller caller, WorkQuery query) {
    JobFilter within = JobFilter.ALL.ofStudy(query.study()).ofRegister(query.register());
    Set<String> ids = new HashSet<>(distinct(caller, JobFilter.ALL, "j.scopeId", String.class));
    List<String> owners =
        finder
            .select(
                caller,
                within,
                "min(j.owner)",
                "and j.ownerKey <> '' group by j.ownerKey order by j.ownerKey")
            .setMaxResults(MOST_OWNERS)
            .getResultList()
            .stream()
            .map(row -> row.get(0, String.class))
            .toList();
    // The finder has just asked that study's gate.
    ids.add(query.study());
    Map<String, String> studies = new LinkedHashMap<>();
    database
        .createQuery(
            "select s.id, s.title from Study s where s.id in :ids order by s.title", Tuple.class)
        .setParameter("ids", ids)
        .getResultList()
        .forEach(row -> studies.put(row.get(0, String.class), row.get(1, String.class)));
    Map<String, String> registers = new LinkedHashMap<>();
    Set<String> managed = new HashSet<>();
    for (Tuple row :
        gate.visible(caller, Register.KIND)
            .select(
                "r.title",
                "join Register r on r.id = scope.id",
                "and (r.id = :asked or exists"
                    + " (select j.id from WorkJob j where j.registerId = r.id))"
                    + " order by r.title")
            .setParameter("asked", query.register())
            .getResultList()) {
      Access register = VisibleScopes.access(row);
      registers.put(register.scopeId(), row.get(0, String.class));
      if (RegisterPermission.MANAGE.heldBy(register.role())) {
        managed.add(register.scopeId());
      }
    }
    return new Choices(
        studies,
        registers,
        managed,
        owners,
        distinct(caller, within, "year(j.due)", Integer.class));
  }

  /** The register that a study's jobs are in, if the caller may read both. */
  public Optional<String> registerOf(Caller caller, String studyId) {
    Access study = gate.require(caller, studyId, StudyPermission.SEE);
    return gate
        .visible(caller, Register.KIND)
        .select(
            "scope.kind", "join LinkedStudy t on t.scopeId = scope.id", "and t.studyId = :study")
        .setParameter("study", studyId)
        .getResultList()
        .stream()
        .filter(row -> StudyPermission.READ.heldBy(study.role()))
        .map(row -> VisibleScopes.access(row).scopeId())
        .findFirst();
  }

  /** Whichever study they are from. */
  public List<JobSummary> ofAsset(Caller caller, String registerId, int assetId) {
    return finder.inRegister(
        gate.require(caller, registerId, RegisterPermission.READ),
        JobFilter.ALL.ofAsset(registerId, assetId));
  }

  private <T extends Comparable<T>> List<T> distinct(
      Caller caller, JobFilter filter, String column, Class<T> type) {
    return finder
        .select(caller, filter, "distinct " + column, "and " + column + " is not null")
        .getResultList()
        .stream()
        .map(row -> row.get(0, type))
        .sorted()
        .toList();
  }

  private List<Tuple> sums(Caller caller, JobFilter filter, String groups) {
    return finder
        .select(
            caller,
            filter,
            "count(j), count(j.estimate), sum(j.estimate), count(j.actualCost),"
                + " sum(j.actualCost), sum(case when j.actualCost is null then j.estimate"
                + " when j.estimate > j.actualCost then j.estimate - j.actualCost end), "
                + groups,
            "group by " + groups)
        .getResultList();
  }

  private static JobTotal total(Tuple row, @Nullable Integer yearPlanned) {
    return new JobTotal(
        row.get(SUMS, String.class),
        row.get(SUMS + 1, JobState.class),
        row.get(SUMS + 2, LocalDate.class),
        yearPlanned,
        row.get(SUMS + 3, Integer.class),
        row.get(SUMS + 4, String.class),
        number(row, 0).intValue(),
        number(row, 1).intValue(),
        number(row, 2).doubleValue(),
        number(row, 3).intValue(),
        number(row, 4).doubleValue(),
        number(row, 5).doubleValue());
  }

  /** The sum of nothing is null. */
  private static Number number(Tuple row, int column) {
    return Objects.requireNonNullElse(row.get(column, Number.class), 0);
  }
}
