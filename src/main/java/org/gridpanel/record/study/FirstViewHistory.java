package org.gridpanel.record.study;

import java.util.List;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.history.Feature;

/** When an expert was shown the register's figure, which parts their own view from later ones. */
public final class FirstViewHistory implements Feature {
  public static final TrailAction FIGURE_SHOWN =
      new TrailAction(
          "figure.shown",
          TrailAction.Topic.ANSWERS,
          "saw the register’s figure for {label}, after answering");

  FirstViewHistory() {}

  @Override
  public List<Step> steps() {
    return List.of(new Step(FIGURE_SHOWN));
  }
}
