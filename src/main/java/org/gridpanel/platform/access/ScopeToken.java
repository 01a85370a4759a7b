package org.gridpanel.platform.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.database.ScopeRow;
import org.jspecify.annotations.Nullable;

/**
 * Lets another system into one scope until it expires or is revoked. It belongs to the scope, so it
 * outlasts the seat of whoever made it. Only the hash of its secret is kept.
 */
@Entity
@Table(name = "scope_token")
@SuppressWarnings("UnusedVariable") // Only queries read the hash.
public class ScopeToken extends ScopeRow {
  private static final String SECRET_PREFIX = "gridpanel_";

  private String pseudonym;
  private String name;
  private String hash;

  @Column(name = "made_by")
  private String madeBy;

  @Column(name = "made_at")
  private Instant madeAt;

  private Instant expires;
  private boolean revoked;

  @Column(name = "used_at")
  private @Nullable Instant usedAt;

  protected ScopeToken() {}

  public ScopeToken(
      Access maker, String pseudonym, String name, String secret, Instant now, Instant expires) {
    super(maker.scopeId());
    this.pseudonym = pseudonym;
    this.name = name;
    this.hash = Sha256.of(secret);
    this.madeBy = maker.pseudonym();
    this.madeAt = now;
    this.expires = expires;
  }

  /** 256 random bits, behind a prefix by which people and scanners of secrets know them. */
  public static String drawSecret(SecureRandom random) {
    byte[] bits = new byte[32];
    random.nextBytes(bits);
    return SECRET_PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(bits);
  }

  public static boolean isSecret(String bearer) {
    return bearer.startsWith(SECRET_PREFIX);
  }

  public void revoke() {
    if (revoked) {
      throw Refusal.conflict("This token was already revoked.");
    }
    revoked = true;
  }

  public String pseudonym() {
    return pseudonym;
  }

  public String name() {
    return name;
  }

  public String madeBy() {
    return madeBy;
  }

  public Instant madeAt() {
    return madeAt;
  }

  public Instant expires() {
    return expires;
  }

  public @Nullable Instant usedAt() {
    return usedAt;
  }

  public boolean isRevoked() {
    return revoked;
  }
}
