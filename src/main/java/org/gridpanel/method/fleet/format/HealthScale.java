package org.gridpanel.method.fleet.format;

import java.io.Serializable;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.fleet.HealthCurve;

/**
 * Another system's scale of health. It is laid evenly over ours, in either direction.
 *
 * @param best the score of a new asset
 */
public record HealthScale(double best, double worst) implements Serializable {
  public static final HealthScale OURS = new HealthScale(HealthCurve.NEW, HealthCurve.WORST);

  public HealthScale {
    if (!Double.isFinite(worst - best) || best == worst) {
      throw Refusal.invalid("A scale of health needs two different ends.");
    }
  }

  /** From BEST..WORST, such as 100..0. */
  public static HealthScale parse(String typed) {
    String[] ends = typed.split("\\.\\.", -1);
    if (ends.length != 2) {
      throw Refusal.invalid("Write the scale of health as BEST..WORST, such as 100..0 or 1..5.");
    }
    return new HealthScale(Numbers.parse(ends[0]), Numbers.parse(ends[1]));
  }

  Interval health(Interval score) {
    double one = health(score.lower());
    double other = health(score.upper());
    return new Interval(Math.min(one, other), Math.max(one, other));
  }

  private double health(double score) {
    double share = (score - best) / (worst - best);
    if (share < 0 || share > 1) {
      throw Refusal.invalid(
          "%s is not on the scale of health, from %s (best) to %s (worst)."
              .formatted(Display.EN.full(score), Display.EN.full(best), Display.EN.full(worst)));
    }
    return equals(OURS) ? score : OURS.best + share * (OURS.worst - OURS.best);
  }
}
