package org.gridpanel.method.fleet;

import java.io.Serializable;

/** A figure as recorded, with the least and the greatest of its three cases. */
public record CaseRange(double recorded, double lower, double upper) implements Serializable {
  public static final CaseRange ZERO = new CaseRange(0, 0, 0);

  static CaseRange of(double recorded, double low, double high) {
    return new CaseRange(
        recorded, Math.min(recorded, Math.min(low, high)), Math.max(recorded, Math.max(low, high)));
  }

  public CaseRange plus(CaseRange other) {
    return new CaseRange(recorded + other.recorded, lower + other.lower, upper + other.upper);
  }

  public CaseRange times(int factor) {
    return new CaseRange(factor * recorded, factor * lower, factor * upper);
  }
}
