package org.gridpanel.app.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gridpanel.app.launcher.provider.DirectoryOnly.DIRECTORY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Map;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;

/** The administration of the bundled Keycloak's realm, from this machine. */
public final class KeycloakAdmin {
  private final InstallationSettings settings;
  private final String server;

  public KeycloakAdmin(InstallationSettings settings) {
    if (!settings.bundlesKeycloak()) {
      throw Refusal.conflict(
          "The accounts are kept by " + settings.issuer() + ". Ask its administrator.");
    }
    new Keycloak(settings).requireRunning();
    this.settings = settings;
    this.server = settings.local(settings.ports().keycloak());
  }

  /** The subject of the account's tokens. */
  public String idOf(String username) throws IOException {
    JsonNode found =
        get("/users?exact=true&username=" + URLEncoder.encode(username.strip(), UTF_8));
    if (username.isBlank() || found.size() != 1) {
      throw Refusal.notFound("There is no account with the username \"" + username + "\".");
    }
    return found.get(0).path("id").asText();
  }

  /** Whether the account signs in through the company's directory, and that is turned on. */
  public boolean isOfDirectory(String id) throws IOException {
    return get("/users/" + id + "/federated-identity")
            .findValuesAsText("identityProvider")
            .contains(DIRECTORY)
        && get("/identity-provider/instances/" + DIRECTORY).path("enabled").asBoolean();
  }

  /** Also lifts a lock after wrong passwords, and ends the account's sign-ins. */
  public void setTemporaryPassword(String id, String password) throws IOException {
    send(
        "PUT",
        "/users/" + id + "/reset-password",
        Map.of("type", "password", "value", password, "temporary", true));
    call("DELETE", "/attack-detection/brute-force/users/" + id, "");
    send("POST", "/users/" + id + "/logout", Map.of());
  }

  /** Also ends the account's sign-ins. */
  public void disable(String id) throws IOException {
    send("PUT", "/users/" + id, ((ObjectNode) get("/users/" + id)).put("enabled", false));
    send("POST", "/users/" + id + "/logout", Map.of());
  }

  public void delete(String id) throws IOException {
    call("DELETE", "/users/" + id, "");
  }

  /** For a lost phone. Whoever needs one sets it up again on signing in. */
  public void removeSecondFactor(String id) throws IOException {
    for (JsonNode credential : get("/users/" + id + "/credentials")) {
      if (credential.path("type").asText().equals("otp")) {
        call("DELETE", "/users/" + id + "/credentials/" + credential.path("id").asText(), "");
      }
    }
  }

  /** The path goes on from the realm's. */
  public JsonNode get(String path) throws IOException {
    return call("GET", path, "").json();
  }

  public void send(String method, String path, Object body) throws IOException {
    call(method, path, Json.write(body));
  }

  public JsonNode post(String path, Object body) throws IOException {
    return call("POST", path, Json.write(body)).json();
  }

  private Http.Reply call(String method, String path, String body) throws IOException {
    Map<String, String> headers =
        Map.of("Authorization", "Bearer " + token(), "Content-Type", "application/json");
    Http.Reply reply =
        Http.send(method, server + "/admin/realms/" + settings.realm() + path, headers, body);
    if (!reply.isOk()) {
      throw Refusal.conflict("Keycloak refused with " + reply.status() + ": " + reply.body());
    }
    return reply;
  }

  private String token() throws IOException {
    Http.Reply reply =
        Http.postForm(
            server + "/realms/master/protocol/openid-connect/token",
            Map.of(
                "grant_type",
                "password",
                "client_id",
                "admin-cli",
                "username",
                "admin",
                "password",
                settings.keycloakAdminPassword()));
    if (!reply.isOk()) {
      throw Refusal.conflict(
          "Keycloak does not take the keycloak.admin.password of "
              + settings.data().settingsFile()
              + ". If it was changed in the console, change it there too.");
    }
    return reply.json().path("access_token").asText();
  }
}
