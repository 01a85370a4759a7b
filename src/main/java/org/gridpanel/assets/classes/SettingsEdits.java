package org.gridpanel.assets.classes;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.edit.BasisDraft;
import org.gridpanel.method.fleet.edit.ClassCells;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.Change;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.AssetHistory;
import org.gridpanel.record.register.LinkHistory;

/** Previews and saves changes of a register's title, discount rate, year and currency. */
@ApplicationScoped
@Transactional
public class SettingsEdits {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private Registers registers;
  @Inject private BasisEdits edits;
  @Inject private Clock clock;

  /** Saves nothing. */
  public BasisEffect preview(
      Caller caller, String registerId, UnaryOperator<RegisterSettings> edit) {
    Access access = gate.require(caller, registerId, RegisterPermission.MANAGE);
    RegisterSettings before = RegisterSettings.of(registers.view(access));
    RegisterSettings after = edit.apply(before);
    return edits.preview(access, draft(access, after), others(before, after));
  }

  public BasisEffect save(
      Caller caller, String registerId, UnaryOperator<RegisterSettings> edit, Consent consent) {
    Access access = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    Register register = store.register(access);
    consent.require(register.basis());
    RegisterSettings before = RegisterSettings.of(registers.view(access));
    RegisterSettings after = edit.apply(before);
    BasisDraft draft = draft(access, after);
    register.change(after.title(), after.year() == null);
    TrailEvent event =
        TrailEvent.of(AssetHistory.REGISTER_CHANGED)
            .fact("followsCalendar", after.year() == null)
            .text("title", after.title());
    return edits.save(access, event, draft, others(before, after), consent);
  }

  private static List<Change> others(RegisterSettings before, RegisterSettings after) {
    List<Change> changes = new ArrayList<>();
    EditWording.add(changes, "Title", before.title(), after.title());
    EditWording.add(
        changes,
        "Follows the calendar",
        before.year() == null ? "yes" : "no",
        after.year() == null ? "yes" : "no");
    return changes;
  }

  private BasisDraft draft(Access access, RegisterSettings settings) {
    RiskBasis before = store.basis(access);
    var after =
        new RiskBasis(
            requireNonNullElse(settings.year(), LocalDate.now(clock).getYear()),
            settings.rate(),
            settings.currency(),
            before.classes());
    if (after.year() < before.year()) {
      requireInstalledBy(access, after.year());
    }
    if (!after.currency().equals(before.currency())) {
      requireNoOwnAmounts(access, before);
    }
    return BasisDraft.of(after);
  }

  private void requireInstalledBy(Access access, int year) {
    List<String> later =
        database
            .createQuery(
                "select a.tag from StoredAsset a where a.scopeId = :scope and a.installed"
                    + " > :year and a.retired = false order by a.assetId",
                String.class)
            .setParameter("scope", access.scopeId())
            .setParameter("year", year)
            .getResultList();
    if (!later.isEmpty()) {
      throw Refusal.conflict(
          "The figures cannot be for %d, since assets were installed after it: %s."
              .formatted(year, Spellings.first(later, 5)));
    }
  }

  /** Nothing is converted, so an amount that somebody gave would be mislabelled. */
  private void requireNoOwnAmounts(Access access, RiskBasis basis) {
    for (AssetClass kind : basis.classes()) {
      Map<String, String> cells = ClassCells.of(kind, basis.currency());
      if (ClassCells.AMOUNTS.stream()
          .anyMatch(key -> !"".equals(cells.get(key)) && !kind.starters().contains(key))) {
        throw fixedCurrency(basis, "the class “" + kind.name() + "” has an amount of your own");
      }
    }
    boolean studied =
        !database
            .createQuery(
                "select e.sequence from TrailEntry e where e.scopeId = :scope and"
                    + " e.action = :action",
                Long.class)
            .setParameter("scope", access.scopeId())
            .setParameter("action", LinkHistory.STUDY_LINKED.key())
            .setMaxResults(1)
            .getResultList()
            .isEmpty();
    if (studied) {
      throw fixedCurrency(basis, "a study has used the register’s amounts");
    }
    long costed =
        database
            .createQuery(
                "select count(f.cost) from StoredFailure f where f.scopeId = :scope", Long.class)
            .setParameter("scope", access.scopeId())
            .getSingleResult();
    if (costed > 0) {
      throw fixedCurrency(basis, "a failure has a cost");
    }
    store.forEach(
        access,
        asset -> {
          OwnFigures own = asset.figures();
          if (own.failureCost() != null
              || own.costPerCustomer() != null
              || own.replaceCost() != null
              || own.refurbishCost() != null) {
            throw fixedCurrency(basis, asset.tag() + " has an amount of its own");
          }
        });
  }

  private static Refusal fixedCurrency(RiskBasis basis, String cause) {
    return Refusal.conflict(
        ("The currency stays %s, since %s and nothing is ever converted. For"
                + " another currency, make a new register.")
            .formatted(basis.currency(), cause));
  }
}
