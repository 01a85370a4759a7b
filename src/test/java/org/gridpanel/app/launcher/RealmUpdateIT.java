package org.gridpanel.app.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.launcher.realm.RealmUpdate;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.PageSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RealmUpdateIT {
  @RegisterExtension final Browser browser = new Browser();
  private final InstallationSettings settings = Installation.get().node().settings();

  @Test
  void theFirstReleasesRealmGainsTheLanguagesAndTheIdleLimit() throws IOException {
    var admin = new KeycloakAdmin(settings);
    admin.send(
        "PUT",
        "",
        ((ObjectNode) admin.get(""))
            .put("internationalizationEnabled", false)
            .put("ssoSessionIdleTimeout", 28_800)
            .set("supportedLocales", Json.tree(List.of())));
    String profile = Json.write(admin.get("/users/profile")).replace("${yourName}", "Your name");
    admin.send("PUT", "/users/profile", Json.read(profile, JsonNode.class));
    assertThat(admin.get("/users/profile").toString()).contains("Your name");

    new RealmUpdate(settings).apply();

    JsonNode realm = admin.get("");
    assertThat(realm.path("internationalizationEnabled").asBoolean()).isTrue();
    assertThat(realm.path("supportedLocales").toString()).contains("de", "es", "fr");
    assertThat(realm.path("ssoSessionIdleTimeout").asInt()).isEqualTo(7200);
    assertThat(realm.path("bruteForceProtected").asBoolean()).isTrue();
    assertThat(admin.get("/users/profile").toString())
        .contains("${yourName}")
        .doesNotContain("Your name");
  }

  @Test
  void aWrongClientSecretStopsTheStartAndIsNamed() throws IOException {
    Map<String, String> variables = new HashMap<>(Installation.get().asOutsideKeycloak());
    IssuerCheck.requireClient(
        InstallationSettings.generate(settings.data(), new Environment(variables)));
    variables.put("GRIDPANEL_CLIENT_SECRET", "a-mistyped-client-secret");

    try (var node = new Node(Installation.newDirectory(), variables)) {
      assertThatThrownBy(node::up)
          .hasMessageContaining("GRIDPANEL_CLIENT_SECRET")
          .hasMessageNotContaining("mistyped");
      assertThat(node.find("WildFly")).isEmpty();
    }
  }

  @Test
  void staffSignInThroughASecondRealmThatStandsForTheCompanysDirectory() throws Exception {
    InstallationSettings connected =
        InstallationSettings.read(
            settings.data(),
            new Environment(
                Map.of(
                    "GRIDPANEL_DIRECTORY_ISSUER",
                    settings.keycloakAddress() + "/realms/company",
                    "GRIDPANEL_DIRECTORY_CLIENT_ID",
                    "panel",
                    "GRIDPANEL_DIRECTORY_SECRET",
                    "the directory's secret")));
    createCompany(new RealmUpdate(connected).directoryRedirect());
    try {
      new RealmUpdate(connected).apply();
      Page page = browser.open(Browser.Width.PHONE);
      page.navigate("/work/index.xhtml");
      Browser.screenshot(page, "sign-in-directory");
      page.getByText("Company account").click();
      page.waitForURL("**/realms/company/**");
      Browser.completeSignIn(page, "engineer");

      assertThat(page.url()).isEqualTo(settings.address() + "/work/index.xhtml");
      assertThat(new Keycloak(settings).accounts().findValues("federatedIdentities").toString())
          .contains("directory", "engineer");
    } finally {
      new RealmUpdate(settings).apply();
    }
    assertThat(
            new KeycloakAdmin(settings)
                .get("/identity-provider/instances/directory")
                .path("enabled")
                .asBoolean())
        .isFalse();
  }

  private void createCompany(String redirect) throws IOException {
    String token =
        PageSession.grant(
            settings.keycloakAddress() + "/realms/master",
            Map.of("client_id", "admin-cli"),
            "admin",
            settings.keycloakAdminPassword());
    Object client =
        Map.of(
            "clientId",
            "panel",
            "secret",
            "the directory's secret",
            "redirectUris",
            List.of(redirect));
    Object engineer =
        Map.of(
            "username",
            "engineer",
            "firstName",
            "Engineer",
            "lastName",
            "Invented",
            "email",
            "engineer@example.org",
            "enabled",
            true,
            "credentials",
            List.of(Map.of("type", "password", "value", settings.demoPassword())));
    Http.Reply reply =
        Http.send(
            "POST",
            settings.keycloakAddress() + "/admin/realms",
            Map.of("Authorization", "Bearer " + token, "Content-Type", "application/json"),
            Json.write(
                Map.of(
                    "realm",
                    "company",
                    "enabled",
                    true,
                    "loginTheme",
                    "gridpanel",
                    "clients",
                    List.of(client),
                    "users",
                    List.of(engineer))));
    assertThat(reply.status()).as(reply.body()).isIn(201, 409);
  }
}
