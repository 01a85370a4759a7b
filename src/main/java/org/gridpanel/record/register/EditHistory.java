package org.gridpanel.record.register;

import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.history.Feature;

/** Changes to a register that come from no import. {@link AssetHistory} follows their documents. */
public final class EditHistory implements Feature {
  public static final TrailAction CLASSES_CHANGED =
      new TrailAction(
          "classes.changed",
          TrailAction.Topic.CLASSES,
          "changed the classes and conditions",
          TrailAction.Trait.SIGNED);
  public static final TrailAction ASSET_ADDED = ofAsset("asset.added", "added the asset {tag}");
  public static final TrailAction ASSET_CHANGED =
      ofAsset("asset.changed", "corrected the asset {tag}");
  public static final TrailAction ASSET_INSPECTED =
      ofAsset("asset.inspected", "recorded an inspection of {tag}");
  public static final TrailAction ASSET_RETIRED =
      ofAsset("asset.retired", "retired the asset {tag}");
  public static final TrailAction ASSET_RETURNED =
      ofAsset("asset.returned", "brought {tag} back into service");
  public static final TrailAction YEAR_BEGAN =
      new TrailAction(
          "register.year",
          TrailAction.Topic.REGISTER,
          "moved the figures on to {year}",
          TrailAction.Trait.SIGNED,
          TrailAction.Trait.BY_SYSTEM);

  @Override
  public List<Step> steps() {
    return Stream.of(
            CLASSES_CHANGED,
            ASSET_ADDED,
            ASSET_CHANGED,
            ASSET_INSPECTED,
            ASSET_RETIRED,
            ASSET_RETURNED,
            YEAR_BEGAN)
        .map(action -> new Step(action))
        .toList();
  }

  private static TrailAction ofAsset(String key, String predicate) {
    return new TrailAction(key, TrailAction.Topic.ASSETS, predicate, TrailAction.Trait.SIGNED);
  }
}
