package org.gridpanel.analysis;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.inject.Inject;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Sweeps the jobs every second for as long as the application runs. */
@Singleton
@Startup
public class JobSweep {
  private static final Logger LOG = Logger.getLogger(JobSweep.class.getName());

  @Resource private ManagedScheduledExecutorService scheduler;
  @Inject private JobRunner runner;
  private Future<?> schedule;

  @PostConstruct
  void begin() {
    schedule = scheduler.scheduleWithFixedDelay(this::sweep, 1, 1, TimeUnit.SECONDS);
  }

  @PreDestroy
  void end() {
    schedule.cancel(false);
  }

  /** An escaping exception would end the schedule for good. */
  private void sweep() {
    try {
      runner.sweep();
    } catch (RuntimeException fault) {
      LOG.log(Level.WARNING, "The jobs could not be swept", fault);
    }
  }
}
