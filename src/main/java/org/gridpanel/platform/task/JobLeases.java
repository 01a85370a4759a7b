package org.gridpanel.platform.task;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.gridpanel.platform.trail.Trail;

/**
 * The short transactions around a long run. Each takes the scope's lock before it reads the job.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
class JobLeases {
  /** A job that may be free to run. */
  record Ticket(String scopeId, long jobId, String kind) {
    static Ticket of(Job job) {
      return new Ticket(job.scopeId(), job.id(), job.kind());
    }
  }

  /** One attempt at a job. */
  record Lease(Ticket ticket, int attempt) {}

  @Inject private EntityManager database;
  @Inject private Trail trail;
  @Inject private Instance<JobHandler> handlers;
  @Inject private Clock clock;

  /** A kind of job that this node does not know is left to one that does. */
  List<Ticket> unleased() {
    return database
        .createQuery(
            "select j from Job j where j.state = :running"
                + " and j.kind in :kinds and j.leasedUntil <= :now order by j.id",
            Job.class)
        .setParameter("running", JobView.State.RUNNING)
        .setParameter("kinds", handlers.stream().map(JobHandler::kind).toList())
        .setParameter("now", clock.instant())
        .getResultList()
        .stream()
        .map(Ticket::of)
        .toList();
  }

  Optional<Lease> take(Ticket ticket) {
    return locked(ticket)
        .flatMap(
            job ->
                job.lease(clock.instant())
                    ? Optional.of(new Lease(ticket, job.attempt()))
                    : Optional.empty());
  }

  JobHandler.Work work(Lease lease) {
    return workOf(
        Optional.ofNullable(database.find(Job.class, lease.ticket().jobId()))
            .orElseThrow(CancellationException::new));
  }

  @Transactional(Transactional.TxType.MANDATORY)
  JobHandler.Work workOf(Job job) {
    return handlers.stream()
        .filter(handler -> handler.kind().equals(job.kind()))
        .findFirst()
        .orElseThrow()
        .prepare(job);
  }

  /** False once the job was cancelled or taken over. */
  boolean renew(Lease lease, double done) {
    Optional<Job> job = held(lease);
    job.ifPresent(own -> own.renew(done, clock.instant()));
    return job.isPresent();
  }

  void finish(Lease lease, JobHandler.Outcome outcome) {
    held(lease).ifPresent(job -> job.finish(outcome.store()));
  }

  void fail(Lease lease, String why) {
    held(lease).ifPresent(job -> job.fail(why));
  }

  private Optional<Job> held(Lease lease) {
    return locked(lease.ticket()).filter(job -> job.heldBy(lease.attempt()));
  }

  /** Empty once its scope is deleted. */
  private Optional<Job> locked(Ticket ticket) {
    return trail.lockUnlessDeleted(ticket.scopeId())
        ? Optional.of(database.find(Job.class, ticket.jobId()))
        : Optional.empty();
  }
}
