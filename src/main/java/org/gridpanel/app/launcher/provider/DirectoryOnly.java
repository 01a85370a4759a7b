package org.gridpanel.app.launcher.provider;

import org.jspecify.annotations.Nullable;
import org.keycloak.credential.CredentialModel;
import org.keycloak.models.IdentityProviderModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.SubjectCredentialManager;
import org.keycloak.models.UserModel;
import org.keycloak.policy.PasswordPolicyProvider;
import org.keycloak.policy.PasswordPolicyProviderFactory;
import org.keycloak.policy.PolicyError;

/**
 * A rule of the password policy: an account from the company's directory gets no password. With
 * one, its owner would pass by the directory's second factor, and stay in after leaving.
 */
public final class DirectoryOnly extends StatelessFactory implements PasswordPolicyProviderFactory {
  public static final String ID = "gridpanelDirectoryOnly";

  /** The alias of the directory among the realm's identity providers. */
  public static final String DIRECTORY = "directory";

  public DirectoryOnly() {
    super(ID);
  }

  static boolean appliesTo(UserModel user, RealmModel realm, KeycloakSession session) {
    IdentityProviderModel directory = session.identityProviders().getByAlias(DIRECTORY);
    return directory != null
        && directory.isEnabled()
        && session.users().getFederatedIdentity(realm, user, DIRECTORY) != null;
  }

  /** For an account that had one before it was tied to the directory. */
  static void dropPassword(UserModel user) {
    SubjectCredentialManager credentials = user.credentialManager();
    for (CredentialModel password :
        credentials.getStoredCredentialsByTypeStream("password").toList()) {
      credentials.removeStoredCredentialById(password.getId());
      user.removeRequiredAction(UserModel.RequiredAction.UPDATE_PASSWORD);
    }
  }

  record Rule(KeycloakSession session) implements PasswordPolicyProvider {
    @Override
    public @Nullable PolicyError validate(RealmModel realm, UserModel user, String password) {
      return appliesTo(user, realm, session) ? new PolicyError("directoryOnly") : null;
    }

    /** Whoever registers has no account yet. */
    @Override
    public @Nullable PolicyError validate(String username, String password) {
      return null;
    }

    @Override
    public @Nullable Object parseConfig(String value) {
      return null;
    }

    @Override
    public void close() {}
  }

  @Override
  public PasswordPolicyProvider create(KeycloakSession session) {
    return new Rule(session);
  }

  @Override
  public String getDisplayName() {
    return "None for accounts from the directory";
  }

  @Override
  public @Nullable String getConfigType() {
    return null;
  }

  @Override
  public @Nullable String getDefaultConfigValue() {
    return null;
  }

  @Override
  public boolean isMultiplSupported() {
    return false;
  }
}
