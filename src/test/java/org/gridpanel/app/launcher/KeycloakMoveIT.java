package org.gridpanel.app.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Map;
import java.util.UUID;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.Postgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;

/** The first release kept the accounts in a file, even beside PostgreSQL. */
@DisabledIf(
    value = "org.gridpanel.harness.Postgres#isExcused",
    disabledReason = "It needs PostgreSQL (Debian: apt install postgresql).")
class KeycloakMoveIT {
  @Test
  void theAccountsAndTheConsolesChangesMoveToPostgresql() throws Exception {
    InstallationSettings before = Installation.get().node().settings();
    assumeTrue(before.embedsDatabase(), "It needs the embedded installation.");
    String name = "${GRIDPANEL_CLIENT_SECRET}";
    new KeycloakAdmin(before)
        .send("POST", "/clients", Map.of("clientId", "script-" + UUID.randomUUID(), "name", name));
    var postgres = new Postgres();
    try (var node = new Node(Installation.newDirectory(), postgres.newDatabase())) {
      copy(before, node.data());
      InstallationSettings after = node.settings().on(Installation.freePorts());
      after.save();
      var keycloak = new Keycloak(after);
      Checkout checkout = Checkout.current();

      keycloak.start(
          new ServerCache(
              ServerCache.location(checkout, node.environment()),
              checkout,
              new PrintWriter(System.err, true, StandardCharsets.UTF_8)),
          checkout);
      keycloak.awaitReady();

      assertThat(keycloak.token("expert1")).isNotEmpty();
      assertThat(keycloak.accounts().findValuesAsText("id"))
          .isEqualTo(new Keycloak(before).accounts().findValuesAsText("id"));
      assertThat(new KeycloakAdmin(after).get("/clients").findValuesAsText("name")).contains(name);
      assertThat(new KeycloakStore(after, false).exists()).isTrue();
      assertThat(new KeycloakStore(after, true).exists()).isFalse();
    } finally {
      postgres.discard();
    }
  }

  private static void copy(InstallationSettings from, DataDirectory to) throws Exception {
    to.createFolders();
    Files.writeString(
        to.settingsFile(), Files.readString(from.data().settingsFile()) + "database=postgresql\n");
    Path zip = to.root().resolve("accounts.zip");
    try (Connection accounts = new KeycloakStore(from, true).connect()) {
      accounts.createStatement().execute("backup to '" + zip + "'");
    }
    FileTrees.unzip(zip, Files.createDirectories(to.keycloak().resolve("data/h2")));
  }
}
