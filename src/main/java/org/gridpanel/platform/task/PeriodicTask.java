package org.gridpanel.platform.task;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridpanel.platform.database.Outage;

/** The base of a startup singleton that looks for due work again and again, on every node. */
public abstract class PeriodicTask {
  private static final Logger LOG = Logger.getLogger(PeriodicTask.class.getName());
  private static final Duration REST = Duration.ofSeconds(4);

  @Resource private ManagedScheduledExecutorService scheduler;
  private Future<?> schedule;
  private volatile long restUntil = System.nanoTime();

  protected abstract void sweep();

  /** The pause between two sweeps. The first comes a second after the start in any case. */
  protected Duration period() {
    return Duration.ofSeconds(1);
  }

  @PostConstruct
  protected void begin() {
    schedule =
        scheduler.scheduleWithFixedDelay(
            () -> contain(this::sweep), 1, period().toSeconds(), TimeUnit.SECONDS);
  }

  @PreDestroy
  protected void end() {
    schedule.cancel(false);
  }

  /** Does each piece of work, so that one that fails does not hold up the others. */
  protected <T> void each(List<T> due, Consumer<T> work) {
    due.forEach(piece -> contain(() -> work.accept(piece)));
  }

  /** Anything that escapes, such as a passing lack of memory, would end the schedule for good. */
  private void contain(Runnable work) {
    if (System.nanoTime() - restUntil < 0) {
      return;
    }
    try {
      work.run();
    } catch (RuntimeException | Error fault) {
      if (Outage.isBusy(fault)) {
        LOG.fine(() -> getClass().getSimpleName() + " leaves a busy scope for later");
      } else if (isOutage(fault)) {
        restUntil = System.nanoTime() + REST.toNanos();
        LOG.warning(() -> getClass().getSimpleName() + " waits for the database");
      } else {
        LOG.log(Level.WARNING, getClass().getSimpleName() + " failed, and will try again", fault);
      }
    }
  }

  /** Asking the database can fail as well. */
  private static boolean isOutage(Throwable fault) {
    try {
      return Outage.explains(fault);
    } catch (RuntimeException second) {
      fault.addSuppressed(second);
      return false;
    }
  }
}
