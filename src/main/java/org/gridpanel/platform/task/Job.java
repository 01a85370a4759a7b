package org.gridpanel.platform.task;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.gridpanel.core.json.Json;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.ScopeRow;
import org.jspecify.annotations.Nullable;

/**
 * Long work to do in a scope. A node leases it and keeps renewing the lease; if that node dies, the
 * lease runs out and the next attempt begins. Only the latest attempt may finish it, so a job is
 * neither lost nor done twice.
 */
@Entity
@Table(name = "analysis_job")
public class Job extends ScopeRow {
  private static final Duration LEASE = Duration.ofSeconds(20);
  private static final int MOST_ATTEMPTS = 5;

  @Enumerated(EnumType.STRING)
  private JobView.State state = JobView.State.RUNNING;

  private String kind;
  private String inputs;

  @Column(name = "requested_by")
  private String requestedBy;

  private int attempt;

  @Column(name = "leased_until")
  private Instant leasedUntil = Instant.EPOCH;

  private double progress;
  private String failure = "";

  @Column(name = "result_number")
  private @Nullable Integer resultNumber;

  protected Job() {}

  Job(Access by, String kind, Object inputs) {
    super(by.scopeId());
    this.kind = kind;
    requestedBy = by.pseudonym();
    this.inputs = Json.write(inputs);
  }

  /** Begins a new attempt, unless the job is over or another node has it. */
  boolean lease(Instant now) {
    if (!running() || leasedUntil.isAfter(now)) {
      return false;
    }
    if (attempt == MOST_ATTEMPTS) {
      fail("The " + kind + " was interrupted " + MOST_ATTEMPTS + " times. See the server’s log.");
      return false;
    }
    attempt++;
    renew(0, now);
    return true;
  }

  void renew(double done, Instant now) {
    progress = done;
    leasedUntil = now.plus(LEASE);
  }

  /** Back into the queue, as if this attempt had not begun. */
  void giveBack() {
    attempt--;
    progress = 0;
    leasedUntil = Instant.EPOCH;
  }

  boolean leased(Instant now) {
    return leasedUntil.isAfter(now);
  }

  boolean heldBy(int someAttempt) {
    return running() && attempt == someAttempt;
  }

  void finish(int result) {
    state = JobView.State.DONE;
    progress = 1;
    resultNumber = result;
  }

  void fail(String why) {
    state = JobView.State.FAILED;
    failure = why;
  }

  void cancel() {
    if (running()) {
      state = JobView.State.CANCELLED;
    }
  }

  boolean running() {
    return state == JobView.State.RUNNING;
  }

  int attempt() {
    return attempt;
  }

  String kind() {
    return kind;
  }

  public <T> T inputs(Class<T> type) {
    return Json.read(inputs, type);
  }

  /** The gate was asked when the job was made; it runs in that coordinator's name. */
  public Access requester() {
    return new Access(scopeId(), Role.COORDINATOR, requestedBy);
  }

  JobView view() {
    return view(null);
  }

  JobView view(@Nullable Integer ahead) {
    return new JobView(id(), state, progress, failure, resultNumber, ahead);
  }
}
