package org.gridpanel.assets.portfolio;

import com.google.common.collect.Iterables;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.model.Origin;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.VisibleScopes;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.register.RegisterHistory;

/** Reads one asset with its history. */
@ApplicationScoped
@Transactional
public class AssetDetails {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private AssetStore store;
  @Inject private MemberStore members;

  public AssetDetail get(Caller caller, String registerId, int assetId) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    RiskBasis basis = store.basis(access);
    Asset asset = store.asset(access, assetId);
    UnaryOperator<String> names = members.names(access);
    List<AssetDetail.Revision> history = new ArrayList<>();
    for (Tuple row :
        Iterables.concat(
            versions(access, assetId, "AssetVersion"), versions(access, assetId, "StoredAsset"))) {
      Asset facts = Json.read(row.get(0, String.class), Asset.class);
      history.add(
          0,
          new AssetDetail.Revision(
              Narration.of(row.get(1, TrailEntry.class).link(), RegisterHistory.ACTIONS, names),
              facts,
              history.isEmpty()
                  ? List.of()
                  : AssetFacts.changes(history.get(0).facts(), facts, basis.currency())));
    }
    return AssetDetail.of(withTitle(caller, asset), new AssetScorer(basis), history);
  }

  public AssetDetail withoutHistory(Caller caller, String registerId, int assetId) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    return AssetDetail.of(
        withTitle(caller, store.asset(access, assetId)),
        new AssetScorer(store.basis(access)),
        List.of());
  }

  /** Names the study that judged it, as that is called today, to those who may read that study. */
  private Asset withTitle(Caller caller, Asset asset) {
    GivenHealth judged = asset.judged();
    Origin origin = judged == null ? null : judged.source().study();
    if (judged == null || origin == null) {
      return asset;
    }
    String title =
        gate
            .visible(caller, Study.KIND)
            .select("s", "join Study s on s.id = scope.id", "and scope.id = :id")
            .setParameter("id", origin.study())
            .getResultList()
            .stream()
            .filter(row -> StudyPermission.READ.heldBy(VisibleScopes.access(row).role()))
            .map(row -> row.get(0, Study.class).settings().title())
            .findFirst()
            .orElse("");
    var source = new FigureSource(judged.source().kind(), origin.titled(title));
    return asset.toBuilder()
        .judged(new GivenHealth(judged.range(), judged.year(), judged.date(), source))
        .build();
  }

  /** Facts with the entry that recorded them, the oldest first. */
  private List<Tuple> versions(Access access, int assetId, String entity) {
    return database
        .createQuery(
            "select a.facts, e from "
                + entity
                + " a join TrailEntry e on e.scopeId = a.scopeId and e.sequence = a.since"
                + " where a.scopeId = :scope and a.assetId = :asset order by a.since",
            Tuple.class)
        .setParameter("scope", access.scopeId())
        .setParameter("asset", assetId)
        .getResultList();
  }
}
