package org.gridpanel.method.plan.solver;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.method.plan.engine.OptionTable;

/**
 * What the solver's process is asked.
 *
 * @param gap a search of more than a few assets ends this near the bound, as a share of it
 * @param earlier a plan whose options are kept where that is about as good; empty for none
 */
public record SearchRequest(OptionTable table, double gap, List<Integer> earlier)
    implements Serializable {
  public static final double USUAL_GAP = 0.001;

  /** Takes the first plan that keeps the limits, since the prices are all that is wanted. */
  public static final double ANY_GAP = Double.POSITIVE_INFINITY;

  public SearchRequest(OptionTable table, double gap) {
    this(table, gap, List.of());
  }
}
