package org.gridpanel.assets.register;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.PortfolioTally;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.AssetChanges;
import org.gridpanel.record.register.AssetHistory;

/**
 * The one way in which assets and their basis change. It keeps the earlier facts, scores the
 * assets, brings the totals up to date and signs the event into the trail. The caller holds the
 * register's lock.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class AssetLedger {
  public static final int MOST_ASSETS = 500_000;
  private static final int STATIONS_KEPT = 10;

  @Inject private EntityManager database;
  @Inject private AssetStore store;
  @Inject private Documents documents;
  @Inject private Trail trail;

  /**
   * Records new facts, and gives the assets' ids in the same order.
   *
   * @param assets each at most once; one with the id 0 is new
   */
  public List<Integer> record(Access access, TrailEvent event, Iterable<Asset> assets) {
    return recordInTurns(access, event, List.of(assets));
  }

  /** As {@link #record}, where an asset may take a tag that another gave up in an earlier turn. */
  public List<Integer> recordInTurns(
      Access access, TrailEvent event, List<? extends Iterable<Asset>> turns) {
    Register register = store.register(access);
    var scorer = new AssetScorer(store.basis(access));
    var entry =
        new Entry(access, scorer, new PortfolioTally(scorer, register.summary().portfolio()));
    List<Integer> ids = new ArrayList<>();
    for (List<Asset> some :
        Iterables.concat(
            Lists.transform(turns, turn -> Iterables.partition(turn, AssetStore.BATCH)))) {
      Map<Integer, StoredAsset> rows =
          rows(access, some.stream().map(Asset::id).filter(id -> id > 0).toList());
      for (Asset asset : some) {
        ids.add(asset.id() == 0 ? entry.add(asset) : entry.replace(rowOf(rows, asset), asset));
      }
      entry.flush();
    }
    entry.sign(event);
    return ids;
  }

  /**
   * Scores every asset on another basis.
   *
   * @param follow brings an asset's facts into line with it, as when a class is renamed
   */
  public void rebase(
      Access access, TrailEvent event, RiskBasis basis, UnaryOperator<Asset> follow) {
    Register register = store.register(access);
    register.adoptBasis(documents.store(access.scopeId(), basis), basis.year());
    var scorer = new AssetScorer(basis);
    var entry = new Entry(access, scorer, new PortfolioTally(scorer));
    List<Integer> all = IntStream.rangeClosed(1, register.lastAssetId()).boxed().toList();
    for (List<Integer> some : Lists.partition(all, AssetStore.BATCH)) {
      for (StoredAsset row : rows(access, some).values()) {
        Asset before = row.asset();
        entry.put(row, before, follow.apply(before));
      }
      entry.flush();
    }
    entry.sign(event.fact(AssetHistory.BASIS, register.basis()).fact("year", basis.year()));
  }

  private static StoredAsset rowOf(Map<Integer, StoredAsset> rows, Asset asset) {
    StoredAsset row = rows.get(asset.id());
    if (row == null) {
      throw Refusal.notFound("The register has no asset " + asset.tag() + ".");
    }
    return row;
  }

  private Map<Integer, StoredAsset> rows(Access access, List<Integer> ids) {
    return ids.isEmpty()
        ? Map.of()
        : Maps.uniqueIndex(
            database
                .createQuery(
                    "select a from StoredAsset a where a.scopeId = :scope and a.assetId in :ids"
                        + " order by a.assetId",
                    StoredAsset.class)
                .setParameter("scope", access.scopeId())
                .setParameter("ids", ids)
                .getResultList(),
            StoredAsset::assetId);
  }

  private List<Portfolio.Group> worstStations(Access access) {
    return database
        .createQuery(
            "select a.station, count(a), sum(a.risk), sum(a.riskLower), sum(a.riskUpper)"
                + " from StoredAsset a where a.scopeId = :scope and a.risk is not null"
                + " and a.station <> '' group by a.station order by sum(a.risk) desc, a.station",
            Tuple.class)
        .setParameter("scope", access.scopeId())
        .setMaxResults(STATIONS_KEPT)
        .getResultList()
        .stream()
        .map(
            row ->
                new Portfolio.Group(
                    row.get(0, String.class),
                    row.get(1, Long.class).intValue(),
                    new CaseRange(
                        row.get(2, Double.class),
                        row.get(3, Double.class),
                        row.get(4, Double.class))))
        .toList();
  }

  /** One trail entry in the making. */
  private final class Entry {
    private final Access access;
    private final double rate;
    private final PortfolioTally tally;
    private final Register register;
    private final long sequence;
    private final List<String> hashes = new ArrayList<>();
    private final List<String> batch = new ArrayList<>();
    private final List<Object> held = new ArrayList<>();
    private int added;
    private int changed;

    Entry(Access access, AssetScorer scorer, PortfolioTally tally) {
      this.access = access;
      this.rate = scorer.basis().rate();
      this.tally = tally;
      this.register = store.register(access);
      this.sequence = trail.lock(access.scopeId()).sequence() + 1;
    }

    int add(Asset unnumbered) {
      Asset asset = unnumbered.toBuilder().id(register.nextAssetId()).build();
      if (asset.id() > MOST_ASSETS) {
        throw Refusal.tooLarge("A register can hold at most " + MOST_ASSETS + " assets.");
      }
      var row = new StoredAsset(access.scopeId(), asset.id());
      describe(row, asset);
      row.rate(tally.add(asset), rate);
      hold(row);
      added++;
      return asset.id();
    }

    int replace(StoredAsset row, Asset after) {
      Asset before = row.asset();
      tally.remove(before);
      put(row, before, after);
      return after.id();
    }

    void put(StoredAsset row, Asset before, Asset after) {
      if (!before.equals(after)) {
        hold(row.version());
        describe(row, after);
        changed++;
      }
      row.rate(tally.add(after), rate);
      held.add(row);
    }

    /** Writes the batch and lets go of it, so that memory does not grow with the register. */
    void flush() {
      database.flush();
      held.forEach(database::detach);
      held.clear();
      if (!batch.isEmpty()) {
        hashes.add(documents.storeText(access.scopeId(), "[" + String.join(",", batch) + "]"));
        batch.clear();
      }
    }

    void sign(TrailEvent event) {
      Portfolio portfolio = tally.portfolio();
      register.summarise(new RegisterSummary(portfolio, worstStations(access)));
      trail.appendSigned(
          access,
          event
              .fact(AssetHistory.ASSETS, hashes)
              .fact(AssetChanges.ENGINE, AssetChanges.ENGINE_VERSION)
              .fact("added", added)
              .fact("changed", changed)
              .fact(AssetHistory.RISK, portfolio.risk()));
    }

    private void describe(StoredAsset row, Asset asset) {
      String json = Json.write(asset);
      row.describe(asset, json, sequence);
      batch.add(json);
    }

    private void hold(Object row) {
      database.persist(row);
      held.add(row);
    }
  }
}
