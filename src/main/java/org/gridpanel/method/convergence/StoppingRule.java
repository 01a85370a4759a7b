package org.gridpanel.method.convergence;

import java.io.Serializable;
import java.math.BigDecimal;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;

/**
 * When to stop asking: once no unsettled question can change what is at {@link Stake}, or at the
 * last round.
 *
 * @param leading how many ranks from the top matter while no cut line is set
 * @param agreement a question is settled from this agreement on
 * @param stability or from this stability on, if at least half of its experts answered it again
 */
public record StoppingRule(int leading, double agreement, double stability, int mostRounds)
    implements Serializable {
  /** Strict, since a settled question is not asked again even where it could change the lead. */
  public static final StoppingRule STANDARD = new StoppingRule(3, 0.95, 0.99, 3);

  public StoppingRule {
    if (leading < 1 || leading > 100) {
      throw Refusal.invalid("The number of leading ranks must be from 1 to 100.");
    }
    if (!(agreement >= 0.5 && agreement <= 1)) {
      throw Refusal.invalid("The agreement that settles a question must be from 50% to 100%.");
    }
    if (!(stability >= 0.5 && stability <= 1)) {
      throw Refusal.invalid("The stability that settles a question must be from 50% to 100%.");
    }
    if (mostRounds < 1 || mostRounds > 20) {
      throw Refusal.invalid("The most rounds must be from 1 to 20.");
    }
  }

  /** When to stop, for a method that ranks or one that does not. */
  public String inBrief(boolean ranks) {
    return "Stop when %s, and after round %s at the latest."
        .formatted(
            ranks
                ? "it is settled who is above the cut line (without one, "
                    + new Stake.Leaders(leading).inWords()
                    + ")"
                : "every question is settled",
            mostRounds);
  }

  /** The same, with what settles a question. */
  public String inWords(boolean ranks) {
    return inBrief(ranks)
        + " A question is settled at %s%% agreement, or at %s%% stability when it is asked again."
            .formatted(
                Display.EN.full(BigDecimal.valueOf(agreement).movePointRight(2).doubleValue()),
                Display.EN.full(BigDecimal.valueOf(stability).movePointRight(2).doubleValue()));
  }
}
