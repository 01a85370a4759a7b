package org.gridpanel.record.register;

import java.util.List;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.history.Feature;

/**
 * What finished jobs did to a register's assets. The jobs themselves are in their studies' trails.
 */
public final class WorkHistory implements Feature {
  public static final TrailAction WORK_FOLLOWED =
      new TrailAction(
          "work.followed",
          TrailAction.Topic.ASSETS,
          "brought assets into line with their jobs: {summary}",
          TrailAction.Trait.SIGNED,
          TrailAction.Trait.BY_SYSTEM);
  public static final TrailAction WORK_LEFT =
      new TrailAction(
          "work.left", TrailAction.Topic.ASSETS, "left the assets of job {job} as they were");

  WorkHistory() {}

  @Override
  public List<Step> steps() {
    return List.of(new Step(WORK_FOLLOWED), new Step(WORK_LEFT));
  }
}
