package org.gridpanel.app.launcher.provider;

import java.util.Objects;
import java.util.stream.Stream;
import org.keycloak.authentication.RequiredActionContext;
import org.keycloak.authentication.RequiredActionFactory;
import org.keycloak.authentication.RequiredActionProvider;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.UserModel;

/**
 * Has coordinators and auditors set up one-time codes, for which Keycloak then asks by itself.
 * Accounts from the company's directory are left to its rules, and keep no password here.
 */
public final class SecondFactor extends StatelessFactory
    implements RequiredActionProvider, RequiredActionFactory {
  public static final String ID = "gridpanel-second-factor";

  public SecondFactor() {
    super(ID);
  }

  @Override
  public void evaluateTriggers(RequiredActionContext context) {
    UserModel user = context.getUser();
    if (DirectoryOnly.appliesTo(user, context.getRealm(), context.getSession())) {
      DirectoryOnly.dropPassword(user);
    } else if (user.credentialManager().isConfiguredFor("password")
        && !user.credentialManager().isConfiguredFor("otp")
        && (Stream.of("coordinator", "auditor")
                .map(context.getRealm()::getRole)
                .filter(Objects::nonNull)
                .anyMatch(user::hasRole)
            || AskGridPanel.whether("overseer", user.getId()))) {
      context.getAuthenticationSession().addRequiredAction(UserModel.RequiredAction.CONFIGURE_TOTP);
    }
  }

  @Override
  public void requiredActionChallenge(RequiredActionContext context) {
    context.success();
  }

  @Override
  public void processAction(RequiredActionContext context) {
    context.success();
  }

  @Override
  public String getDisplayText() {
    return "GridPanel second factor";
  }

  @Override
  public RequiredActionProvider create(KeycloakSession session) {
    return this;
  }
}
