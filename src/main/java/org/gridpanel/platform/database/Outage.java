package org.gridpanel.platform.database;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.resource.ResourceException;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a database that is away or a disk that is full, which pass, from a fault of ours. */
public final class Outage {
  private static final String FULL =
      "The server’s disk is full, so GridPanel cannot do this just now. All that was saved before"
          + " is safe. Tell whoever runs GridPanel, and try again when there is room.";
  public static final String AWAY =
      "GridPanel cannot reach its database just now. All that was saved before is safe."
          + " Try again in a minute.";

  /** The SQL states of a lost connection, of too many, and of a server that stops or starts. */
  private static final Pattern STATES = Pattern.compile("08...|53300|57P0.");

  private Outage() {}

  /**
   * For use outside a transaction. It also asks the database, since Hibernate and the transaction
   * manager turn some lost connections into faults that name no cause.
   */
  public static boolean explains(Throwable fault) {
    return isFullDisk(fault) || namesIt(fault) || !probe().answers();
  }

  /** What to tell people of a fault that an outage {@link #explains}. */
  public static String message(Throwable fault) {
    return isFullDisk(fault) ? FULL : AWAY;
  }

  private static boolean isFullDisk(Throwable fault) {
    if (FullDisk.caused(fault)) {
      probe().noteFullDisk();
      return true;
    }
    return !probe().hasRoom();
  }

  private static DatabaseProbe probe() {
    return CDI.current().select(DatabaseProbe.class).get();
  }

  private static boolean namesIt(@Nullable Throwable thrown) {
    if (thrown instanceof SQLException sql
        && STATES.matcher(String.valueOf(sql.getSQLState())).matches()) {
      return true;
    }
    // The pool has no connection to give.
    return thrown instanceof ResourceException || (thrown != null && namesIt(thrown.getCause()));
  }
}
