package org.gridpanel.method.fleet;

import org.gridpanel.core.judgment.Interval;

/** The three ways in which what is not known is filled in. */
public enum RiskCase {
  /** The standard's own figure. */
  RECORDED,
  LOW,
  HIGH;

  /** The end of a range in which more is worse. */
  public double of(Interval range) {
    return switch (this) {
      case RECORDED -> range.midpoint();
      case LOW -> range.lower();
      case HIGH -> range.upper();
    };
  }

  double life(Interval years) {
    return -of(new Interval(-years.upper(), -years.lower()));
  }
}
