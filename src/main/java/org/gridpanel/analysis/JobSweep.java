package org.gridpanel.analysis;

import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import org.gridpanel.database.Sweep;

/** Sweeps the jobs for as long as the application runs. */
@Singleton
@Startup
public class JobSweep extends Sweep {
  @Inject private JobRunner runner;

  @Override
  protected void sweep() {
    runner.sweep();
  }
}
