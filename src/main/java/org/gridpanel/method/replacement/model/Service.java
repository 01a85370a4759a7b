package org.gridpanel.method.replacement.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.judgment.Numbers;
import org.gridpanel.method.RowEdit;
import org.jspecify.annotations.Nullable;

/** A breaker's service since its last overhaul, or a maker's limits on it. Null is not known. */
public record Service(
    @Nullable Double years, @Nullable Double operations, @Nullable Double shortCircuits)
    implements Serializable {
  static final Service UNKNOWN = new Service(null, null, null);

  /** The limits in Stevanović and Janjić (2019), with the start of their 10 to 12 years. */
  static final Service USUAL_LIMITS = new Service(10.0, 5000.0, 6.0);

  public Service {
    Checks.notNegative(years);
    Checks.notNegative(operations);
    Checks.notNegative(shortCircuits);
  }

  /** The limits that this service has reached, in words; a limit left out is the usual one. */
  public List<String> reached(Service limits) {
    return Stream.of(
            reached(limits, Service::years, "years"),
            reached(limits, Service::operations, "operations"),
            reached(limits, Service::shortCircuits, "short circuits"))
        .filter(words -> !words.isEmpty())
        .toList();
  }

  private interface Measure {
    @Nullable Double of(Service service);
  }

  private String reached(Service limits, Measure measure, String unit) {
    Double own = measure.of(this);
    Double limit = measure.of(measure.of(limits) == null ? USUAL_LIMITS : limits);
    return own == null || limit == null || own < limit
        ? ""
        : "%s %s (limit %s)".formatted(Numbers.format(own), unit, Numbers.format(limit));
  }

  public boolean known() {
    return !equals(UNKNOWN);
  }

  Service edited(RowEdit edit, String yearsKey, String operationsKey, String shortCircuitsKey) {
    return new Service(
        edit.number(yearsKey, years, Checks::notNegative),
        edit.number(operationsKey, operations, Checks::notNegative),
        edit.number(shortCircuitsKey, shortCircuits, Checks::notNegative));
  }
}
