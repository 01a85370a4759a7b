package org.gridpanel.platform.database;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Clock;
import java.time.ZoneOffset;

/** Makes the database and the clock injectable. */
@Dependent
class Resources {
  @PersistenceContext(unitName = "gridpanel")
  private EntityManager entityManager;

  @Resource(lookup = "java:jboss/TransactionSynchronizationRegistry")
  private TransactionSynchronizationRegistry transaction;

  @Produces
  EntityManager database() {
    return LostFinds.failIn(
        entityManager, () -> transaction.getTransactionStatus() != Status.STATUS_ACTIVE);
  }

  /** Whole milliseconds, so that a time reads back from any database as it was written. */
  @Produces
  Clock clock() {
    return Clock.tickMillis(ZoneOffset.UTC);
  }
}
