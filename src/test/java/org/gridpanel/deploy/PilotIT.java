package org.gridpanel.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.backup.Pilot;
import org.gridpanel.app.launcher.Backups;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.InstallationSettings;
import org.gridpanel.app.launcher.Keycloak;
import org.gridpanel.app.launcher.Restore;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first release's demo, restored into production. */
@Tag("postgresql")
class PilotIT {
  private static final Path BACKUP = Installation.FIRST_RELEASE.resolve("backup.zip");

  @TempDir Path directory;
  private Node node;

  @BeforeEach
  void prepare() throws IOException {
    Map<String, String> variables = new HashMap<>(Installation.get().postgres().newDatabase());
    variables.put("GRIDPANEL_MODE", "production");
    variables.put("GRIDPANEL_URL", "https://localhost");
    node = new Node(directory.resolve("data"), variables);
  }

  @Test
  void itsStudiesMoveOnPurposeAndItsSharedPasswordAndRolesDoNot() throws Exception {
    assertThatThrownBy(() -> restore().from(BACKUP)).hasMessageContaining("add --pilot");

    restore().ofPilot(true).from(BACKUP);

    assertThat(node.sql("select 1 from study")).hasSizeGreaterThan(8);
    assertThat(node.sql("select 1 from installation_role")).isEmpty();
    assertThat(new Keycloak(node.settings()).accounts())
        .hasSize(8)
        .noneMatch(account -> account.has("credentials") || account.has("realmRoles"));
    assertThatThrownBy(
            () -> new Backups(node.data(), node.environment()).write(directory.resolve("b")))
        .hasMessageContaining("gridpanel backup-key");
    assertThatThrownBy(() -> new Node(directory.resolve("other"), node.variables()).up())
        .hasMessageContaining("in another data directory");
  }

  @Test
  void itsPeopleKeepTheirAccountsAndChooseANewPassword() {
    JsonNode person =
        Json.tree(
            List.of(Map.of("id", "7", "username", "planner", "credentials", List.of("hash"))));

    JsonNode moved = Pilot.accounts(person, InstallationSettings.DEMO_ACCOUNTS).get(0);

    assertThat(moved.at("/credentials/0").asText()).isEqualTo("hash");
    assertThat(moved.at("/requiredActions/0").asText()).isEqualTo("UPDATE_PASSWORD");
  }

  @Test
  void thoseFromTheCompanysDirectoryGetNoPassword() {
    JsonNode person =
        Json.tree(List.of(Map.of("id", "7", "username", "planner", "credentials", List.of())));

    assertThat(Pilot.accounts(person, InstallationSettings.DEMO_ACCOUNTS)).isEqualTo(person);
  }

  @Test
  void aRestoreThatBrokeOffAfterItsRowsCanBeRunAgainButNoOtherTakesThem() throws Exception {
    // A dead link where the keys' directory should be stops it after the commit.
    Path keys = Files.createSymbolicLink(directory.resolve("keys"), directory.resolve("nowhere"));
    Map<String, String> variables = new HashMap<>(node.variables());
    variables.put("GRIDPANEL_KEYS", keys.toString());
    node = new Node(node.data().root(), variables);
    assertThatThrownBy(() -> restore().ofPilot(true).from(BACKUP)).isInstanceOf(Refusal.class);
    assertThatThrownBy(node::up).hasMessageContaining("interrupted");
    Files.delete(keys);

    var other = new Restore(DataDirectory.at(directory.resolve("other")), node.environment());
    assertThatThrownBy(() -> other.ofPilot(true).from(BACKUP)).hasMessageContaining("is in use");
    restore().ofPilot(true).from(BACKUP);

    assertThat(node.sql("select 1 from study")).hasSizeGreaterThan(8);
    assertThat(keys.resolve("signing-key.json")).exists();
  }

  private Restore restore() {
    return new Restore(node.data(), node.environment());
  }
}
