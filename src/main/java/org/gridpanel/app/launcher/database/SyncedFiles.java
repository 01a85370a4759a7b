package org.gridpanel.app.launcher.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import org.h2.store.fs.FilePathWrapper;

/**
 * H2's file system "synced:", on which a write to a database returns only once it is on the disk.
 * H2 writes all the commits that wait as one chunk. This class runs in WildFly's module for H2, and
 * so may use nothing else of GridPanel.
 */
public final class SyncedFiles extends FilePathWrapper {
  @Override
  public String getScheme() {
    return "synced";
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    return super.open(mode.equals("rw") && name.endsWith(".mv.db") ? "rwd" : mode);
  }
}
