package org.gridpanel.record.register;

import java.util.List;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.history.Feature;

/** The approved results whose judgements a register has taken in. */
public final class JudgementHistory implements Feature {
  /** What was taken and what was left. */
  public static final String OUTCOME = "outcome";

  public static final TrailAction JUDGEMENT_TAKEN =
      new TrailAction(
          "judgement.taken",
          TrailAction.Topic.ASSETS,
          "took in a panel’s judgement: {healths} on health, {figures} on lives and costs",
          TrailAction.Trait.SIGNED);

  JudgementHistory() {}

  @Override
  public List<Step> steps() {
    return List.of(new Step(JUDGEMENT_TAKEN));
  }
}
