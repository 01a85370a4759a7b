package org.gridpanel.platform.task;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.database.Outage;
import org.gridpanel.platform.task.JobLeases.Lease;
import org.gridpanel.platform.task.JobLeases.Ticket;

/** Runs this node's share of the jobs on the managed executor, outside any transaction. */
@ApplicationScoped
class JobRunner {
  private static final Logger LOG = Logger.getLogger(JobRunner.class.getName());
  private static final int AT_ONCE = 2;

  private final Semaphore slots = new Semaphore(AT_ONCE);
  private final Map<Lease, Run> runs = new ConcurrentHashMap<>();

  @Resource private ManagedExecutorService executor;
  @Inject private JobLeases leases;

  /** What the working thread and the sweep tell each other. */
  private static final class Run {
    private volatile double done;
    private volatile boolean stopped;
    private volatile boolean storing;

    void report(double share) {
      if (stopped) {
        throw new CancellationException();
      }
      done = share;
    }
  }

  /** A ticket that finds no free slot waits for a later sweep. */
  void start(@Observes(during = TransactionPhase.AFTER_SUCCESS) Ticket ticket) {
    if (slots.tryAcquire()) {
      executor.execute(
          () -> {
            try {
              leases.take(ticket).ifPresent(this::run);
            } finally {
              slots.release();
            }
          });
    }
  }

  /** Renews this node's leases, and picks up the jobs that nobody holds. */
  void sweep() {
    // One that is storing holds its scope's lock, perhaps for minutes, and so needs no lease.
    Set<Ticket> storing = new HashSet<>();
    runs.forEach(
        (lease, run) -> {
          if (run.storing) {
            storing.add(lease.ticket());
          } else {
            run.stopped = !leases.renew(lease, run.done);
          }
        });
    leases.unleased().stream().filter(ticket -> !storing.contains(ticket)).forEach(this::start);
  }

  private void run(Lease lease) {
    Run run = new Run();
    runs.put(lease, run);
    try {
      JobHandler.Outcome outcome = leases.work(lease).run(run::report);
      run.storing = true;
      leases.finish(lease, outcome);
    } catch (CancellationException cancelled) {
      LOG.fine(() -> "Job " + lease.ticket().jobId() + " was cancelled");
    } catch (Refusal refusal) {
      leases.fail(lease, refusal.getMessage());
    } catch (RuntimeException | Error fault) {
      if (Outage.explains(fault)) {
        // Its lease runs out, and a sweep starts it again.
        LOG.warning(() -> "Job " + lease.ticket().jobId() + " waits for the database");
        return;
      }
      // The executor would swallow an Error, such as a lack of memory, and leave the job running.
      LOG.log(Level.SEVERE, fault, () -> "Job " + lease.ticket().jobId() + " failed");
      leases.fail(
          lease,
          "The "
              + lease.ticket().kind()
              + " failed through a fault of ours. See the server’s log.");
    } finally {
      runs.remove(lease);
    }
  }
}
