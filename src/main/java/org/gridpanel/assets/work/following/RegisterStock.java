package org.gridpanel.assets.work.following;

import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.work.WorkFollower;
import org.gridpanel.platform.access.Access;

/** A register's assets as they are stored, for one change under its lock. */
final class RegisterStock implements WorkFollower.Stock {
  private final EntityManager database;
  private final AssetStore store;
  private final Access access;
  private final Map<Integer, Asset> known;
  private final int lastId;

  /** Reads at once the assets that are sure to be needed. */
  RegisterStock(EntityManager database, AssetStore store, Access access, Collection<Integer> ids) {
    this.database = database;
    this.store = store;
    this.access = access;
    this.known = new HashMap<>(store.withKin(access, ids));
    this.lastId = store.lastId(access);
  }

  @Override
  public Asset asset(int id) {
    return known.computeIfAbsent(id, any -> store.asset(access, id));
  }

  @Override
  public Optional<Asset> tagged(String tag) {
    return store.tagged(access, List.of(tag)).stream().findFirst();
  }

  @Override
  public List<Asset> earlier(int id) {
    return store.earlier(access, List.of(id)).get(id);
  }

  @Override
  public List<Asset> newBeside(Asset asset, int year) {
    return store.assets(
        access,
        database
            .createQuery(
                "select a.assetId from StoredAsset a where a.scopeId = :scope"
                    + " and a.retired = false and a.installed = :year"
                    + " and a.assetClass = :kind and a.station = :station",
                Integer.class)
            .setParameter("scope", access.scopeId())
            .setParameter("year", year)
            .setParameter("kind", asset.assetClass())
            .setParameter("station", asset.station())
            .getResultList());
  }

  @Override
  public int lastId() {
    return lastId;
  }
}
