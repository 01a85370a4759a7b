package org.gridpanel.platform.database;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.regex.Pattern;

/** Recognises a full disk, which each layer reports in a way of its own. */
public final class FullDisk {
  private static final String POSTGRESQL_STATE = "53100";
  private static final Pattern SYSTEM_MESSAGE =
      Pattern.compile("No space left on device|Disk quota exceeded");

  /** With less, the next write is likely to fail. */
  private static final long LEAST_ROOM = 8 << 20;

  private FullDisk() {}

  public static boolean caused(Throwable fault) {
    return Throwables.getCausalChain(fault).stream()
        .anyMatch(
            cause ->
                cause instanceof SQLException sql
                    ? POSTGRESQL_STATE.equals(sql.getSQLState())
                    : cause instanceof IOException
                        && SYSTEM_MESSAGE.matcher(String.valueOf(cause.getMessage())).find());
  }

  /** Once a write has failed, the embedded database cannot even be read or backed up. */
  public static void keepReserve() {
    if (System.getenv().getOrDefault("GRIDPANEL_DB_URL", "").startsWith("jdbc:h2:")
        && holdsData()) {
      throw new IllegalStateException("The disk of the data directory is full.");
    }
  }

  /** The server works in the data directory. */
  static boolean holdsData() {
    return holds(Path.of("").toAbsolutePath());
  }

  /** Whether the disk of this directory is as good as full. */
  public static boolean holds(Path directory) {
    return Files.isDirectory(directory) && directory.toFile().getUsableSpace() < LEAST_ROOM;
  }
}
