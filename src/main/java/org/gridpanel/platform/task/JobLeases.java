package org.gridpanel.platform.task;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.gridpanel.platform.trail.Trail;
import org.jspecify.annotations.Nullable;

/**
 * The short transactions around a long run. Those that end a job take its scope's lock. The others
 * lock only the job's row, so that a busy scope holds up no other scope's jobs.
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

  /** In the order of their turns. A kind that this node does not know is left to one that does. */
  List<Ticket> unleased() {
    List<String> kinds = handlers.stream().map(JobHandler::kind).toList();
    return queue().waiting().stream().filter(ticket -> kinds.contains(ticket.kind())).toList();
  }

  @Transactional(Transactional.TxType.MANDATORY)
  JobQueue queue() {
    Instant now = clock.instant();
    return new JobQueue(
        database
            .createQuery(
                "select j, coalesce(m.person, j.requestedBy) from Job j left join ScopeMember m"
                    + " on m.scopeId = j.scopeId and m.pseudonym = j.requestedBy"
                    + " where j.state = :running",
                Tuple.class)
            .setParameter("running", JobView.State.RUNNING)
            .getResultList()
            .stream()
            .map(
                row -> {
                  Job job = row.get(0, Job.class);
                  return new JobQueue.Entry(
                      Ticket.of(job), row.get(1, String.class), job.leased(now));
                })
            .toList());
  }

  Optional<Lease> take(Ticket ticket) {
    return Optional.ofNullable(row(ticket))
        .filter(job -> job.lease(clock.instant()))
        .map(job -> new Lease(ticket, job.attempt()));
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
    Optional<Job> job = heldRow(lease);
    job.ifPresent(own -> own.renew(done, clock.instant()));
    return job.isPresent();
  }

  void giveBack(Lease lease) {
    heldRow(lease).ifPresent(Job::giveBack);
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

  private Optional<Job> heldRow(Lease lease) {
    return Optional.ofNullable(row(lease.ticket())).filter(job -> job.heldBy(lease.attempt()));
  }

  /** A job goes when its draft is deleted. */
  private @Nullable Job row(Ticket ticket) {
    return database.find(Job.class, ticket.jobId(), LockModeType.PESSIMISTIC_WRITE);
  }
}
