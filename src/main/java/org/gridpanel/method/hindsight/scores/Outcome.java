package org.gridpanel.method.hindsight.scores;

import java.io.Serializable;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.text.Figures;

/**
 * A range beside the value that was later found.
 *
 * @param question what was answered; a family's members share one, and are one piece of evidence
 */
public record Outcome(String question, Interval range, double found) implements Serializable {
  /** The share of values that a well judged range misses. */
  public static final double ALPHA = 0.2;

  /**
   * The interval score of Gneiting and Raftery (2007); lower is better.
   *
   * <pre>(u - l) + 2 / alpha * (max(0, l - x) + max(0, x - u))</pre>
   */
  public double score() {
    double miss = Math.max(0, range.lower() - found) + Math.max(0, found - range.upper());
    return range.width() + 2 / ALPHA * miss;
  }

  public boolean foundBelow() {
    return found < range.lower() && !Figures.same(found, range.lower());
  }

  public boolean foundAbove() {
    return found > range.upper() && !Figures.same(found, range.upper());
  }

  public boolean hit() {
    return !foundBelow() && !foundAbove();
  }
}
