package org.gridpanel.assets.portfolio;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;

/** A register's assets as its members list them. */
@ApplicationScoped
@Transactional
public class AssetLists {
  @Inject private AccessControl gate;
  @Inject private AssetStore store;
  @Inject private AssetFinder finder;

  public int count(Caller caller, String registerId, AssetFilter filter) {
    return finder.count(gate.require(caller, registerId, RegisterPermission.READ), filter);
  }

  public Page<ScoredAsset> page(
      Caller caller, String registerId, AssetFilter filter, Paging paging) {
    Access access = gate.require(caller, registerId, RegisterPermission.READ);
    var scorer = new AssetScorer(store.basis(access));
    return finder.page(access, filter, paging).map(asset -> ScoredAsset.of(asset, scorer));
  }
}
