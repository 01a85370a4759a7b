package org.gridpanel.method.replacement.analysis;

import org.gridpanel.judgment.Pooling;
import org.gridpanel.judgment.Revision;
import org.gridpanel.method.analysis.Treatment;

/**
 * How a model is analysed.
 *
 * @param cautious whether a plan must fit the budget at the upper ends of its prices
 * @param steps how many multiplications the search for plans may take
 * @param withNothing whether replacing nothing is compared even if no action stands for it
 */
public record Settings(
    Treatment treatment, Measure measure, boolean cautious, long steps, boolean withNothing) {
  public static final Treatment STANDARD = new Treatment(Pooling.ROUGH, Revision.SPREAD);

  /** Some ten seconds of one core. */
  public static final long USUAL_STEPS = 10_000_000_000L;

  Triangle.End prices() {
    return cautious ? Triangle.End.UPPER : Triangle.End.MODE;
  }
}
