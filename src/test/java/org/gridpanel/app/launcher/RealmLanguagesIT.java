package org.gridpanel.app.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.Installation;
import org.junit.jupiter.api.Test;

class RealmLanguagesIT {
  @Test
  void theFirstReleasesRealmGainsTheLanguages() throws IOException {
    var admin = new KeycloakAdmin(Installation.get().node().settings());
    admin.send(
        "PUT",
        "",
        ((ObjectNode) admin.get(""))
            .put("internationalizationEnabled", false)
            .set("supportedLocales", Json.tree(List.of())));
    String profile = Json.write(admin.get("/users/profile")).replace("${yourName}", "Your name");
    admin.send("PUT", "/users/profile", Json.read(profile, JsonNode.class));
    assertThat(admin.get("/users/profile").toString()).contains("Your name");

    admin.offerLanguages();

    JsonNode realm = admin.get("");
    assertThat(realm.path("internationalizationEnabled").asBoolean()).isTrue();
    assertThat(realm.path("supportedLocales").toString()).contains("de", "es", "fr");
    assertThat(realm.path("bruteForceProtected").asBoolean()).isTrue();
    assertThat(admin.get("/users/profile").toString())
        .contains("${yourName}")
        .doesNotContain("Your name");
  }
}
