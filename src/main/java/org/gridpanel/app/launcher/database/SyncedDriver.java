package org.gridpanel.app.launcher.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.Driver;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.store.fs.FilePath;
import org.jspecify.annotations.Nullable;

/**
 * WildFly's driver for H2. It knows {@link SyncedFiles}, and reclaims dead space as it goes, which
 * H2 leaves undone when it writes each commit at once.
 */
public final class SyncedDriver extends Driver {
  private static final int LEAST_PERCENT_IN_USE = 70;
  private static final int MOST_BYTES_MOVED = 4 << 20;
  private static final Logger LOG = Logger.getLogger(SyncedDriver.class.getName());

  private static final Set<org.h2.engine.Database> OPEN = ConcurrentHashMap.newKeySet();

  static {
    FilePath.register(new SyncedFiles());
    var compactor = new Thread(SyncedDriver::keepCompacting, "H2 compaction");
    compactor.setDaemon(true);
    compactor.start();
  }

  @Override
  public @Nullable Connection connect(String url, Properties info) throws SQLException {
    forgetClosed();
    Connection connection = super.connect(url, info);
    if (connection instanceof JdbcConnection h2 && h2.getSession() instanceof SessionLocal local) {
      OPEN.add(local.getDatabase());
    }
    return connection;
  }

  /**
   * A failed write closes the file. Each session that was used after that would shut the database
   * down by its name, and so lock everybody out of the one that has been opened since.
   */
  private static synchronized void forgetClosed() {
    for (var database : List.copyOf(OPEN)) {
      if (database.getStore().getMvStore().isClosed()) {
        OPEN.remove(database);
        for (SessionLocal session : database.getSessions(false)) {
          try {
            session.close();
          } catch (RuntimeException e) {
            LOG.log(Level.FINE, "A session ended with its database", e);
          }
        }
      }
    }
  }

  private static void keepCompacting() {
    while (true) {
      LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      forgetClosed();
      OPEN.forEach(database -> compact(database.getStore().getMvStore()));
    }
  }

  private static void compact(MVStore store) {
    try {
      if (store.compact(LEAST_PERCENT_IN_USE, MOST_BYTES_MOVED)) {
        store.commit();
      }
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "The database was not compacted", e);
    }
  }
}
