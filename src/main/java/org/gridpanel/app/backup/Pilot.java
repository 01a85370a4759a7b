package org.gridpanel.app.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.gridpanel.core.json.Sha256;

/** What changes when a demo that people have worked in becomes production. */
public final class Pilot {
  private Pilot() {}

  /**
   * The demo's accounts keep their seats, but lose the shared password and their roles. Others who
   * have a password choose one again, since a demo takes any.
   */
  public static JsonNode accounts(JsonNode accounts, List<String> demoAccounts) {
    JsonNode moved = accounts.deepCopy();
    for (JsonNode each : moved) {
      var account = (ObjectNode) each;
      if (demoAccounts.contains(account.path("username").asText())) {
        account.remove(List.of("credentials", "realmRoles"));
      } else if (!account.path("credentials").isEmpty()
          && !account.withArray("requiredActions").toString().contains("UPDATE_PASSWORD")) {
        account.withArray("requiredActions").add("UPDATE_PASSWORD");
      }
    }
    return moved;
  }

  /** Takes back the role that the demo gave itself, and all that was given to its accounts. */
  public static void dropDemoRoles(
      Connection database, JsonNode accounts, List<String> demoAccounts) throws SQLException {
    try (PreparedStatement delete =
        database.prepareStatement(
            "delete from installation_role where invitation = ? or person = ?")) {
      delete.setString(1, Sha256.of("demo"));
      for (JsonNode account : accounts) {
        if (demoAccounts.contains(account.path("username").asText())) {
          delete.setString(2, account.path("id").asText());
          delete.execute();
        }
      }
    }
  }
}
