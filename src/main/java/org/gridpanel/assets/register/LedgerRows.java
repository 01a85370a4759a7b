package org.gridpanel.assets.register;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScore;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.PortfolioTally;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.Access;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.register.AssetChanges;
import org.gridpanel.record.register.AssetReplay;
import org.gridpanel.record.register.RegisterRecord;
import org.jspecify.annotations.Nullable;

/** The rows of assets, their versions and their totals, as a check and an erasure need them. */
@ApplicationScoped
public class LedgerRows {
  /** Sees every column, so that a new one is checked without a change here. */
  private static final ObjectMapper COLUMNS =
      Json.mapper().copy().setVisibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY);

  private static final String DIFFERS = "What is stored differs from the trail: ";
  private static final String MISSING = "It is in the trail, but is not stored.";

  @Inject private EntityManager database;
  @Inject private AssetStore store;

  /** Faults unless they are the rows that the ledger would have written for this trail. */
  public void check(Access access, RegisterRecord record, AssetReplay replay) {
    RiskBasis basis = record.basis();
    var tally = new PortfolioTally(new AssetScorer(basis));
    Map<String, CaseRange> stations = new HashMap<>();
    replay.eachBatch(
        batch -> {
          Map<Integer, StoredAsset> present =
              Maps.uniqueIndex(rows(access, StoredAsset.class, batch), StoredAsset::assetId);
          Set<Asset> earlier =
              rows(access, AssetVersion.class, batch).stream()
                  .map(AssetVersion::asset)
                  .collect(Collectors.toSet());
          for (Asset asset : batch.assets()) {
            if (replay.holds(asset.id(), batch.since())) {
              Optional<AssetScore> score = tally.add(asset);
              score.ifPresent(
                  each -> stations.merge(asset.station(), each.risk(0), CaseRange::plus));
              var due = new StoredAsset(access.scopeId(), asset.id());
              due.describe(asset, "", batch.since());
              due.rate(score, basis.rate());
              compare(present.get(asset.id()), due, asset, replay.isComparable());
            } else if (!earlier.contains(asset)) {
              throw new RecordFault(
                  "The asset " + asset.tag(),
                  DIFFERS + "its facts as of entry " + batch.since() + ".");
            }
          }
        });
    AssetChanges changes = record.history().changes();
    requireCount(access, StoredAsset.class, "The assets", changes.assetCount());
    requireCount(
        access,
        AssetVersion.class,
        "The assets’ earlier facts",
        changes.all().stream().mapToLong(AssetChanges.AssetChange::changed).sum());
    Register register = store.register(access);
    same("The register", "the last id", register.lastAssetId(), changes.assetCount(), 1);
    RegisterSummary summary = register.summary();
    same("The totals", "risk", summary.portfolio().risk(), changes.risk(), replay.peak());
    if (replay.isComparable()) {
      same(
          "The totals",
          "portfolio",
          byClassName(summary.portfolio()),
          byClassName(tally.portfolio()),
          replay.peak());
      for (Portfolio.Group station : summary.stations()) {
        same(
            "The totals",
            station.name(),
            station.risk(),
            stations.getOrDefault(station.name(), CaseRange.ZERO),
            replay.peak());
      }
    }
  }

  /** Rewrites these assets and their versions in place. Only a signed erasure may do so. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void redact(Access access, Collection<Integer> ids, UnaryOperator<Asset> erase) {
    for (List<Integer> some : Iterables.partition(ids, AssetStore.BATCH)) {
      for (StoredAsset row : rows(access, StoredAsset.class, some, "").getResultList()) {
        Asset after = erase.apply(row.asset());
        row.describe(after, Json.write(after), row.since());
      }
      for (AssetVersion row : rows(access, AssetVersion.class, some, "").getResultList()) {
        row.redact(erase.apply(row.asset()));
      }
      database.flush();
      database.clear();
    }
  }

  private static void compare(
      @Nullable StoredAsset stored, StoredAsset due, Asset facts, boolean scoresToo) {
    String place = "The asset " + facts.tag();
    if (stored == null) {
      throw new RecordFault(place, MISSING);
    }
    Asset held = RecordFault.reading(place, stored::asset);
    if (!held.equals(facts)) {
      same(place, "facts", held, facts, 0);
    }
    if (scoresToo) {
      same(place, "column", columns(stored), columns(due), 0);
    }
  }

  private static JsonNode columns(StoredAsset row) {
    return COLUMNS.<ObjectNode>valueToTree(row).remove(List.of("id", "facts"));
  }

  /** Classes of equal risk may stand in either order. */
  private static JsonNode byClassName(Portfolio portfolio) {
    return COLUMNS
        .<ObjectNode>valueToTree(portfolio)
        .set("classes", Json.tree(Maps.uniqueIndex(portfolio.classes(), Portfolio.Group::name)));
  }

  /** Names the first field that differs. Sums may differ by a share of {@code scale}. */
  private static void same(
      String place, String what, Object storedValue, Object dueValue, double scale) {
    JsonNode stored = storedValue instanceof JsonNode tree ? tree : Json.tree(storedValue);
    JsonNode due = dueValue instanceof JsonNode tree ? tree : Json.tree(dueValue);
    if (stored.equals(due)) {
      return;
    }
    if (stored.isObject() && due.isObject()) {
      for (String field : Sets.newTreeSet(Iterables.concat(stored::fieldNames, due::fieldNames))) {
        same(place, what + "/" + field, stored.path(field), due.path(field), scale);
      }
    } else if (stored.isArray() && due.isArray() && stored.size() == due.size()) {
      for (int index = 0; index < due.size(); index++) {
        same(place, what + "/" + index, stored.get(index), due.get(index), scale);
      }
    } else if (!(stored.isDouble()
        && due.isDouble()
        && Math.abs(stored.asDouble() - due.asDouble())
            <= AssetReplay.TOLERANCE * Math.max(scale, Math.abs(due.asDouble())))) {
      throw new RecordFault(
          place, DIFFERS + "%s is “%s”, not “%s”.".formatted(what, stored.asText(), due.asText()));
    }
  }

  private void requireCount(Access access, Class<?> type, String place, long due) {
    long stored =
        database
            .createQuery(
                "select count(a) from " + type.getSimpleName() + " a where a.scopeId = :scope",
                Long.class)
            .setParameter("scope", access.scopeId())
            .getSingleResult();
    if (stored != due) {
      throw new RecordFault(place, "%s are stored, but the trail has %s.".formatted(stored, due));
    }
  }

  private <T> List<T> rows(Access access, Class<T> type, AssetReplay.Batch batch) {
    return rows(
            access, type, batch.assets().stream().map(Asset::id).toList(), " and a.since = :since")
        .setParameter("since", batch.since())
        .getResultList();
  }

  private <T> TypedQuery<T> rows(Access access, Class<T> type, List<Integer> ids, String more) {
    return database
        .createQuery(
            "select a from "
                + type.getSimpleName()
                + " a where a.scopeId = :scope and a.assetId in :ids"
                + more,
            type)
        .setParameter("scope", access.scopeId())
        .setParameter("ids", ids);
  }
}
