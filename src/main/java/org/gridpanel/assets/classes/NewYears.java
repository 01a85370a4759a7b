package org.gridpanel.assets.classes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gridpanel.assets.register.AssetLedger;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.EditHistory;

/**
 * Moves registers that follow the calendar into a new year. Their lock lets only one node do it.
 */
@ApplicationScoped
@Transactional
public class NewYears {
  @Inject private EntityManager database;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private AssetLedger ledger;
  @Inject private Clock clock;

  List<String> behind() {
    return database
        .createQuery(
            "select r.id from Register r where r.followsCalendar = true and r.year < :year",
            String.class)
        .setParameter("year", year())
        .getResultList();
  }

  /** Looks again under the lock: another node may have been first, or the year may now be fixed. */
  void moveOn(String registerId) {
    trail.lock(registerId);
    var system = new Access(registerId, Role.COORDINATOR, ChainEntry.SYSTEM);
    RiskBasis basis = store.basis(system);
    if (store.register(system).followsCalendar() && basis.year() < year()) {
      ledger.rebase(
          system,
          TrailEvent.of(EditHistory.YEAR_BEGAN),
          basis.in(year()),
          UnaryOperator.identity());
    }
  }

  private int year() {
    return LocalDate.now(clock).getYear();
  }
}
