package org.gridpanel.method.replacement.model;

import java.io.Serializable;
import org.gridpanel.judgment.Interval;
import org.jspecify.annotations.Nullable;

/** A breaker's figures for one year, counted from now. They go before its standing ones. */
public record YearFigures(int year, @Nullable Double q, @Nullable Interval failureCost)
    implements Serializable {
  public YearFigures {
    Checks.year(year, 0);
    Checks.probability(q);
    Checks.cost(failureCost);
  }
}
