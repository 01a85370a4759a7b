package org.gridpanel.assets.imports;

import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicInteger;
import org.gridpanel.platform.task.PeriodicTask;

/** Deletes the uploads that nobody went on to import. */
@Singleton
@Startup
public class PendingFilesTask extends PeriodicTask {
  private static final int SWEEPS_BETWEEN = 600;

  private final AtomicInteger sweeps = new AtomicInteger();

  @Inject private PendingFiles files;

  @Override
  protected void sweep() {
    if (sweeps.incrementAndGet() % SWEEPS_BETWEEN == 0) {
      files.discardOld();
    }
  }
}
