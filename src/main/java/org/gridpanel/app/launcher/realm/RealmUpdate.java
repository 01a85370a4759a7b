package org.gridpanel.app.launcher.realm;

import static org.gridpanel.app.launcher.provider.DirectoryOnly.DIRECTORY;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.launcher.Environment;
import org.gridpanel.app.launcher.EnvironmentVariable;
import org.gridpanel.app.launcher.InstallationSettings;
import org.gridpanel.app.launcher.KeycloakAdmin;
import org.gridpanel.app.launcher.provider.DirectoryOnly;
import org.gridpanel.app.launcher.provider.InvitationStep;
import org.gridpanel.app.launcher.provider.SecondFactor;
import org.gridpanel.app.launcher.provider.SignInLog;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.access.IdleLimit;

/**
 * Brings a realm, which Keycloak imports only once, into line with the settings and this release.
 * Doing so again is harmless.
 */
public final class RealmUpdate {
  /** Raised when a release changes what {@link #apply} does. */
  private static final int REVISION = 2;

  private static final String PASSWORDS =
      "length(12) and maxLength(128) and notContainsUsername and passwordHistory(3) and "
          + DirectoryOnly.ID;
  private static final String INVITED = "invited-registration";

  private final InstallationSettings settings;
  private final Environment environment;

  public RealmUpdate(InstallationSettings settings) {
    this.settings = settings;
    environment = settings.environment();
  }

  /** A loopback address without a port matches every port. */
  public List<String> redirects() {
    return settings.isBehindProxy()
        ? List.of(settings.address() + "/*")
        : List.of("http://localhost/*", "http://127.0.0.1/*");
  }

  /** The realm's own settings. */
  public ObjectNode values() {
    return SignInLanguages.realmSettings()
        .put(
            "ssoSessionIdleTimeout",
            IdleLimit.seconds(environment.get(EnvironmentVariable.IDLE_SECONDS)));
  }

  /** Whether a realm that has just been imported lacks anything. */
  public boolean addsToImport() {
    return settings.isProduction() || environment.has(EnvironmentVariable.DIRECTORY_ISSUER);
  }

  /** Changes whenever there is something to apply. */
  public String fingerprint() {
    return Sha256.of(
        Json.write(
            List.of(
                REVISION,
                redirects(),
                settings.clientSecret(),
                values(),
                environment.get(EnvironmentVariable.DIRECTORY_ISSUER),
                environment.get(EnvironmentVariable.DIRECTORY_CLIENT_ID),
                environment.get(EnvironmentVariable.DIRECTORY_SECRET))));
  }

  /** Where the company's directory must send people back. */
  public String directoryRedirect() {
    return settings.issuer() + "/broker/" + DIRECTORY + "/endpoint";
  }

  public void apply() throws IOException {
    var keycloak = new KeycloakAdmin(settings);
    var client = (ObjectNode) keycloak.get("/clients?clientId=gridpanel").get(0);
    client.put("secret", settings.clientSecret()).set("redirectUris", Json.tree(redirects()));
    keycloak.send("PUT", "/clients/" + client.path("id").asText(), client);
    translateProfile(keycloak);
    var realm = (ObjectNode) keycloak.get("");
    if (settings.isProduction()) {
      guard(keycloak);
      realm.put("registrationFlow", INVITED).put("passwordPolicy", PASSWORDS);
      // Stored events hold the links of invitations.
      realm.put("eventsEnabled", false).putArray("eventsListeners").add(SignInLog.ID);
      keycloak.send("DELETE", "/events", Map.of());
    }
    keycloak.send("PUT", "", realm.setAll(values()));
    connectDirectory(keycloak);
  }

  /** The first release's realm has these words in English alone. */
  private static void translateProfile(KeycloakAdmin keycloak) throws IOException {
    String profile =
        Json.write(keycloak.get("/users/profile"))
            .replace("\"Your name\"", "\"${yourName}\"")
            .replace("\"As your coordinator knows you.\"", "\"${yourNameHint}\"")
            .replace("\"Username\"", "\"${username}\"");
    keycloak.send("PUT", "/users/profile", Json.mapper().readTree(profile));
  }

  private static void guard(KeycloakAdmin keycloak) throws IOException {
    String flows = "/authentication/flows";
    if (!keycloak.get(flows).findValuesAsText("alias").contains(INVITED)) {
      keycloak.send("POST", flows + "/registration/copy", Map.of("newName", INVITED));
    }
    String steps = flows + "/" + INVITED + "/executions";
    if (!keycloak.get(steps).findValuesAsText("providerId").contains(InvitationStep.ID)) {
      keycloak.send(
          "POST", steps + "/execution", Map.of("provider", InvitationStep.ID, "priority", 1));
    }
    if (!keycloak
        .get("/authentication/required-actions")
        .findValuesAsText("providerId")
        .contains(SecondFactor.ID)) {
      keycloak.send(
          "POST",
          "/authentication/register-required-action",
          Map.of("providerId", SecondFactor.ID, "name", "GridPanel second factor"));
    }
  }

  /** One that is no longer set is turned off, not deleted, so that its accounts keep their ties. */
  private void connectDirectory(KeycloakAdmin keycloak) throws IOException {
    String all = "/identity-provider/instances";
    String own = all + "/" + DIRECTORY;
    boolean known = keycloak.get(all).findValuesAsText("alias").contains(DIRECTORY);
    boolean wanted = environment.has(EnvironmentVariable.DIRECTORY_ISSUER);
    if (!known && !wanted) {
      return;
    }
    ObjectNode provider =
        known
            ? (ObjectNode) keycloak.get(own)
            : Json.mapper()
                .createObjectNode()
                .put("alias", DIRECTORY)
                .put("providerId", "oidc")
                .put("displayName", "Company account");
    if (wanted) {
      provider
          .withObject("/config")
          .<ObjectNode>setAll(discover(keycloak))
          .put("clientId", environment.get(EnvironmentVariable.DIRECTORY_CLIENT_ID))
          .put("clientSecret", environment.get(EnvironmentVariable.DIRECTORY_SECRET))
          .put("clientAuthMethod", "client_secret_post")
          .put("defaultScope", "openid profile")
          .put("passMaxAge", "true")
          .put("pkceEnabled", "true")
          .put("pkceMethod", "S256");
    }
    keycloak.send(known ? "PUT" : "POST", known ? own : all, provider.put("enabled", wanted));
  }

  private ObjectNode discover(KeycloakAdmin keycloak) throws IOException {
    String address =
        environment.get(EnvironmentVariable.DIRECTORY_ISSUER).replaceFirst("/+$", "")
            + "/.well-known/openid-configuration";
    try {
      return (ObjectNode)
          keycloak.post(
              "/identity-provider/import-config", Map.of("providerId", "oidc", "fromUrl", address));
    } catch (Refusal refused) {
      throw Refusal.conflict(
          EnvironmentVariable.DIRECTORY_ISSUER
              + ": Keycloak cannot read "
              + address
              + ". Its log has the cause.");
    }
  }
}
