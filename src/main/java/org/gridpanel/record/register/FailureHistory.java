package org.gridpanel.record.register;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gridpanel.method.hindsight.failures.AssetFailure;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;

/**
 * The failures of a register's assets. An entry lists those that it adds or changes, as they are
 * from then on. Their notes are its texts, and are kept nowhere else.
 */
public final class FailureHistory implements Feature {
  public static final String FAILURES = "failures";
  public static final TrailAction FAILURE_RECORDED =
      new TrailAction(
          "failure.recorded",
          TrailAction.Topic.ASSETS,
          "recorded a failure of {label} on {day}",
          TrailAction.Trait.BY_SYSTEM);
  public static final TrailAction FAILURE_CORRECTED =
      new TrailAction(
          "failure.corrected",
          TrailAction.Topic.ASSETS,
          "corrected the failure of {label} on {day}");
  public static final TrailAction FAILURE_WITHDRAWN =
      new TrailAction(
          "failure.withdrawn",
          TrailAction.Topic.ASSETS,
          "withdrew the failure of {label} on {day}");
  public static final TrailAction FAILURES_IMPORTED =
      new TrailAction(
          "failures.imported",
          TrailAction.Topic.ASSETS,
          "imported failures: {fresh} new and {costed} with a new cost",
          TrailAction.Trait.SIGNED,
          TrailAction.Trait.BY_SYSTEM);

  private final AssetChanges assets;
  private final List<AssetFailure> all = new ArrayList<>();

  FailureHistory(AssetChanges assets) {
    this.assets = assets;
  }

  /** The name of the text that holds a failure's note. */
  public static String noteOf(int failure) {
    return "note:" + failure;
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(FAILURE_RECORDED, facts -> take(facts, AssetFailure.State.RECORDED)),
        new Step(FAILURES_IMPORTED, facts -> take(facts, AssetFailure.State.RECORDED)),
        new Step(FAILURE_CORRECTED, facts -> take(facts, AssetFailure.State.CORRECTED)),
        new Step(FAILURE_WITHDRAWN, facts -> take(facts, AssetFailure.State.WITHDRAWN)));
  }

  /** By id, the withdrawn too. */
  public List<AssetFailure> all() {
    return Collections.unmodifiableList(all);
  }

  private void take(EntryFacts facts, AssetFailure.State state) {
    boolean byPerson = state != AssetFailure.State.RECORDED;
    facts.require(
        !byPerson || facts.entry().texts().containsKey(TrailEvent.REASON), "It gives no reason.");
    int lastAsset = assets.assetCount();
    for (AssetFailure failure : facts.get(FAILURES, AssetFailure[].class)) {
      facts.require(
          failure != null && failure.state() == state && failure.version() == facts.sequence(),
          "It lists a failure that does not fit it.");
      facts.require(
          failure.asset() >= 1 && failure.asset() <= lastAsset,
          "It names an asset that the register lacks.");
      if (failure.id() == all.size() + 1 && !byPerson) {
        all.add(failure);
      } else {
        facts.require(
            failure.id() >= 1 && failure.id() <= all.size() && !facts.entry().is(FAILURE_RECORDED),
            "It gives a failure the wrong id.");
        AssetFailure was = all.set(failure.id() - 1, failure);
        facts.require(
            byPerson ? was.counts() : was.state() == state,
            "It changes a failure that was closed to that.");
      }
    }
  }
}
