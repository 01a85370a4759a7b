package org.gridpanel.assets.portfolio;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;

/** Finds a filter's assets in the database, for services that have passed the gate. */
@ApplicationScoped
@Transactional
public class AssetFinder {
  @Inject private EntityManager database;
  @Inject private AssetStore store;

  public int count(Access access, AssetFilter filter) {
    RiskBasis basis = store.basis(access);
    var query = new FilterQuery(access.scopeId(), filter, basis);
    return StoredCounts.of(filter, basis, store.register(access).summary())
        .orElseGet(() -> query.count(database).getSingleResult().intValue());
  }

  /** Of all of them, in the filter's order. */
  public List<Integer> ids(Access access, AssetFilter filter) {
    return query(access, filter).ids(database).getResultList();
  }

  /** All of them, in the filter's order. Count them first: they are held in memory. */
  public List<Asset> all(Access access, AssetFilter filter) {
    return inOrder(access, ids(access, filter));
  }

  public Page<Asset> page(Access access, AssetFilter filter, Paging paging) {
    Page<Integer> ids = paging.byPosition(query(access, filter).ids(database));
    return new Page<>(inOrder(access, ids.items()), ids.next());
  }

  public List<Asset> inOrder(Access access, List<Integer> ids) {
    Map<Integer, Asset> found = Maps.uniqueIndex(store.assets(access, ids), Asset::id);
    return ids.stream().map(id -> requireNonNull(found.get(id))).toList();
  }

  private FilterQuery query(Access access, AssetFilter filter) {
    return new FilterQuery(access.scopeId(), filter, store.basis(access));
  }
}
