package org.gridpanel.platform.access;

import java.util.Set;

/**
 * A signed-in person, or another system with a {@link ScopeToken}.
 *
 * @param id the subject of their token
 * @param name as their account shows it
 * @param realmRoles what Keycloak says they are to the whole installation
 */
public record Caller(String id, String name, Set<Role> realmRoles) {
  /** No account's subject begins so. */
  private static final String OF_TOKEN = "gridpanel token:";

  public Caller {
    realmRoles = Set.copyOf(realmRoles);
  }

  static Caller ofToken(String pseudonym) {
    return new Caller(OF_TOKEN + pseudonym, pseudonym, Set.of());
  }

  /** If so, its name is the token's pseudonym. */
  public boolean isToken() {
    return id.startsWith(OF_TOKEN);
  }
}
