package org.gridpanel.platform.task;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A job on its way.
 *
 * @param progress the share done, from 0 to 1
 * @param failure why it failed; else empty
 * @param result the number of its result, once it is done
 * @param ahead how many jobs come before it, while it waits for a slot
 */
public record JobView(
    long id,
    State state,
    double progress,
    String failure,
    @Nullable Integer result,
    @Nullable Integer ahead)
    implements Serializable {
  /** Waiting and running are one state: a job runs whenever a node holds its lease. */
  public enum State {
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
  }

  public boolean running() {
    return state == State.RUNNING;
  }

  /** Its place in the queue in words; empty unless it waits. */
  public String waiting() {
    return ahead == null ? "" : "Waiting: " + ahead + " ahead.";
  }
}
