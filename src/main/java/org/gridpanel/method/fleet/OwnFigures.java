package org.gridpanel.method.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import org.gridpanel.core.judgment.Interval;
import org.jspecify.annotations.Nullable;

/**
 * An asset's own figures, each of which goes before its class's.
 *
 * @param lifeFactor duty times location; it divides the expected life
 * @param reliability multiplies the health
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record OwnFigures(
    @Nullable Double lifeFactor,
    @Nullable Double reliability,
    @Nullable Double customers,
    @Nullable Interval expectedLife,
    @Nullable Interval failureCost,
    @Nullable Interval costPerCustomer,
    @Nullable Double replaceCost,
    @Nullable Double refurbishCost)
    implements Serializable {
  public static final OwnFigures NONE =
      new OwnFigures(null, null, null, null, null, null, null, null);

  public OwnFigures {
    FigureLimits.within("The life factor", lifeFactor, 0.1, 10);
    FigureLimits.within("The reliability factor", reliability, 0.1, 10);
    FigureLimits.within("The number of customers", customers, 0, 1e9);
    FigureLimits.life(expectedLife);
    FigureLimits.costs(failureCost, costPerCustomer, replaceCost, refurbishCost);
  }
}
