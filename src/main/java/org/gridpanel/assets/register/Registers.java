package org.gridpanel.assets.register;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.format.Starters;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.Scope;
import org.gridpanel.platform.access.VisibleScopes;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.AssetHistory;
import org.jspecify.annotations.Nullable;

/** Creates registers and finds them. */
@ApplicationScoped
@Transactional
public class Registers {
  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private MemberStore members;
  @Inject private Trail trail;
  @Inject private AssetStore store;
  @Inject private AssetLedger ledger;
  @Inject private Clock clock;

  /**
   * Starts an empty register with the starter classes, and the caller as its coordinator.
   *
   * @param year that the figures are for; with null they follow the calendar
   */
  public RegisterView create(Caller caller, String title, String currency, @Nullable Integer year) {
    gate.requireCreator(caller, Register.KIND);
    String name = Text.required("The title", title, Text.NAME);
    var basis =
        new RiskBasis(
            year == null ? LocalDate.now(clock).getYear() : year,
            RiskBasis.USUAL_RATE,
            Text.required("The currency", currency, Text.NAME),
            Starters.classes());
    String id = UUID.randomUUID().toString();
    trail.create(new Scope(id, Register.KIND));
    database.persist(new Register(id, name, year == null, clock.instant()));
    Access access = members.seatFounder(caller, id);
    ledger.rebase(
        access,
        TrailEvent.of(AssetHistory.REGISTER_CREATED)
            .fact("followsCalendar", year == null)
            .text("title", name)
            .text(TrailEvent.PERSON, caller.name()),
        basis,
        UnaryOperator.identity());
    return view(access);
  }

  public RegisterView get(Caller caller, String registerId) {
    return view(gate.require(caller, registerId, RegisterPermission.READ));
  }

  /** The oldest first. Only those of the page are read. */
  public Page<RegisterView> list(Caller caller, Paging paging) {
    return paging.byPosition(visible(caller)).map(row -> view(VisibleScopes.access(row)));
  }

  /** A register's name, for a choice among them. */
  public record Named(String id, String title, Role role) {}

  /** The oldest first, without reading their figures. */
  public List<Named> names(Caller caller) {
    return visible(caller).getResultList().stream()
        .map(
            row -> {
              Access access = VisibleScopes.access(row);
              return new Named(access.scopeId(), row.get(0, String.class), access.role());
            })
        .toList();
  }

  private TypedQuery<Tuple> visible(Caller caller) {
    return gate.visible(caller, Register.KIND)
        .select("r.title", "join Register r on r.id = scope.id", "order by r.createdAt, r.id");
  }

  public RegisterView view(Access access) {
    Register register = store.register(access);
    return new RegisterView(
        register.id(),
        register.title(),
        access.role(),
        register.followsCalendar(),
        register.basis(),
        store.basis(access),
        register.summary());
  }
}
