package org.gridpanel.assets.classes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.assets.register.AssetLedger;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.BasisRenamed;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.PortfolioTally;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.BasisDraft;
import org.gridpanel.method.fleet.edit.LostReading;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.Change;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.EditHistory;

/** Previews and saves changes of a register's basis, and has its assets follow them. */
@ApplicationScoped
@Transactional
public class BasisEdits {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private AssetLedger ledger;
  @Inject private Event<BasisRenamed> renamed;

  /** How many assets each class has, the retired too. */
  public Map<String, Long> usage(Caller caller, String registerId) {
    return usage(gate.require(caller, registerId, RegisterPermission.READ));
  }

  /** Saves nothing. */
  public BasisEffect preview(
      Caller caller, String registerId, Function<RiskBasis, BasisDraft> edit) {
    Access access = gate.require(caller, registerId, RegisterPermission.MANAGE);
    return preview(access, edit.apply(store.basis(access)), List.of());
  }

  public BasisEffect save(
      Caller caller, String registerId, Function<RiskBasis, BasisDraft> edit, Consent consent) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    consent.require(store.register(access).basis());
    return save(
        access,
        TrailEvent.of(EditHistory.CLASSES_CHANGED),
        edit.apply(store.basis(access)),
        List.of(),
        consent);
  }

  /** The other changes are listed with those of the basis. */
  BasisEffect preview(Access access, BasisDraft draft, List<Change> others) {
    Register register = store.register(access);
    Portfolio before = register.summary().portfolio();
    Portfolio after = before;
    Multiset<LostReading> lost = LinkedHashMultiset.create();
    if (!draft.basis().equals(store.basis(access)) || movesReadings(draft)) {
      UnaryOperator<Asset> follow = following(access, draft, lost);
      var tally = new PortfolioTally(new AssetScorer(draft.basis()));
      store.forEach(access, asset -> tally.add(follow.apply(asset)));
      after = tally.portfolio();
    }
    return new BasisEffect(
        register.basis(), changes(access, draft, others), before, after, Loss.of(lost));
  }

  BasisEffect save(
      Access access, TrailEvent event, BasisDraft draft, List<Change> others, Consent consent) {
    Register register = store.register(access);
    Portfolio before = register.summary().portfolio();
    List<Change> changes = changes(access, draft, others);
    event.changes(changes).reason(consent.reason());
    Multiset<LostReading> lost = LinkedHashMultiset.create();
    if (!draft.basis().equals(store.basis(access)) || movesReadings(draft)) {
      ledger.rebase(access, event, draft.basis(), following(access, draft, lost));
      // A refusal rolls it all back, which spares a large register a second pass.
      consent.require(Loss.of(lost));
      renamed.fire(new BasisRenamed(access, draft.renames()));
    } else if (!changes.isEmpty()) {
      trail.appendSigned(access, event);
    }
    return new BasisEffect(
        register.basis(), changes, before, register.summary().portfolio(), Loss.of(lost));
  }

  private static boolean movesReadings(BasisDraft draft) {
    return draft.renames().readings().values().stream()
        .flatMap(each -> each.entrySet().stream())
        .anyMatch(move -> !move.getKey().equals(move.getValue()));
  }

  private List<Change> changes(Access access, BasisDraft draft, List<Change> others) {
    return Stream.concat(others.stream(), EditWording.between(store.basis(access), draft).stream())
        .toList();
  }

  private UnaryOperator<Asset> following(
      Access access, BasisDraft draft, Multiset<LostReading> lost) {
    Map<String, AssetClass> classes = new HashMap<>();
    Set<String> untouched = new HashSet<>();
    RiskBasis before = store.basis(access);
    usage(access)
        .forEach(
            (name, count) -> {
              AssetClass kind =
                  draft
                      .basis()
                      .named(draft.renames().className(name))
                      .orElseThrow(() -> inUse(name, count));
              classes.put(name, kind);
              if (before.classes().contains(kind) && !name.equals(draft.renames().from())) {
                untouched.add(name);
              }
            });
    return asset ->
        untouched.contains(asset.assetClass())
            ? asset
            : draft
                .renames()
                .carry(asset, requireNonNull(classes.get(asset.assetClass())), lost::add);
  }

  private Map<String, Long> usage(Access access) {
    return database
        .createQuery(
            "select a.assetClass, count(a) from StoredAsset a where a.scopeId ="
                + " :scope group by a.assetClass",
            Tuple.class)
        .setParameter("scope", access.scopeId())
        .getResultList()
        .stream()
        .collect(Collectors.toMap(row -> row.get(0, String.class), row -> row.get(1, Long.class)));
  }

  private static Refusal inUse(String name, long assets) {
    return Refusal.conflict(
        ("“%s” cannot be removed while %s it, the retired included."
                + " Give %s another class first.")
            .formatted(
                name,
                assets == 1 ? "1 asset has" : assets + " assets have",
                assets == 1 ? "that asset" : "them"));
  }
}
