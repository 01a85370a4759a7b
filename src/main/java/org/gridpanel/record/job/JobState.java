package org.gridpanel.record.job;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Set;

/** Where a job stands. */
public enum JobState {
  PLANNED,
  ISSUED,
  DONE,
  DEFERRED,
  CANCELLED;

  /** Those in which the work is still to come. */
  public static final Set<JobState> OPEN = Set.of(PLANNED, ISSUED, DEFERRED);

  /** The name in the API and the trail. */
  @JsonValue
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return name().charAt(0) + key().substring(1);
  }

  public boolean open() {
    return OPEN.contains(this);
  }

  public boolean needsReason() {
    return this == DEFERRED || this == CANCELLED;
  }

  /** Whether a later decision can still call the work off. */
  public boolean notBegun() {
    return this == PLANNED || this == DEFERRED;
  }
}
