package org.gridpanel.assets.imports;

import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.time.Duration;
import org.gridpanel.platform.task.PeriodicTask;

/** Deletes the uploads that nobody went on to import. */
@Singleton
@Startup
public class PendingFilesTask extends PeriodicTask {
  @Inject private PendingFiles files;

  @Override
  protected Duration period() {
    return Duration.ofMinutes(10);
  }

  @Override
  protected void sweep() {
    files.discardOld();
  }
}
