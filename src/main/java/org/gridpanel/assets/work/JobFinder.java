package org.gridpanel.assets.work;

import com.google.common.base.Strings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.assets.register.Register;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.ScopeKind;
import org.gridpanel.platform.access.VisibleScopes;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.jspecify.annotations.Nullable;

/**
 * Finds jobs. A study's coordinators and auditors see all of its jobs, and any other member those
 * that they own. A register reaches the jobs on its assets, whichever study they are from: it took
 * a coordinator of both to link them. Lists are by due date, with the undated last.
 */
@ApplicationScoped
@Transactional
public class JobFinder {
  private static final String BY_DUE = "j.due nulls last, j.scopeId, j.number";

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private JobStore store;

  /** Imported records' jobs are found only by naming their study. */
  public List<JobSummary> find(Caller caller, JobFilter filter) {
    return find(caller, filter, query -> new Page<>(query.getResultList(), null)).items();
  }

  public Page<JobSummary> find(Caller caller, JobFilter filter, Paging paging) {
    return find(caller, filter, paging::byPosition);
  }

  /** For whoever has passed the register's gate, with a seat or a token. */
  public List<JobSummary> inRegister(Access register, JobFilter filter) {
    return new Conditions(filter.ofRegister(register.scopeId()))
        .query(BY_DUE).getResultList().stream()
            .map(reader(study -> through(register, study)))
            .toList();
  }

  /**
   * The register's jobs that changed after that number, each once, in the order of their last
   * changes. The last one's {@link JobSummary#changeNumber} is the next cursor, and misses nothing.
   */
  public List<JobSummary> changedSince(Access register, long changeNumber, int limit) {
    Conditions where = new Conditions(JobFilter.ALL.ofRegister(register.scopeId()));
    where.add("j.changeNumber > :p", changeNumber);
    return where.query("j.changeNumber").setMaxResults(limit).getResultList().stream()
        .map(reader(study -> through(register, study)))
        .toList();
  }

  /** A job wherever it is now, by the caller's seat in its study or in its register. */
  public JobSummary get(Caller caller, String id) {
    String studyId = store.homes(List.of(id)).get(id);
    if (studyId == null) {
      throw noSuch();
    }
    WorkJob row =
        store.rows(studyId, List.of(id)).stream().findFirst().orElseThrow(JobFinder::noSuch);
    return Stream.concat(
            seat(caller, Study.KIND, studyId).stream().filter(seat -> sees(seat, row)),
            seat(caller, Register.KIND, row.registerId())
                .map(register -> through(register, studyId))
                .stream())
        .map(access -> store.reader(access).apply(row))
        .max(Comparator.comparing(JobSummary::right))
        .orElseThrow(JobFinder::noSuch);
  }

  /** One of a study's jobs, also of an imported record. */
  public JobSummary get(Caller caller, String studyId, String id) {
    Access study = gate.require(caller, studyId, StudyPermission.SEE);
    return store.rows(studyId, List.of(id)).stream()
        .filter(row -> sees(study, row))
        .map(store.reader(study))
        .findFirst()
        .orElseThrow(JobFinder::noSuch);
  }

  /**
   * A query over the jobs that {@link #find} would give, for counts and sums. Its parts are JPQL
   * about {@code j}.
   *
   * @param rest further conditions, each after an {@code and}, and then the grouping and the order
   */
  public TypedQuery<Tuple> select(Caller caller, JobFilter filter, String columns, String rest) {
    return visible(filter, studies(caller, filter), register(caller, filter))
        .query(columns, rest, Tuple.class);
  }

  /** What the caller is to a scope, where a no is not a refusal. */
  public Optional<Access> seat(Caller caller, ScopeKind kind, String scopeId) {
    return gate
        .visible(caller, kind)
        .select("scope.kind", "", "and scope.id = :id")
        .setParameter("id", scopeId)
        .getResultList()
        .stream()
        .findFirst()
        .map(VisibleScopes::access);
  }

  static Refusal noSuch() {
    return Refusal.notFound("There is no such job, or it is not yours to see.");
  }

  private boolean sees(Access study, WorkJob row) {
    return StudyPermission.READ.heldBy(study.role())
        || store.reader(study).apply(row).right() == JobSummary.Right.PROGRESS;
  }

  private static Access through(Access register, String studyId) {
    return new Access(studyId, register.role(), "");
  }

  private Page<JobSummary> find(
      Caller caller, JobFilter filter, Function<TypedQuery<WorkJob>, Page<WorkJob>> cut) {
    Map<String, Access> studies = studies(caller, filter);
    Optional<Access> register = register(caller, filter);
    return cut.apply(visible(filter, studies, register).query(BY_DUE))
        .map(
            reader(
                id ->
                    Stream.concat(
                            Stream.ofNullable(studies.get(id)),
                            register.map(seat -> through(seat, id)).stream())
                        .max(
                            Comparator.comparing(
                                    (Access way) -> StudyPermission.MANAGE.heldBy(way.role()))
                                .thenComparing(way -> StudyPermission.READ.heldBy(way.role())))
                        .orElseThrow()));
  }

  /** A filter that names a register, and no study, also reaches its jobs by a seat there. */
  private Optional<Access> register(Caller caller, JobFilter filter) {
    return filter.mine() || filter.registerId().isEmpty() || !filter.studyId().isEmpty()
        ? Optional.empty()
        : seat(caller, Register.KIND, filter.registerId());
  }

  private Conditions visible(
      JobFilter filter, Map<String, Access> studies, Optional<Access> register) {
    Conditions where = new Conditions(filter);
    if (register.isPresent()) {
      return where;
    }
    List<String> ways = new ArrayList<>(List.of("1 = 0"));
    List<String> whole = new ArrayList<>();
    for (Access study : studies.values()) {
      boolean reads = StudyPermission.READ.heldBy(study.role());
      if (reads && !filter.mine()) {
        whole.add(study.scopeId());
      } else if (reads || filter.registerId().isEmpty()) {
        List<String> names = store.owners(study).keysOf(study.pseudonym());
        if (!names.isEmpty()) {
          ways.add(
              "(%s and %s)"
                  .formatted(
                      where.bind("j.scopeId = :p", study.scopeId()),
                      where.bind("j.ownerKey in :p", names)));
        }
      }
    }
    if (!whole.isEmpty()) {
      ways.add(where.bind("j.scopeId in :p", whole));
    }
    where.clauses.add("(" + String.join(" or ", ways) + ")");
    return where;
  }

  private Map<String, Access> studies(Caller caller, JobFilter filter) {
    if (!filter.studyId().isEmpty()) {
      return Map.of(filter.studyId(), gate.require(caller, filter.studyId(), StudyPermission.SEE));
    }
    VisibleScopes scopes =
        filter.mine() ? gate.seated(caller, Study.KIND) : gate.visible(caller, Study.KIND);
    return scopes
        .select(
            "scope.kind",
            "",
            "and scope.readOnly = false"
                + " and exists (select j.id from WorkJob j where j.scopeId = scope.id)")
        .getResultList()
        .stream()
        .map(VisibleScopes::access)
        .collect(Collectors.toMap(Access::scopeId, access -> access));
  }

  private Function<WorkJob, JobSummary> reader(Function<String, Access> access) {
    Map<String, Function<WorkJob, JobSummary>> readers = new HashMap<>();
    return row -> {
      JobSummary job =
          readers.computeIfAbsent(row.scopeId(), id -> store.reader(access.apply(id))).apply(row);
      // A change later in this transaction must read the row afresh, under its lock.
      database.detach(row);
      return job;
    };
  }

  private final class Conditions {
    private final List<String> clauses = new ArrayList<>(List.of("j.passedTo = ''"));
    private final Map<String, Object> values = new HashMap<>();

    Conditions(JobFilter filter) {
      add("j.scopeId = :p", Strings.emptyToNull(filter.studyId()));
      add("j.registerId = :p", Strings.emptyToNull(filter.registerId()));
      add("j.assets like :p", filter.assetId() == null ? null : "%," + filter.assetId() + ",%");
      add("j.ownerKey = :p", Strings.emptyToNull(Names.visibleKey(filter.owner())));
      add("j.state in :p", filter.states().isEmpty() ? null : filter.states());
      add("j.due >= :p", filter.dueFrom());
      add("j.due <= :p", filter.dueUntil());
    }

    void add(String clause, @Nullable Object value) {
      if (value != null) {
        clauses.add(bind(clause, value));
      }
    }

    String bind(String clause, Object value) {
      String name = "p" + values.size();
      values.put(name, value);
      return clause.replace(":p", ":" + name);
    }

    TypedQuery<WorkJob> query(String order) {
      return query("j", "order by " + order, WorkJob.class);
    }

    <T> TypedQuery<T> query(String columns, String rest, Class<T> type) {
      TypedQuery<T> query =
          database.createQuery(
              "select "
                  + columns
                  + " from WorkJob j where "
                  + String.join(" and ", clauses)
                  + " "
                  + rest,
              type);
      values.forEach(query::setParameter);
      return query;
    }
  }
}
