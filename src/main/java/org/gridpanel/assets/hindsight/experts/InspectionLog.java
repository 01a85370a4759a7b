package org.gridpanel.assets.hindsight.experts;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gridpanel.core.json.Json;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.hindsight.scores.AssetInspections;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.register.AssetHistory;

/** Reads the inspections of a study's assets, for services that have passed the study's gate. */
@ApplicationScoped
public class InspectionLog {
  private static final int BATCH = 2000;

  @Inject private EntityManager database;
  @Inject private Documents documents;

  /**
   * The study's assets that were inspected on or after a day. Only the register's coordinators make
   * links, so a model cannot get at an asset by naming it.
   */
  List<Integer> inspected(Access study, LocalDate from) {
    List<?> ids =
        database
            .createNativeQuery(
                "select distinct a.asset_id from asset_link l join asset a"
                    + " on a.study_id = l.study_id and a.asset_id = l.asset_id"
                    + " where l.linked_study = :study and a.inspected >= :day")
            .setParameter("study", study.scopeId())
            .setParameter("day", from)
            .getResultList();
    return ids.stream().map(Integer.class::cast).toList();
  }

  /** By the assets' ids. */
  Map<Integer, AssetInspections> of(String registerId, Collection<Integer> ids) {
    Map<Integer, AssetInspections> inspections = new HashMap<>();
    for (List<Integer> some : Iterables.partition(ids, BATCH)) {
      List<Tuple> rows = new ArrayList<>(versions("AssetVersion", registerId, some));
      rows.addAll(versions("StoredAsset", registerId, some));
      // After the assets, so that a change in between cannot leave them without their basis.
      NavigableMap<Long, String> bases = bases(registerId);
      ListMultimap<Integer, AssetInspections.Facts> histories = ArrayListMultimap.create();
      for (Tuple row : rows) {
        Asset asset = Json.read(row.get(0, String.class), Asset.class);
        String basis = bases.floorEntry(row.get(1, Long.class)).getValue();
        histories.put(
            asset.id(),
            new AssetInspections.Facts(
                asset,
                row.get(2, Instant.class),
                documents.read(registerId, basis, RiskBasis.class)));
      }
      histories
          .keySet()
          .forEach(id -> inspections.put(id, new AssetInspections(histories.get(id))));
    }
    return inspections;
  }

  /** When these entries of the study's trail were written. */
  Map<Long, Instant> times(Access study, List<Long> sequences) {
    Map<Long, Instant> times = new HashMap<>();
    for (List<Long> some : Lists.partition(sequences, BATCH)) {
      database
          .createQuery(
              "select e.sequence, e.recordedAt from TrailEntry e"
                  + " where e.scopeId = :scope and e.sequence in :some",
              Tuple.class)
          .setParameter("scope", study.scopeId())
          .setParameter("some", some)
          .getResultList()
          .forEach(row -> times.put(row.get(0, Long.class), row.get(1, Instant.class)));
    }
    return times;
  }

  private List<Tuple> versions(String entity, String registerId, List<Integer> ids) {
    return database
        .createQuery(
            "select a.facts, a.since, e.recordedAt from "
                + entity
                + " a join TrailEntry e on e.scopeId = a.scopeId and e.sequence = a.since"
                + " where a.scopeId = :scope and a.assetId in :ids order by a.since",
            Tuple.class)
        .setParameter("scope", registerId)
        .setParameter("ids", ids)
        .getResultList();
  }

  /** The hash of each basis, by the entry that brought it in. */
  private NavigableMap<Long, String> bases(String registerId) {
    NavigableMap<Long, String> bases = new TreeMap<>();
    database
        .createQuery(
            "select e.body from TrailEntry e where e.scopeId = :scope and e.body like :fact",
            String.class)
        .setParameter("scope", registerId)
        .setParameter("fact", "%\"" + AssetHistory.BASIS + "\":%")
        .getResultList()
        .stream()
        .map(body -> Json.read(body, ChainEntry.class))
        .filter(entry -> entry.facts().has(AssetHistory.BASIS))
        .forEach(
            entry -> bases.put(entry.sequence(), entry.facts().get(AssetHistory.BASIS).asText()));
    return bases;
  }

  /**
   * Whether one of these studies has an asset that was inspected since a round that they answered.
   */
  boolean sinceAnswering(List<String> studies, Caller expert) {
    return !studies.isEmpty()
        && !database
            .createNativeQuery(
                "select r.id from study_round r join study_member m on m.study_id = r.study_id"
                    + " where r.study_id in (:studies) and m.person = :person"
                    + " and r.state = 'CLOSED' and exists (select 1 from answer w"
                    + " where w.study_id = r.study_id and w.round_number = r.round_number"
                    + " and w.expert = m.pseudonym and w.draft = false)"
                    + " and exists (select 1 from asset_link l join asset a"
                    + " on a.study_id = l.study_id and a.asset_id = l.asset_id"
                    + " join trail_entry e on e.study_id = a.study_id and e.seq = a.since"
                    + " where l.linked_study = r.study_id and e.recorded_at >= r.opened_at"
                    + " and a.inspected >= cast(r.opened_at as date))")
            .setParameter("studies", studies)
            .setParameter("person", expert.id())
            .setMaxResults(1)
            .getResultList()
            .isEmpty();
  }
}
