package org.gridpanel.platform.trail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailActions;
import org.jspecify.annotations.Nullable;

/** Reads a scope's trail in plain sentences, newest first. */
@ApplicationScoped
@Transactional
public class TrailReader {
  @Inject private EntityManager database;

  @Inject private MemberStore roster;

  public Page<Narration> read(
      Access access, TrailActions actions, TrailFilter filter, Paging paging) {
    UnaryOperator<String> names = roster.names(access);
    Conditions where = new Conditions();
    where.add("e.scopeId = :p", access.scopeId());
    where.add("e.sequence < :p", paging.cursor() == 0 ? null : paging.cursor());
    where.add("e.action in :p", filter.topic() == null ? null : actions.keys(filter.topic()));
    where.add("e.actor = :p", filter.actor().isEmpty() ? null : filter.actor());
    where.add("e.recordedAt >= :p", filter.from());
    where.add("e.recordedAt < :p", filter.until());
    where.add("locate(:p, lower(concat(e.body, e.texts))) > 0", asStored(filter.text()));
    return paging
        .byKey(where.query(database), TrailEntry::sequence)
        .map(entry -> Narration.of(entry.link(), actions, names));
  }

  /** The signed heads, oldest first. */
  public List<SignedHead> signatures(Access access) {
    return database
        .createQuery(
            "select s from TrailSignature s where s.scopeId = :scope order by s.sequence",
            TrailSignature.class)
        .setParameter("scope", access.scopeId())
        .getResultList()
        .stream()
        .map(TrailSignature::head)
        .toList();
  }

  /** All of them, oldest first. */
  public List<TrailEntry> entries(Access access) {
    List<TrailEntry> entries =
        database
            .createQuery(
                "select e from TrailEntry e where e.scopeId = :scope order by e.sequence",
                TrailEntry.class)
            .setParameter("scope", access.scopeId())
            .setHint("org.hibernate.readOnly", true)
            .getResultList();
    entries.forEach(database::detach);
    return entries;
  }

  /** The entries with these actions, oldest first, without their texts. */
  public List<ChainEntry> entries(Access access, Set<TrailAction> actions) {
    return database
        .createQuery(
            "select e.body from TrailEntry e where e.scopeId = :scope and e.action in :actions"
                + " order by e.sequence",
            String.class)
        .setParameter("scope", access.scopeId())
        .setParameter("actions", actions.stream().map(TrailAction::key).toList())
        .getResultList()
        .stream()
        .map(body -> Json.read(body, ChainEntry.class))
        .toList();
  }

  /** How many entries after that one have one of these actions. For a service past the gate. */
  public long countAfter(String scopeId, long sequence, TrailAction... actions) {
    return database
        .createQuery(
            "select count(e) from TrailEntry e where e.scopeId = :scope"
                + " and e.sequence > :sequence and e.action in :actions",
            Long.class)
        .setParameter("scope", scopeId)
        .setParameter("sequence", sequence)
        .setParameter("actions", Stream.of(actions).map(TrailAction::key).toList())
        .getSingleResult();
  }

  public ChainLink link(Access access, long sequence) {
    return link(access.scopeId(), sequence);
  }

  /** For a service that has passed the gate. */
  public ChainLink link(String scopeId, long sequence) {
    return database
        .createQuery(
            "select e from TrailEntry e where e.scopeId = :scope and e.sequence = :sequence",
            TrailEntry.class)
        .setParameter("scope", scopeId)
        .setParameter("sequence", sequence)
        .getSingleResult()
        .link();
  }

  public Optional<ChainLink> latest(Access access, TrailAction action) {
    Conditions where = new Conditions();
    where.add("e.scopeId = :p", access.scopeId());
    where.add("e.action = :p", action.key());
    return where.query(database).setMaxResults(1).getResultList().stream()
        .findFirst()
        .map(TrailEntry::link);
  }

  /** The last signed head at or before this entry. */
  public Optional<SignedHead> signatureUpTo(Access access, long sequence) {
    return database
        .createQuery(
            "select s from TrailSignature s where s.scopeId = :scope and s.sequence <= :sequence"
                + " order by s.sequence desc",
            TrailSignature.class)
        .setParameter("scope", access.scopeId())
        .setParameter("sequence", sequence)
        .setMaxResults(1)
        .getResultList()
        .stream()
        .findFirst()
        .map(TrailSignature::head);
  }

  /** Entries are JSON, where a quote or a backslash is spelled otherwise. */
  private static @Nullable String asStored(String text) {
    String quoted = Json.write(text.strip().toLowerCase(Locale.ROOT));
    return text.isBlank() ? null : quoted.substring(1, quoted.length() - 1);
  }

  private static final class Conditions {
    private final StringBuilder clauses = new StringBuilder("1 = 1");
    private final Map<String, Object> values = new LinkedHashMap<>();

    void add(String clause, @Nullable Object value) {
      if (value != null) {
        String name = "p" + values.size();
        clauses.append(" and ").append(clause.replace(":p", ":" + name));
        values.put(name, value);
      }
    }

    TypedQuery<TrailEntry> query(EntityManager database) {
      TypedQuery<TrailEntry> query =
          database.createQuery(
              "select e from TrailEntry e where " + clauses + " order by e.sequence desc",
              TrailEntry.class);
      values.forEach(query::setParameter);
      return query;
    }
  }
}
