package org.gridpanel.platform.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.gridpanel.core.json.Sha256;

/** Turns the secret of a {@link ScopeToken} into a caller. */
@ApplicationScoped
@Transactional
public class TokenGate {
  @Inject private EntityManager database;
  @Inject private Clock clock;

  /** Notes the use. Empty where the token is unknown, expired or revoked. */
  public Optional<Caller> admit(String secret) {
    Instant now = clock.instant();
    Optional<String> found =
        database
            .createQuery(
                "select t.pseudonym from ScopeToken t where t.hash = :hash"
                    + " and t.revoked = false and t.expires > :now",
                String.class)
            .setParameter("hash", Sha256.of(secret))
            .setParameter("now", now)
            .getResultList()
            .stream()
            .findFirst();
    // Only this column is written, so that a use cannot undo a revocation.
    found.ifPresent(
        pseudonym ->
            database
                .createQuery("update ScopeToken set usedAt = :now where pseudonym = :pseudonym")
                .setParameter("now", now)
                .setParameter("pseudonym", pseudonym)
                .executeUpdate());
    return found.map(Caller::ofToken);
  }
}
