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
}
