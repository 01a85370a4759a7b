package org.gridpanel.assets.classes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.gridpanel.assets.register.AssetLedger;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.AssetEditor;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.EditHistory;
import org.jspecify.annotations.Nullable;

/** Previews and saves changes that a person makes to one asset. */
@ApplicationScoped
@Transactional
public class AssetEdits {
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private AssetLedger ledger;
  @Inject private Clock clock;

  /** The asset as it is now, for someone who may change it. */
  public Asset open(Caller caller, String registerId, int assetId) {
    return store.asset(gate.require(caller, registerId, RegisterPermission.MANAGE), assetId);
  }

  /** Saves nothing. */
  public AssetEffect preview(Caller caller, String registerId, AssetEdit edit) {
    Access access = gate.require(caller, registerId, RegisterPermission.MANAGE);
    return effect(access, edit, present(access, edit));
  }

  public AssetEffect save(Caller caller, String registerId, AssetEdit edit, Consent consent) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    consent.require(store.register(access).basis());
    Asset before = present(access, edit);
    AssetEffect effect = effect(access, edit, before);
    consent.require(effect.losses());
    Asset after = effect.asset();
    if (after.equals(before)) {
      return effect;
    }
    TrailEvent event =
        TrailEvent.of(action(edit, before, after))
            .text("tag", after.tag())
            .changes(effect.changes())
            .reason(consent.reason());
    int id = ledger.record(access, event, List.of(after)).get(0);
    return new AssetEffect(
        after.toBuilder().id(id).build(),
        effect.changes(),
        effect.before(),
        effect.after(),
        effect.losses());
  }

  private @Nullable Asset present(Access access, AssetEdit edit) {
    return edit.assetId() == 0 ? null : store.asset(access, edit.assetId());
  }

  private AssetEffect effect(Access access, AssetEdit edit, @Nullable Asset before) {
    RiskBasis basis = store.basis(access);
    var editor = new AssetEditor(basis, LocalDate.now(clock));
    Asset after = edit.change().apply(editor, before);
    for (Asset other : store.tagged(access, List.of(after.tag()))) {
      if (other.id() != after.id()) {
        throw Refusal.conflict(
            "The register already has %s “%s”. No two assets share a number."
                .formatted(other.retired() == null ? "an asset" : "a retired asset", other.tag()));
      }
    }
    var scorer = new AssetScorer(basis);
    return new AssetEffect(
        after,
        EditWording.between(before, after, basis.currency()),
        before == null ? null : scorer.score(before).orElse(null),
        scorer.score(after).orElse(null),
        editor.lost().stream().map(lost -> new Loss(lost, 1)).toList());
  }

  private static TrailAction action(AssetEdit edit, @Nullable Asset before, Asset after) {
    if (before == null) {
      return EditHistory.ASSET_ADDED;
    }
    if ((before.retired() == null) != (after.retired() == null)) {
      return after.retired() == null ? EditHistory.ASSET_RETURNED : EditHistory.ASSET_RETIRED;
    }
    return edit.inspection() ? EditHistory.ASSET_INSPECTED : EditHistory.ASSET_CHANGED;
  }
}
