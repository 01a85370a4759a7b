package org.gridpanel.method.rpn;

import java.util.Collection;
import java.util.Set;
import org.gridpanel.refusal.Refusal;

/**
 * Severity from the minimal cut sets of a supply network. The formula is the project's own.
 *
 * <pre>S = 1 + 9 * (1 - product, over the cuts that hold the item, of (1 - omega^(order - 1)))
 * </pre>
 *
 * An item in no cut gets 1, and one that is a cut by itself gets 10.
 */
public final class CutSetSeverity {
  /** How much less a cut counts for each further item that must fail with it. */
  public static final double STANDARD_OMEGA = 0.1;

  private CutSetSeverity() {}

  public static <T> double of(T item, Collection<? extends Set<T>> minimalCuts, double omega) {
    if (!(omega > 0 && omega < 1)) {
      throw Refusal.invalid("Omega must lie between 0 and 1.");
    }
    double spared = 1;
    for (Set<T> cut : minimalCuts) {
      if (cut.contains(item)) {
        spared *= 1 - StrictMath.pow(omega, cut.size() - 1.0);
      }
    }
    return 1 + 9 * (1 - spared);
  }
}
