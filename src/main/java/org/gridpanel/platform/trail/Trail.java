package org.gridpanel.platform.trail;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Permission;
import org.gridpanel.platform.access.Scope;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.SignedHead;
import org.gridpanel.record.chain.TrailEvent;

/**
 * Appends to a scope's chain, always inside the transaction of the change itself. The head's row
 * lock is the scope's only lock: changes take turns, so the chain cannot fork, an answer cannot
 * slip past a close, and nothing can deadlock.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Trail {
  private static final Duration BRIEF = Duration.ofSeconds(2);
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** Far below the pool's 40 connections, and the 16 worker threads of each core. */
  private static final int MOST_WAITING = 8;

  private final SecureRandom random = new SecureRandom();
  private final ScopeTurns turns = new ScopeTurns(BRIEF, PATIENCE, MOST_WAITING);

  @Resource(lookup = "java:jboss/TransactionSynchronizationRegistry")
  private TransactionSynchronizationRegistry transaction;

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Installation installation;
  @Inject private Clock clock;

  /** Stores a new scope with an empty chain. Its other rows may follow at once. */
  public void create(Scope scope) {
    database.persist(scope);
    database.flush();
    database.persist(new TrailHead(scope.id()));
    database.flush();
  }

  /** Starts a change: asks the gate and takes the lock. Load what will change only afterwards. */
  public Access begin(Caller caller, String scopeId, Permission permission) {
    gate.require(caller, scopeId, permission);
    lock(scopeId);
    // The caller may have been removed while waiting for the lock.
    return gate.require(caller, scopeId, permission);
  }

  /** Takes the scope's lock until the transaction ends, and tells where the chain stands. */
  public ChainLink.Head lock(String scopeId) {
    return head(scopeId).head();
  }

  /** For work in the background, which a draft's deletion can overtake. */
  public boolean lockUnlessDeleted(String scopeId) {
    turn(scopeId);
    return database.find(TrailHead.class, scopeId, LockModeType.PESSIMISTIC_WRITE) != null;
  }

  /** Takes the lock for long work, so that others do not queue for it as for a short change. */
  public void lockForLong(String scopeId) {
    turn(scopeId).expectLong();
    lock(scopeId);
  }

  /** The number of entries, read without the lock. */
  public long length(String scopeId) {
    return database
        .createQuery("select h.sequence from TrailHead h where h.scopeId = :scope", Long.class)
        .setParameter("scope", scopeId)
        .getSingleResult();
  }

  /** Whether all entries after that one have one of these actions, given by their keys. */
  public boolean onlyAfter(String scopeId, long sequence, List<String> actions) {
    return database
        .createQuery(
            "select e.sequence from TrailEntry e where e.scopeId = :scope"
                + " and e.sequence > :sequence"
                + " and e.action not in :actions",
            Long.class)
        .setParameter("scope", scopeId)
        .setParameter("sequence", sequence)
        .setParameter("actions", actions)
        .setMaxResults(1)
        .getResultList()
        .isEmpty();
  }

  /** Records an event and gives its sequence number. */
  public long append(Access actor, TrailEvent event) {
    return link(actor, event).sequence();
  }

  /** Records an event and signs the head that it makes. */
  public SignedHead appendSigned(Access actor, TrailEvent event) {
    String occasion = link(actor, event).link().entry().action();
    SignedHead signed =
        SignedHead.sign(lock(actor.scopeId()), clock.instant(), occasion, installation.key());
    database.persist(new TrailSignature(actor.scopeId(), signed));
    return signed;
  }

  private TrailEntry link(Access actor, TrailEvent event) {
    TrailHead head = head(actor.scopeId());
    Instant now = clock.instant();
    ChainLink link = ChainLink.after(head.head(), now, actor.pseudonym(), event, this::salt);
    TrailEntry entry = head.advance(link, now, actor.pseudonym(), event.action().key());
    database.persist(entry);
    return entry;
  }

  private TrailHead head(String scopeId) {
    turn(scopeId);
    return Optional.ofNullable(
            database.find(TrailHead.class, scopeId, LockModeType.PESSIMISTIC_WRITE))
        .orElseThrow(() -> Refusal.notFound("This draft has been deleted."));
  }

  /** Only the transaction whose turn it is on this node goes on to wait in the database. */
  private ScopeTurns.Turn turn(String scopeId) {
    Object key = List.of(ScopeTurns.class, scopeId);
    if (transaction.getResource(key) instanceof ScopeTurns.Turn held) {
      return held;
    }
    ScopeTurns.Turn turn = turns.take(scopeId);
    try {
      transaction.registerInterposedSynchronization(new Ending(turn));
    } catch (RuntimeException over) {
      turn.end();
      throw over;
    }
    transaction.putResource(key, turn);
    return turn;
  }

  private record Ending(ScopeTurns.Turn turn) implements Synchronization {
    @Override
    public void beforeCompletion() {}

    @Override
    public void afterCompletion(int status) {
      turn.end();
    }
  }

  private String salt() {
    byte[] salt = new byte[16];
    random.nextBytes(salt);
    return HexFormat.of().formatHex(salt);
  }
}
