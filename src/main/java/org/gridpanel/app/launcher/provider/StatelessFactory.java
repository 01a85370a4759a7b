package org.gridpanel.app.launcher.provider;

import org.keycloak.Config;
import org.keycloak.models.KeycloakSessionFactory;

/** What Keycloak asks of every provider's factory, for those with nothing to set up. */
public abstract class StatelessFactory {
  private final String id;

  StatelessFactory(String id) {
    this.id = id;
  }

  public String getId() {
    return id;
  }

  public void init(Config.Scope config) {}

  public void postInit(KeycloakSessionFactory factory) {}

  public void close() {}
}
