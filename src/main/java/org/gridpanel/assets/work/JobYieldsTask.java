package org.gridpanel.assets.work;

import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.time.Duration;
import org.gridpanel.platform.task.PeriodicTask;

/** Gives older approvals their jobs, after an upgrade or a restore. */
@Singleton
@Startup
public class JobYieldsTask extends PeriodicTask {
  @Inject private JobYields yields;

  @Override
  protected Duration period() {
    return Duration.ofMinutes(1);
  }

  @Override
  protected void sweep() {
    each(yields.behind(), yields::catchUp);
  }
}
