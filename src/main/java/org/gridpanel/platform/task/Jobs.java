package org.gridpanel.platform.task;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Scope;

/**
 * Starts, watches and cancels jobs, for services that have passed the gate. One that makes a change
 * holds the scope's lock. A kind is that of a {@link JobHandler}.
 */
@ApplicationScoped
@Transactional
public class Jobs {
  @Inject private EntityManager database;
  @Inject private JobLeases leases;
  @Inject private Event<JobLeases.Ticket> queued;

  /** The job begins once the transaction has committed. Its inputs are kept as JSON. */
  public JobView start(Access by, String kind, Object inputs) {
    Job job = new Job(by, kind, inputs);
    database.persist(job);
    queued.fire(JobLeases.Ticket.of(job));
    return job.view();
  }

  /** Records a job that need not run, since its result is there already. */
  public JobView skip(Access by, String kind, Object inputs, int result) {
    Job job = new Job(by, kind, inputs);
    job.finish(result);
    database.persist(job);
    return job.view();
  }

  /** Does a job here and now, unless it is over. The lock is held meanwhile. */
  public JobView finishNow(Access access, String kind, long id) {
    Job job = job(access, kind, id);
    if (job.running()) {
      job.finish(leases.workOf(job).run(done -> {}).store());
    }
    return job.view();
  }

  public JobView get(Access access, String kind, long id) {
    return view(job(access, kind, id));
  }

  /** The most recent one, whatever came of it. */
  public Optional<JobView> latest(Access access, String kind) {
    return database
        .createQuery(
            "select j from Job j where j.scopeId = :scope and j.kind = :kind order by j.id desc",
            Job.class)
        .setParameter("scope", access.scopeId())
        .setParameter("kind", kind)
        .setMaxResults(1)
        .getResultList()
        .stream()
        .findFirst()
        .map(this::view);
  }

  public JobView cancel(Access access, String kind, long id) {
    Job job = job(access, kind, id);
    job.cancel();
    return job.view();
  }

  private JobView view(Job job) {
    return job.view(job.running() ? leases.queue().ahead(JobLeases.Ticket.of(job)) : null);
  }

  private Job job(Access access, String kind, long id) {
    Job job = database.find(Job.class, id);
    if (job == null || !job.scopeId().equals(access.scopeId()) || !job.kind().equals(kind)) {
      String noun = database.find(Scope.class, access.scopeId()).kind();
      throw Refusal.notFound("The " + noun + " has no job " + id + ".");
    }
    return job;
  }
}
