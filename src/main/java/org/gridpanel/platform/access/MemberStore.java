package org.gridpanel.platform.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.record.chain.ChainEntry;

/** Keeps a scope's members, for services that have passed the gate. */
@ApplicationScoped
public class MemberStore {
  @Inject private EntityManager database;

  /** Seats the creator of a new scope as its coordinator. */
  public Access seatFounder(Caller caller, String scopeId) {
    String pseudonym = Pseudonyms.draw(Role.COORDINATOR, List.of());
    Member founder = new Member(scopeId, pseudonym, Role.COORDINATOR, caller.name());
    founder.bindTo(caller);
    database.persist(founder);
    return new Access(scopeId, Role.COORDINATOR, pseudonym);
  }

  /** Everyone, removed members too, in the order of adding. */
  public List<MemberView> all(Access access) {
    return database
        .createQuery(
            "select m from ScopeMember m where m.scopeId = :scope order by m.id", Member.class)
        .setParameter("scope", access.scopeId())
        .getResultList()
        .stream()
        .map(Member::view)
        .toList();
  }

  public List<MemberView> experts(Access access) {
    return all(access).stream().filter(member -> member.serves(Role.EXPERT)).toList();
  }

  /** Refuses a change that has left nobody to run the scope. */
  public void requireCoordinator(Access access) {
    if (all(access).stream().noneMatch(m -> m.serves(Role.COORDINATOR) && m.joined())) {
      throw Refusal.conflict(
          "A " + noun(access) + " needs a coordinator. Let another one join first.");
    }
  }

  /** The weight of each expert whose answers count, by pseudonym. */
  public Map<String, Double> weights(Access access) {
    return experts(access).stream()
        .collect(Collectors.toMap(MemberView::pseudonym, MemberView::weight));
  }

  /** Turns a pseudonym into its member's or token's name, and leaves any other text as it is. */
  public UnaryOperator<String> names(Access access) {
    UnaryOperator<String> members = MemberView.namesOf(all(access));
    Map<String, String> tokens = new HashMap<>();
    return actor ->
        ChainEntry.isToken(actor)
            ? tokens.computeIfAbsent(actor, this::tokenName)
            : members.apply(actor);
  }

  /** A register's token also takes steps in its studies, so it is found by its pseudonym alone. */
  private String tokenName(String pseudonym) {
    return database
        .createQuery("select t.name from ScopeToken t where t.pseudonym = :pseudonym", String.class)
        .setParameter("pseudonym", pseudonym)
        .getResultList()
        .stream()
        .findFirst()
        .map(name -> name + " (" + pseudonym + ")")
        .orElse(pseudonym);
  }

  public Member member(Access access, String pseudonym) {
    return database
        .createQuery(
            "select m from ScopeMember m where m.scopeId = :scope and m.pseudonym = :pseudonym",
            Member.class)
        .setParameter("scope", access.scopeId())
        .setParameter("pseudonym", pseudonym)
        .getResultList()
        .stream()
        .findFirst()
        .orElseThrow(
            () -> Refusal.notFound("The " + noun(access) + " has no member " + pseudonym + "."));
  }

  /** What kind of scope it is, for messages. */
  public String noun(Access access) {
    return database.find(Scope.class, access.scopeId()).kind();
  }
}
