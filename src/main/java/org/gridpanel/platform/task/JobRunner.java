package org.gridpanel.platform.task;

import com.google.common.util.concurrent.Uninterruptibles;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.database.Outage;
import org.gridpanel.platform.task.JobLeases.Lease;
import org.gridpanel.platform.task.JobLeases.Ticket;
import org.jspecify.annotations.Nullable;

/**
 * Runs this node's share of the jobs on the managed executor, outside any transaction. Nobody knows
 * beforehand how long a job takes. So while the slots are full, each waiting job gets one short try
 * in a passing lane; if that is not enough, it goes back to wait for a slot.
 */
@ApplicationScoped
class JobRunner {
  private static final Logger LOG = Logger.getLogger(JobRunner.class.getName());
  private static final Duration SHORT = Duration.ofSeconds(10);

  private final Map<Ticket, Run> runs = new ConcurrentHashMap<>();
  private final Set<Ticket> foundLong = ConcurrentHashMap.newKeySet();

  @Resource private ManagedExecutorService executor;
  @Inject private JobLeases leases;

  /** What the working thread and the sweep tell each other. */
  private static final class Run {
    private final long began = System.nanoTime();
    private volatile @Nullable Lease lease;
    private volatile double done;
    private volatile boolean stopped;
    private volatile boolean passing;

    void report(double share) {
      if (stopped || (passing && System.nanoTime() - began > SHORT.toNanos())) {
        throw new CancellationException();
      }
      // A try that may be given up shows no progress that it would lose.
      done = passing ? 0 : share;
    }
  }

  void start(@Observes(during = TransactionPhase.AFTER_SUCCESS) Ticket ticket) {
    executor.execute(this::fillSlots);
  }

  /** Renews this node's leases, and picks up the jobs that nobody holds. */
  void sweep() {
    for (Run run : runs.values()) {
      Lease lease = run.lease;
      if (lease != null) {
        run.stopped = !leases.renew(lease, run.done);
      }
    }
    fillSlots();
  }

  private synchronized void fillSlots() {
    List<Ticket> waiting = leases.unleased();
    foundLong.removeIf(ticket -> !waiting.contains(ticket) && !runs.containsKey(ticket));
    // A job in the lane has begun, so it has the first claim to a slot that has come free.
    if (runs.size() <= JobQueue.SLOTS) {
      runs.values().forEach(run -> run.passing = false);
    }
    for (Ticket ticket : waiting) {
      boolean passing = runs.size() == JobQueue.SLOTS;
      if (runs.size() <= JobQueue.SLOTS
          && !runs.containsKey(ticket)
          && !(passing && foundLong.contains(ticket))) {
        Run run = new Run();
        run.passing = passing;
        executor.execute(() -> attempt(ticket, run));
        runs.put(ticket, run);
      }
    }
  }

  private void attempt(Ticket ticket, Run run) {
    try {
      leases.take(ticket).ifPresent(lease -> run(lease, run));
    } finally {
      forget(ticket);
    }
    fillSlots();
  }

  /** Synchronized, so that it comes after the run was noted. */
  private synchronized void forget(Ticket ticket) {
    runs.remove(ticket);
  }

  /** A finished job keeps its outcome for as long as its scope is busy. */
  private static void whenFree(Runnable ending) {
    while (true) {
      try {
        ending.run();
        return;
      } catch (RuntimeException fault) {
        if (!Outage.isBusy(fault)) {
          throw fault;
        }
        Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(1));
      }
    }
  }

  private void run(Lease lease, Run run) {
    run.lease = lease;
    try {
      JobHandler.Outcome outcome = leases.work(lease).run(run::report);
      whenFree(() -> leases.finish(lease, outcome));
    } catch (CancellationException cancelled) {
      // Only a job that outlasted the passing lane is still held.
      foundLong.add(lease.ticket());
      leases.giveBack(lease);
    } catch (Refusal refusal) {
      whenFree(() -> leases.fail(lease, refusal.getMessage()));
    } catch (RuntimeException | Error fault) {
      if (Outage.explains(fault)) {
        // Its lease runs out, and a sweep starts it again.
        LOG.warning(() -> "Job " + lease.ticket().jobId() + " waits for the database");
        return;
      }
      // The executor would swallow an Error, such as a lack of memory, and leave the job running.
      LOG.log(Level.SEVERE, fault, () -> "Job " + lease.ticket().jobId() + " failed");
      String why = " failed through a fault of ours. See the server’s log.";
      whenFree(() -> leases.fail(lease, "The " + lease.ticket().kind() + why));
    }
  }
}
