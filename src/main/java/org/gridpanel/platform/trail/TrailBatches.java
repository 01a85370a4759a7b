package org.gridpanel.platform.trail;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import com.google.common.math.LongMath;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a whole trail, a batch at a time and with no lock. */
@ApplicationScoped
@Transactional
public class TrailBatches {
  private static final int BATCH = 2000;
  private static final String OF_SCOPE = " from TrailEntry e where e.scopeId = :scope";

  @Inject private EntityManager database;

  /** The proxy, so that each batch has a short transaction of its own unless the caller has one. */
  @Inject private TrailBatches self;

  /** The entries up to the present last, oldest first. Each iterator reads them anew. */
  public Iterable<TrailEntry> upToNow(String scopeId) {
    long last = last(scopeId);
    Iterable<List<TrailEntry>> batches =
        () ->
            new AbstractIterator<>() {
              private long done = Long.MIN_VALUE;

              @Override
              protected @Nullable List<TrailEntry> computeNext() {
                if (done >= last) {
                  return endOfData();
                }
                // A range of numbers needs no sort of all later rows, whatever the database plans.
                long after = done;
                done = Math.min(last, LongMath.saturatedAdd(after, BATCH));
                List<TrailEntry> rows = self.between(scopeId, after, done);
                if (rows.isEmpty()) {
                  done = self.next(scopeId, done).map(next -> next - 1).orElse(last);
                }
                return rows;
              }
            };
    return Iterables.concat(batches);
  }

  /** The highest sequence that is stored, or 0. */
  public long last(String scopeId) {
    return database
        .createQuery("select coalesce(max(e.sequence), 0L)" + OF_SCOPE, Long.class)
        .setParameter("scope", scopeId)
        .getSingleResult();
  }

  Optional<Long> next(String scopeId, long after) {
    return Optional.ofNullable(
        database
            .createQuery(
                "select min(e.sequence)" + OF_SCOPE + " and e.sequence > :after", Long.class)
            .setParameter("scope", scopeId)
            .setParameter("after", after)
            .getSingleResult());
  }

  List<TrailEntry> between(String scopeId, long after, long last) {
    List<TrailEntry> rows =
        database
            .createQuery(
                "select e"
                    + OF_SCOPE
                    + " and e.sequence > :after and e.sequence <= :last order by e.sequence",
                TrailEntry.class)
            .setParameter("scope", scopeId)
            .setParameter("after", after)
            .setParameter("last", last)
            .setHint("org.hibernate.readOnly", true)
            .getResultList();
    rows.forEach(database::detach);
    return rows;
  }
}
