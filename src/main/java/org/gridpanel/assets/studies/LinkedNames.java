package org.gridpanel.assets.studies;

import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.panel.analysis.RowNaming;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;

/** Gives a result's rows the names and stations of their assets, if the reader may see those. */
@ApplicationScoped
public class LinkedNames {
  @Inject private AccessControl gate;
  @Inject private StudyLinks links;
  @Inject private AssetStore store;

  void add(@Observes RowNaming.Sought sought) {
    String registerId = links.registerOf(sought.study()).orElse(null);
    if (registerId == null || !links.may(sought.caller(), registerId, RegisterPermission.READ)) {
      return;
    }
    Access register = gate.require(sought.caller(), registerId, RegisterPermission.READ);
    Map<String, Integer> assetOf = new HashMap<>();
    links
        .of(sought.study())
        .bySubject()
        .forEach(
            (subject, ids) -> {
              if (ids.size() == 1) {
                assetOf.put(subject, ids.get(0));
              }
            });
    Map<Integer, Asset> assets =
        Maps.uniqueIndex(store.assets(register, Set.copyOf(assetOf.values())), Asset::id);
    assetOf.forEach(
        (subject, id) -> {
          Asset asset = assets.get(id);
          if (asset != null) {
            sought.facts().putIfAbsent(subject, List.of(asset.name(), asset.station()));
          }
        });
  }
}
