package org.gridpanel.platform.database;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.resource.ResourceException;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells what passes from a fault of ours: a database away, a full disk, or a long wait. */
public final class Outage {
  /** The seconds after which to try again, as the header Retry-After gives them. */
  public static final String RETRY_AFTER = "5";

  public static final String BUSY =
      "GridPanel is busy with other large work, such as an import, so this did nothing. All that"
          + " was saved before is safe. Try again in a moment.";

  /** The SQL states of a wait for a lock that ran out, in PostgreSQL and in H2. */
  private static final Pattern LOCKED = Pattern.compile("55P03|HYT00");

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
    return isBusy(fault) || isFullDisk(fault) || namesIt(fault) || !probe().answers();
  }

  /** What to tell people of a fault that an outage {@link #explains}. */
  public static String message(Throwable fault) {
    if (isBusy(fault)) {
      return BUSY;
    }
    return isFullDisk(fault) ? FULL : AWAY;
  }

  /** Whether it only gave up waiting for other work. */
  public static boolean isBusy(@Nullable Throwable thrown) {
    return thrown instanceof Busy
        || (thrown instanceof SQLException sql
            && LOCKED.matcher(String.valueOf(sql.getSQLState())).matches())
        || (thrown != null && isBusy(thrown.getCause()));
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
