package org.gridpanel.method.fleet;

import java.io.Serializable;
import java.time.LocalDate;
import org.gridpanel.core.judgment.Interval;

/**
 * A health that was not worked out from age and readings.
 *
 * @param year the one that it holds for; later years carry it forward
 * @param date an inspection after this day replaces it
 */
public record GivenHealth(Interval range, int year, LocalDate date, FigureSource source)
    implements Serializable {
  public GivenHealth {
    FigureLimits.within("The health", range, HealthCurve.NEW, HealthCurve.WORST);
    FigureLimits.year("The year of a health", year);
  }

  /** Whether a refurbishment left it. */
  public boolean byWork() {
    return source.kind() == FigureSource.Kind.WORK;
  }

  /** Whether it is later than a panel's; on the same day, only work is. */
  boolean goesBefore(GivenHealth judged) {
    return date.isAfter(judged.date) || (byWork() && date.equals(judged.date));
  }
}
