package org.gridpanel.assets.hindsight.failures;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.hindsight.failures.AssetFailure;
import org.gridpanel.method.hindsight.failures.DayRange;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.FailureHistory;
import org.jspecify.annotations.Nullable;

/** Reads and writes failures, for services that have passed the gate. */
@ApplicationScoped
public class FailureStore {
  /** A failure as it is to be. A null note leaves the one that it has. */
  record Draft(
      @Nullable AssetFailure was,
      int asset,
      LocalDate day,
      @Nullable Double cost,
      AssetFailure.State state,
      @Nullable String note) {}

  private static final String OF_SCOPE = " from StoredFailure f where f.scopeId = :scope";

  @Inject private EntityManager database;
  @Inject private Trail trail;

  /** By id, the withdrawn too. */
  public List<AssetFailure> all(Access access) {
    return detached(query(access, " order by f.failureId"));
  }

  /** Those that count, in the period. */
  public List<AssetFailure> within(Access access, DayRange period) {
    return detached(
        query(
                access,
                " and f.state <> 'WITHDRAWN' and f.failedOn between :first "
                    + "and :last order by f.failureId")
            .setParameter("first", period.from())
            .setParameter("last", period.to()));
  }

  /** The newest first. */
  List<AssetFailure> ofAssets(Access access, Collection<Integer> assets) {
    return detached(
        query(access, " and f.assetId in :assets order by f.failedOn desc, f.failureId desc")
            .setParameter("assets", assets));
  }

  /** The newest first. */
  Page<AssetFailure> page(Access access, Paging paging) {
    return paging
        .byPosition(query(access, " order by f.failedOn desc, f.failureId desc"))
        .map(StoredFailure::failure);
  }

  AssetFailure get(Access access, int id) {
    return rows(access, List.of(id)).stream()
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("There is no such failure."))
        .failure();
  }

  /** The days of the first and the last that count; none if there is none. */
  List<LocalDate> firstAndLast(Access access) {
    Tuple row =
        database
            .createQuery(
                "select min(f.failedOn), max(f.failedOn)"
                    + OF_SCOPE
                    + " and f.state <> 'WITHDRAWN'",
                Tuple.class)
            .setParameter("scope", access.scopeId())
            .getSingleResult();
    return row.get(0) == null
        ? List.of()
        : List.of(row.get(0, LocalDate.class), row.get(1, LocalDate.class));
  }

  /** Writes them as one entry of the trail. The caller holds the register's lock. */
  List<AssetFailure> write(Access access, TrailEvent event, List<Draft> drafts) {
    long sequence = trail.lock(access.scopeId()).sequence() + 1;
    int last =
        database
            .createQuery("select coalesce(max(f.failureId), 0)" + OF_SCOPE, Number.class)
            .setParameter("scope", access.scopeId())
            .getSingleResult()
            .intValue();
    Map<Integer, StoredFailure> rows = new HashMap<>();
    rows(
            access,
            drafts.stream().map(Draft::was).filter(Objects::nonNull).map(AssetFailure::id).toList())
        .forEach(row -> rows.put(row.failure().id(), row));
    List<AssetFailure> written = new ArrayList<>();
    for (Draft draft : drafts) {
      AssetFailure was = draft.was();
      int id = was == null ? ++last : was.id();
      long noted = was == null ? 0 : was.noted();
      if (draft.note() != null) {
        event.text(FailureHistory.noteOf(id), draft.note());
        noted = draft.note().isEmpty() ? 0 : sequence;
      }
      var failure =
          new AssetFailure(
              id,
              draft.asset(),
              draft.day(),
              draft.cost(),
              was == null ? draft.day() : was.firstDay(),
              draft.state(),
              noted,
              sequence);
      StoredFailure row =
          rows.computeIfAbsent(id, any -> new StoredFailure(access.scopeId(), failure));
      row.become(failure);
      database.persist(row);
      written.add(failure);
    }
    event.fact(FailureHistory.FAILURES, written);
    if (event.action().is(TrailAction.Trait.SIGNED)) {
      trail.appendSigned(access, event);
    } else {
      trail.append(access, event);
    }
    database.flush();
    rows.values().forEach(database::detach);
    return written;
  }

  private List<StoredFailure> rows(Access access, List<Integer> ids) {
    return ids.isEmpty()
        ? List.of()
        : query(access, " and f.failureId in :ids").setParameter("ids", ids).getResultList();
  }

  private List<AssetFailure> detached(TypedQuery<StoredFailure> query) {
    List<StoredFailure> rows = query.getResultList();
    rows.forEach(database::detach);
    return rows.stream().map(StoredFailure::failure).toList();
  }

  private TypedQuery<StoredFailure> query(Access access, String rest) {
    return database
        .createQuery("select f" + OF_SCOPE + rest, StoredFailure.class)
        .setParameter("scope", access.scopeId());
  }
}
