package org.gridpanel.platform.database;



import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads rows that have a {@code sequence} in a trail, a batch at a time and with no lock. */
@ApplicationScoped
@Transactional
public class SequencedRows {
  private static final int BATCH = 2000;

  @Inject private EntityManager database;

  /** The proxy, so that each batch has a short transaction of its own unless the caller has one. */
  @Inject private SequencedRows self;

  /** The scope's rows up to its present last, oldest first. They are read anew by each iterator. */
  public <T extends BulkRow> Iterable<T> upToNow(Class<T> type, String scopeId) {
    long last = bound("max", type, scopeId, Long.MIN_VALUE).orElse(Long.MIN_VALUE);
    Iterable<List<T>> batches = () -> new AbstractIterator<>() {
      private long done = Long.MIN_VALUE;

      @Override protected @Nullable List<T> computeNext() {
        if (done >= last) {
          return endOfData();
        }
        // A range of numbers needs no sort of all later rows, whatever the database plans.
        long after = done;
        done = after > last - BATCH ? last : after + BATCH;
        List<T> rows = self.between(type, scopeId, after, done);
        if (rows.isEmpty()) {
          done = self.bound("min", type, scopeId, done).map(next -> next - 1).orElse(last);
        }
        return rows;
      }
    };
    return Iterables.concat(batches);
  }

  Optional<Long> bound(String which, Class<?> type, String scopeId, long after) {
    return Optional.ofNullable(database.createQuery(
            "select %s(r.sequence) from %s r where r.scopeId = :scope and r.sequence > :after".formatted(which, type.getSimpleName()), Long.class)
        .setParameter("scope", scopeId).setParameter("after", after).getSingleResult());
  }

  <T> List<T> between(Class<T> type, String scopeId, long after, long last) {
    List<T> rows = database.createQuery(
            "select r from " + type.getSimpleName() + " r where r.scopeId = :scope" + " and r.sequence > :after and r.sequence <= :last order by r.sequence", type)
        .setParameter("scope", scopeId).setParameter("after", after).setParameter("last", last)
        .setHint("org.hibernate.readOnly", true).getResultList();
    rows.forEach(database::detach);
    return rows;
  }
}
