package org.gridpanel.record.register;

import java.util.List;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.history.NamedDocuments;

/**
 * A register's assets and basis. Any entry, whichever feature owns its action, may carry the facts
 * named here.
 */
public final class AssetHistory implements Feature {
  /** The hashes of documents that each hold a list of assets, as they are from then on. */
  public static final String ASSETS = "assets";

  /** The hash of the basis, from then on. */
  public static final String BASIS = "basis";

  /** The total risk a year after the entry. */
  public static final String RISK = "risk";

  public static final TrailAction REGISTER_CREATED =
      new TrailAction(
          "register.created",
          TrailAction.Topic.REGISTER,
          "created the register “{title}”",
          TrailAction.Trait.SIGNED);
  public static final TrailAction REGISTER_CHANGED =
      new TrailAction(
          "register.changed",
          TrailAction.Topic.REGISTER,
          "changed the register’s settings",
          TrailAction.Trait.SIGNED);
  public static final TrailAction ASSETS_IMPORTED =
      new TrailAction(
          "assets.imported",
          TrailAction.Topic.ASSETS,
          "imported assets: {added} new and {changed} changed",
          TrailAction.Trait.SIGNED);

  public static final TrailAction INSPECTIONS_IMPORTED =
      new TrailAction(
          "inspections.imported",
          TrailAction.Topic.ASSETS,
          "imported inspections for {changed} of the assets",
          TrailAction.Trait.SIGNED,
          TrailAction.Trait.BY_TOKEN);
  public static final TrailAction CLASSES_COPIED =
      new TrailAction(
          "classes.copied",
          TrailAction.Topic.CLASSES,
          "added classes for an import, as copies of others: {count}",
          TrailAction.Trait.SIGNED);

  private final NamedDocuments documents;

  AssetHistory(NamedDocuments documents) {
    this.documents = documents;
  }

  @Override
  public List<Step> steps() {
    return List.of(
        new Step(REGISTER_CREATED),
        new Step(REGISTER_CHANGED),
        new Step(ASSETS_IMPORTED),
        new Step(INSPECTIONS_IMPORTED),
        new Step(CLASSES_COPIED));
  }

  @Override
  public void observe(EntryFacts facts) {
    if (facts.entry().facts().has(ASSETS)) {
      facts.strings(ASSETS).forEach(hash -> documents.add(facts, hash, "assets"));
    }
    if (facts.entry().facts().has(BASIS)) {
      documents.add(facts, facts.string(BASIS), "classes and conditions");
    }
  }
}
