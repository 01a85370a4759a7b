package org.gridpanel.assets.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.assets.hindsight.failures.FailureStore;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.LedgerRows;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.assets.work.handover.RegisterTokens;
import org.gridpanel.panel.archive.TableCheck;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.register.AssetChanges;
import org.gridpanel.record.register.AssetReplay;
import org.gridpanel.record.register.RegisterHistory;
import org.gridpanel.record.register.RegisterRecord;

/** Holds a register's tables against its trail. A feature with tables adds its check here. */
@ApplicationScoped
class RegisterTables {
  @Inject private EntityManager database;
  @Inject private MemberStore roster;
  @Inject private AssetStore store;
  @Inject private LedgerRows assets;
  @Inject private StudyLinks links;
  @Inject private FailureStore failures;
  @Inject private RegisterTokens tokens;

  void check(Access access, RegisterRecord record, AssetReplay replay) {
    RegisterHistory history = record.history();
    AssetChanges told = history.changes();
    Register register = store.register(access);
    TableCheck.same(
        "The register’s settings",
        settings(register.title(), register.followsCalendar(), register.basis()),
        settings(told.title(), told.followsCalendar(), told.basis()));
    TableCheck.sameMembers(roster.all(access), history.members().all());
    assets.check(access, record, replay);
    TableCheck.sameRows(
        TableCheck.reading("The failures", () -> failures.all(access)),
        history.failures().all(),
        each -> "Failure " + each.id());
    if (!links.agreeWith(access.scopeId(), history.links())) {
      throw new RecordFault("The links to studies", "What is stored differs from the trail.");
    }
    if (!tokens.agreeWith(access, history.tokens())) {
      throw new RecordFault("The tokens", "What is stored differs from the trail.");
    }
    if (!storedPhotos(access).equals(history.photos().present())) {
      throw new RecordFault("The photos", "What is stored differs from the trail.");
    }
  }

  private Set<List<Object>> storedPhotos(Access access) {
    return database
        .createQuery(
            "select p.assetId, p.hash from AssetPhoto p where p.scopeId = :scope", Object[].class)
        .setParameter("scope", access.scopeId())
        .getResultList()
        .stream()
        .map(row -> List.of(row[0], row[1]))
        .collect(Collectors.toSet());
  }

  private static Map<String, Object> settings(String title, boolean followsCalendar, String basis) {
    return Map.of("title", title, "followsCalendar", followsCalendar, "basis", basis);
  }
}
