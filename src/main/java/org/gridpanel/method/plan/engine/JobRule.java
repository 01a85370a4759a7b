package org.gridpanel.method.plan.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A coordinator's word on one asset. A pin demands a job that matches, and a ban forbids all such.
 *
 * @param action null for either
 * @param year null for any in the plan
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record JobRule(int asset, Kind kind, @Nullable JobAction action, @Nullable Integer year)
    implements Serializable {
  /** The names are stored. */
  public enum Kind {
    PIN,
    BAN
  }

  boolean allows(JobAction jobAction, int jobYear) {
    boolean matches = (action == null || action == jobAction) && (year == null || year == jobYear);
    return matches == (kind == Kind.PIN);
  }
}
