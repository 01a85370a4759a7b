package org.gridpanel.assets.work.handover;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A token as its register's people see it.
 *
 * @param pseudonym by which the trails know it
 * @param makerLeft whether its maker, who saw its secret, is no coordinator any more
 */
public record TokenView(
    String pseudonym,
    String name,
    String madeBy,
    boolean makerLeft,
    Instant madeAt,
    LocalDate lastDay,
    @Nullable Instant lastUsed,
    State state)
    implements Serializable {
  /** Whether it lets anything in. */
  public enum State {
    ACTIVE,
    EXPIRED,
    REVOKED
  }

  public boolean isActive() {
    return state == State.ACTIVE;
  }
}
