package org.gridpanel.app.launcher.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridpanel.app.launcher.Ports;
import org.h2.store.fs.FilePath;

/** How both servers open their files of H2, so that a backup can join them there. */
public final class H2 {
  /** The port through which a second process joins also asks for a key from the data directory. */
  public static final String LOOPBACK_ONLY = "-Dh2.bindAddress=" + Ports.LOOPBACK;

  /** H2 loses acknowledged commits in a crash unless its write delay is 0. */
  public static final String OPTIONS =
      ";WRITE_DELAY=0;LOCK_TIMEOUT=30000;AUTO_SERVER=TRUE;DB_CLOSE_ON_EXIT=TRUE";

  private H2() {}

  /** As {@link #url}, for a database that must outlast a power cut. */
  public static String syncedUrl(Path name) {
    FilePath.register(new SyncedFiles());
    // H2 keeps dead space for 45 s by itself, in case the disk has not got what replaced it.
    return url(name).replaceFirst("file:", "synced:") + ";RETENTION_TIME=1000;COMPRESS=TRUE";
  }

  /** A database's name is its file's path without the suffix. */
  public static String url(Path name) {
    System.setProperty("h2.bindAddress", Ports.LOOPBACK);
    return "jdbc:h2:file:" + name + OPTIONS;
  }

  public static Path file(Path name) {
    return Path.of(name + ".mv.db");
  }

  /** For when no process has it open: the note that a crash or a copy left would mislead H2. */
  public static void forgetHolder(Path name) throws IOException {
    Files.deleteIfExists(Path.of(name + ".lock.db"));
  }
}
