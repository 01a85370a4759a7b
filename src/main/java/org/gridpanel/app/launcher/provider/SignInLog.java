package org.gridpanel.app.launcher.provider;

import java.util.Objects;
import java.util.logging.Logger;
import org.keycloak.events.Event;
import org.keycloak.events.EventListenerProvider;
import org.keycloak.events.EventListenerProviderFactory;
import org.keycloak.events.admin.AdminEvent;
import org.keycloak.models.KeycloakSession;

/**
 * Logs sign-ins and their failures. Keycloak's own log and store of them would hold the address
 * that led there, which may be an invitation.
 */
public final class SignInLog extends StatelessFactory
    implements EventListenerProvider, EventListenerProviderFactory {
  public static final String ID = "gridpanel-log";

  private static final Logger LOG = Logger.getLogger(SignInLog.class.getName());

  public SignInLog() {
    super(ID);
  }

  @Override
  public void onEvent(Event event) {
    String type = event.getType().name();
    if (type.matches("(LOGIN|REGISTER|UPDATE_CREDENTIAL|REMOVE_CREDENTIAL)(_ERROR)?")) {
      LOG.info(
          "%s%s by %s from %s"
              .formatted(
                  type,
                  event.getError() == null ? "" : " " + event.getError(),
                  Objects.toString(event.getUserId(), "nobody"),
                  event.getIpAddress()));
    }
  }

  @Override
  public void onEvent(AdminEvent event, boolean withRepresentation) {}

  @Override
  public EventListenerProvider create(KeycloakSession session) {
    return this;
  }
}
