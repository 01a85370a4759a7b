package org.gridpanel.app.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.platform.access.InstallationRole;
import org.gridpanel.platform.access.Role;

/**
 * Loads the demo part by part. Each is one transaction, analyses included, so a server that is
 * killed leaves no half of one, and the next start goes on.
 */
@Named
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class DemoLoader {
  /** The key of a role that is there only while parts are missing. */
  public static final String UNFINISHED = Sha256.of("demo is loading");

  @Inject private EntityManager database;
  @Inject private DemoStudies studies;
  @Inject private DemoYear year;
  private volatile boolean loading;

  /** The parts that a start waits for, if the installation is new. */
  public void begin() {
    if (database.createQuery("select count(s) from Scope s", Long.class).getSingleResult() == 0
        && database.find(InstallationRole.class, Sha256.of("demo")) == null) {
      // The fixed keys let only one of two nodes that start together commit.
      for (String key : List.of(Sha256.of("demo"), UNFINISHED)) {
        database.persist(new InstallationRole(key, DemoAccounts.COORDINATOR, Role.COORDINATOR));
      }
      database.flush();
      studies.breakers();
      studies.equipment();
    }
  }

  /** Says whether there was a part left to load. */
  public boolean loadNext() {
    InstallationRole unfinished =
        database.find(InstallationRole.class, UNFINISHED, LockModeType.PESSIMISTIC_WRITE);
    loading = unfinished != null;
    if (unfinished == null) {
      return false;
    }
    List<String> titles =
        database.createQuery("select s.title from Study s", String.class).getResultList();
    parts().stream()
        .filter(part -> !titles.contains(Examples.outline(part.getKey()).settings().title()))
        .findFirst()
        .ifPresentOrElse(part -> part.getValue().run(), () -> database.remove(unfinished));
    return true;
  }

  /** As far as this node knows. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public boolean isLoading() {
    return loading;
  }

  /** Each by the key of its last study. */
  private List<Map.Entry<String, Runnable>> parts() {
    return List.of(
        Map.entry("strategies", studies::strategies),
        Map.entry("diagram", studies::diagram),
        Map.entry("fmea", studies::fmea),
        Map.entry("tree", studies::tree),
        Map.entry("lines", studies::lines),
        Map.entry("replacement", studies::replacement),
        Map.entry("calibration", studies::calibration),
        Map.entry("plan", year::load));
  }
}
