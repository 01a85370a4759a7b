package org.gridpanel.platform.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridpanel.core.refusal.Refusal;

/** The one place that decides who may do what. */
@ApplicationScoped
public class AccessControl {
  public static final String NOT_FOR_TOKENS =
      "This token opens only its register’s handover routes.";

  @Inject private EntityManager database;
  @Inject private Clock clock;

  /** To a stranger the scope does not exist; a member is told who may do this. */
  public Access require(Caller caller, String scopeId, Permission permission) {
    if (caller.isToken()) {
      return requireToken(caller.name(), scopeId, permission);
    }
    ScopeKind kind = permission.kind();
    // Members are the usual callers, and take one query.
    Tuple row =
        find(seated(caller, kind), scopeId)
            .or(() -> find(visible(caller, kind), scopeId))
            .orElseThrow(kind::noSuch);
    Access access = VisibleScopes.access(row);
    if (!permission.heldBy(access.role())) {
      // Nobody holds more than an auditor's seat in an imported record, so every change ends here.
      throw row.get(0, Boolean.class)
          ? Refusal.conflict("This is an imported record, so it cannot be changed.")
          : Refusal.forbidden(
              "Only this " + kind.noun() + "’s " + permission.holders() + " can do that.");
    }
    return access;
  }

  /** All that {@link #require} would let the caller into, for a list. */
  public VisibleScopes visible(Caller caller, ScopeKind kind) {
    return new VisibleScopes(database, caller, kind, holds(caller, Role.AUDITOR));
  }

  /** Those of them in which the caller has a seat. */
  public VisibleScopes seated(Caller caller, ScopeKind kind) {
    return new VisibleScopes(database, caller, kind, false);
  }

  /** Whether the person has a seat in one of these roles, in any scope. */
  public boolean sitsAnywhere(Caller caller, List<Role> roles) {
    return !database
        .createQuery(
            "select m.id from ScopeMember m"
                + " where m.person = :person and m.role in :roles and m.removed = false",
            Long.class)
        .setParameter("person", caller.id())
        .setParameter("roles", roles)
        .setMaxResults(1)
        .getResultList()
        .isEmpty();
  }

  public void requireCreator(Caller caller, ScopeKind kind) {
    if (!holds(caller, Role.COORDINATOR)) {
      throw Refusal.forbidden(
          "Only coordinators can create " + kind.plural() + ". Ask one to invite you.");
    }
  }

  /**
   * Whether the person may create scopes (coordinator) or read them all (auditor). A role that came
   * with a seat's invitation rests while they are removed from that seat.
   */
  public boolean holds(Caller caller, Role role) {
    return caller.realmRoles().contains(role)
        || !database
            .createQuery(
                "select r.role from InstallationRole r where r.person = :person and r.role = :role"
                    + " and not exists (select m from ScopeMember m"
                    + " where m.invitation = r.invitation and m.removed = true)",
                Role.class)
            .setParameter("person", caller.id())
            .setParameter("role", role)
            .getResultList()
            .isEmpty();
  }

  /** Whether the account is a coordinator or an auditor of anything, by an invitation. */
  @Transactional
  public boolean oversees(String person) {
    var caller = new Caller(person, "", Set.of());
    return holds(caller, Role.COORDINATOR)
        || holds(caller, Role.AUDITOR)
        || !database
            .createQuery(
                "select m.id from ScopeMember m where m.person = :person and m.removed = false"
                    + " and m.role <> :expert")
            .setParameter("person", person)
            .setParameter("expert", Role.EXPERT)
            .setMaxResults(1)
            .getResultList()
            .isEmpty();
  }

  /** Reads columns, not the seat's entity, which would be stale once the scope's lock is taken. */
  private static Optional<Tuple> find(VisibleScopes scopes, String scopeId) {
    return scopes
        .select("scope.readOnly", "", "and scope.id = :id")
        .setParameter("id", scopeId)
        .getResultList()
        .stream()
        .findFirst();
  }

  /** Asked again under the scope's lock, so nothing is changed after a revocation. */
  private Access requireToken(String pseudonym, String scopeId, Permission permission) {
    if (!permission.heldByTokens()) {
      throw Refusal.forbidden(NOT_FOR_TOKENS);
    }
    return database
        .createQuery(
            "select t.pseudonym from ScopeToken t where t.pseudonym = :pseudonym"
                + " and t.scopeId = :scope and t.revoked = false and t.expires > :now",
            String.class)
        .setParameter("pseudonym", pseudonym)
        .setParameter("scope", scopeId)
        .setParameter("now", clock.instant())
        .getResultList()
        .stream()
        .findFirst()
        .map(found -> new Access(scopeId, Role.COORDINATOR, found))
        .orElseThrow(permission.kind()::noSuch);
  }
}
