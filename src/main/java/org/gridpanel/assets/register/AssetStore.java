package org.gridpanel.assets.register;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetWork;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.database.Documents;

/** Reads a register and its assets, for services that have passed the gate. */
@ApplicationScoped
public class AssetStore {
  /** How many assets are read or written at a time. */
  static final int BATCH = 2000;

  @Inject private EntityManager database;
  @Inject private Documents documents;

  public Register register(Access access) {
    return database.find(Register.class, access.scopeId());
  }

  public RiskBasis basis(Access access) {
    return documents.read(access.scopeId(), register(access).basis(), RiskBasis.class);
  }

  public Asset asset(Access access, int id) {
    return assets(access, List.of(id)).stream()
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("The register has no such asset."));
  }

  /** Those of them that there are. */
  public List<Asset> assets(Access access, Collection<Integer> ids) {
    return find(access, "assetId", ids);
  }

  /** Those of them that there are, retired or not. */
  public List<Asset> tagged(Access access, Collection<String> tags) {
    return find(access, "tagKey", tags.stream().map(StoredAsset::keyOf).toList());
  }

  /** These assets by id, with all that came before and after them in their places. */
  public Map<Integer, Asset> withKin(Access access, Collection<Integer> ids) {
    Map<Integer, Asset> found = new HashMap<>();
    List<Integer> wanted = ids.stream().distinct().toList();
    while (!wanted.isEmpty()) {
      List<Asset> some = assets(access, wanted);
      some.forEach(asset -> found.put(asset.id(), asset));
      wanted =
          some.stream()
              .flatMap(asset -> AssetWork.of(asset).kin().stream())
              .filter(id -> !found.containsKey(id))
              .distinct()
              .toList();
    }
    return found;
  }

  /** The facts that they had before their present ones, by id and the newest first. */
  public ListMultimap<Integer, Asset> earlier(Access access, Collection<Integer> ids) {
    ListMultimap<Integer, Asset> found = ArrayListMultimap.create();
    for (List<Integer> some : Iterables.partition(ids, BATCH)) {
      database
          .createQuery(
              "select a.facts from AssetVersion a where a.scopeId = :scope"
                  + " and a.assetId in :some order by a.since desc",
              String.class)
          .setParameter("scope", access.scopeId())
          .setParameter("some", some)
          .getResultList()
          .stream()
          .map(facts -> Json.read(facts, Asset.class))
          .forEach(asset -> found.put(asset.id(), asset));
    }
    return found;
  }

  /** The next asset gets the one after it. */
  public int lastId(Access access) {
    return register(access).lastAssetId();
  }

  /** Every asset by its id, the retired too, without holding them all in memory. */
  public void forEach(Access access, Consumer<Asset> action) {
    for (int from = 1; from <= register(access).lastAssetId(); from += BATCH) {
      database
          .createQuery(
              "select a.facts from StoredAsset a where a.scopeId = :scope"
                  + " and a.assetId between :first and :last order by a.assetId",
              String.class)
          .setParameter("scope", access.scopeId())
          .setParameter("first", from)
          .setParameter("last", from + BATCH - 1)
          .getResultList()
          .forEach(facts -> action.accept(Json.read(facts, Asset.class)));
    }
  }

  private List<Asset> find(Access access, String column, Collection<?> values) {
    List<Asset> found = new ArrayList<>();
    for (List<?> some : Iterables.partition(values, BATCH)) {
      database
          .createQuery(
              "select a.facts from StoredAsset a where a.scopeId = :scope and a."
                  + column
                  + " in :some order by a.assetId",
              String.class)
          .setParameter("scope", access.scopeId())
          .setParameter("some", some)
          .getResultList()
          .forEach(facts -> found.add(Json.read(facts, Asset.class)));
    }
    return found;
  }
}
