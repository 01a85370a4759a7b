package org.gridpanel.app.launcher.provider;

import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keycloak.authentication.AuthenticationFlowContext;
import org.keycloak.authentication.Authenticator;
import org.keycloak.authentication.AuthenticatorFactory;
import org.keycloak.models.AuthenticationExecutionModel.Requirement;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;
import org.keycloak.provider.ProviderConfigProperty;

/** The first step of registering: it lets only those pass who came by an open invitation. */
public final class InvitationStep extends StatelessFactory
    implements Authenticator, AuthenticatorFactory {
  public static final String ID = "gridpanel-invitation";

  private static final Pattern LINK =
      Pattern.compile("/join/invitation\\.xhtml\\?(?:.*&)?token=([\\w.-]+)");

  public InvitationStep() {
    super(ID);
  }

  @Override
  public void authenticate(AuthenticationFlowContext context) {
    Matcher link = LINK.matcher(context.getAuthenticationSession().getRedirectUri());
    if (link.find() && AskGridPanel.whether("invitation", link.group(1))) {
      context.success();
    } else {
      context.challenge(
          context.form().setError("needsInvitation").createErrorPage(Response.Status.FORBIDDEN));
    }
  }

  @Override
  public void action(AuthenticationFlowContext context) {
    authenticate(context);
  }

  @Override
  public boolean requiresUser() {
    return false;
  }

  @Override
  public boolean configuredFor(KeycloakSession session, RealmModel realm, UserModel user) {
    return true;
  }

  @Override
  public void setRequiredActions(KeycloakSession session, RealmModel realm, UserModel user) {}

  @Override
  public String getDisplayType() {
    return "GridPanel invitation";
  }

  @Override
  public String getHelpText() {
    return "Lets only invited people register.";
  }

  @Override
  public String getReferenceCategory() {
    return ID;
  }

  @Override
  public Requirement[] getRequirementChoices() {
    return new Requirement[] {Requirement.REQUIRED};
  }

  @Override
  public List<ProviderConfigProperty> getConfigProperties() {
    return List.of();
  }

  @Override
  public boolean isConfigurable() {
    return false;
  }

  @Override
  public boolean isUserSetupAllowed() {
    return false;
  }

  @Override
  public Authenticator create(KeycloakSession session) {
    return this;
  }
}
