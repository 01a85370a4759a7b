package org.gridpanel.method;

import java.util.Set;

/** A method for which some unanswered questions matter less, or more, than the rest. */
public interface WeighsGaps<M> extends Method<M> {
  /**
   * The ids of the questions that the analysis can do without, as where a typed figure stands in.
   */
  Set<String> dispensable(M model);

  /** The ids of those without which there is no result at all, whether a round asks them or not. */
  default Set<String> indispensable(M model) {
    return Set.of();
  }
}
