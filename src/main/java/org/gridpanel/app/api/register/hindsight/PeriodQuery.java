package org.gridpanel.app.api.register.hindsight;

import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.gridpanel.method.hindsight.failures.DayRange;
import org.jspecify.annotations.Nullable;

/** The period that hindsight looks at. */
public class PeriodQuery {
  @QueryParam("from")
  @Parameter(description = "The first day, as 2027-01-01. If left out, when recording began.")
  private @Nullable String from;

  @QueryParam("to")
  @Parameter(
      description = "The last day. If left out, today, or the last failure if that is later.")
  private @Nullable String to;

  @Nullable LocalDate from() {
    return DayRange.day("from", from);
  }

  @Nullable LocalDate to() {
    return DayRange.day("to", to);
  }
}
