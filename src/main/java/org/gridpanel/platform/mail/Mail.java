package org.gridpanel.platform.mail;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.ScopeRow;
import org.jspecify.annotations.Nullable;

/**
 * A row of the outbox. It waits until it is due, is leased to one node for sending, and then either
 * waits again or ends as sent, failed or dropped. Every ending erases its secret.
 */
@Entity
@Table(name = "outbox")
public class Mail extends ScopeRow {
  /** Outlasts the waits for a slow server's greeting and reply, or another node would send too. */
  private static final Duration LEASE = Duration.ofMinutes(30);

  private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  /** Three days' worth. */
  private static final int MOST_ATTEMPTS = 78;

  private static final int MOST_COPIES = 3;

  /** Why it was written: a constant of an enum that belongs to the scope's kind. */
  private String kind;

  private String recipient;

  @Column(name = "caused_by")
  private String causedBy;

  private int about;
  private String invitation = "";
  private String secret = "";
  private String address;

  @Enumerated(EnumType.STRING)
  private MailState state = MailState.WAITING;

  private int attempts;

  @Column(name = "queued_at")
  private Instant queuedAt;

  /** The next attempt, or the end of the lease. */
  @Column(name = "due_at")
  private Instant dueAt;

  @Column(name = "ended_at")
  private @Nullable Instant endedAt;

  private String problem = "";

  protected Mail() {}

  public Mail(Access by, Enum<?> kind, int about, String recipient, String address, Instant now) {
    super(by.scopeId());
    this.kind = kind.name();
    this.about = about;
    this.recipient = recipient;
    this.address = address;
    causedBy = by.pseudonym();
    queuedAt = now;
    dueAt = now;
  }

  public void carry(String token, OutboxKey key) {
    invitation = Sha256.of(token);
    secret = key.seal(token);
  }

  /** Encrypts a secret that an earlier release stored as it is. */
  void seal(OutboxKey key) {
    if (!secret.isEmpty() && !secret.startsWith(OutboxKey.SEALED)) {
      secret = key.seal(secret);
    }
  }

  /** False unless it is due and no other node holds it. */
  public boolean lease(Instant now) {
    if (endedAt != null || now.isBefore(dueAt)) {
      return false;
    }
    state = MailState.SENDING;
    attempts++;
    dueAt = now.plus(LEASE);
    return true;
  }

  /** Notes what came of an attempt, unless its lease ran out and another has begun. */
  void record(int attempt, String sentTo, Delivery delivery, Instant now) {
    if (state != MailState.SENDING || attempt != attempts) {
      return;
    }
    address = sentTo;
    switch (delivery.outcome()) {
      case ACCEPTED -> end(MailState.SENT, "", now);
      case REFUSED -> end(MailState.FAILED, delivery.problem(), now);
      case OUTAGE -> backOff(delivery.problem(), now);
      case UNCONFIRMED -> {
        if (attempts < MOST_COPIES) {
          backOff(delivery.problem(), now);
        } else {
          fail(delivery.problem() + " It may have arrived, so it is not sent again.", now);
        }
      }
    }
  }

  void fail(String why, Instant now) {
    end(MailState.FAILED, why, now);
  }

  public void drop(String why, Instant now) {
    end(MailState.DROPPED, why, now);
  }

  /** The mail server's reply goes too, since it may quote the address. */
  void forgetRecipient(Instant now) {
    address = "";
    if (state != MailState.SENT) {
      drop("They were erased.", now);
    }
  }

  /** Makes a stuck mail due at once, and gives a failed one all its attempts again. */
  public void retry(Instant now) {
    if (state == MailState.FAILED) {
      attempts = 0;
    }
    state = MailState.WAITING;
    dueAt = now;
    endedAt = null;
    problem = "";
  }

  private void backOff(String why, Instant now) {
    if (attempts >= MOST_ATTEMPTS) {
      end(MailState.FAILED, "It was given up after three days. " + why, now);
      return;
    }
    double seconds = FIRST_PAUSE.toSeconds() * Math.pow(4, attempts - 1);
    state = MailState.WAITING;
    dueAt = now.plusSeconds((long) Math.min(seconds, (double) LONGEST_PAUSE.toSeconds()));
    problem = why;
  }

  private void end(MailState ending, String why, Instant now) {
    state = ending;
    problem = why;
    endedAt = now;
    secret = "";
  }

  public <K extends Enum<K>> K kind(Class<K> kinds) {
    return Enum.valueOf(kinds, kind);
  }

  public int about() {
    return about;
  }

  public String recipient() {
    return recipient;
  }

  public int attempts() {
    return attempts;
  }

  /** The hash of an invitation's token. */
  public String invitation() {
    return invitation;
  }

  /** An invitation's token, sealed, until the mail ends. */
  public String secret() {
    return secret;
  }

  /** Whoever caused it, who passed the gate then. */
  public Access cause() {
    return new Access(scopeId(), Role.COORDINATOR, causedBy);
  }

  /** Where it went, or was last meant to go. */
  public String address() {
    return address;
  }

  public MailState state() {
    return state;
  }

  public Instant queuedAt() {
    return queuedAt;
  }

  /** Set while it waits. */
  public @Nullable Instant nextAttempt() {
    return state == MailState.WAITING ? dueAt : null;
  }

  public @Nullable Instant endedAt() {
    return endedAt;
  }

  /** Why it is late, failed or was dropped. */
  public String problem() {
    return problem;
  }
}
