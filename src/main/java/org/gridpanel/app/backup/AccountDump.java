package org.gridpanel.app.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.core.json.Json;

/** Reads a realm's accounts from Keycloak's own tables, in the form of a realm import's "users". */
public final class AccountDump {
  private static final String OF_REALM =
      " join realm r on r.id = u.realm_id where r.name = ? and"
          + " u.service_account_client_link is null";

  private interface RowReader {
    void read(ObjectNode account, ResultSet row) throws SQLException;
  }

  private final Connection keycloak;
  private final String realm;
  private final Map<String, ObjectNode> accounts = new TreeMap<>();

  private AccountDump(Connection keycloak, String realm) {
    this.keycloak = keycloak;
    this.realm = realm;
  }

  public static JsonNode read(Connection keycloak, String realm) throws SQLException {
    keycloak.setAutoCommit(false);
    keycloak.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
    var dump = new AccountDump(keycloak, realm);
    dump.each("u.*", "", AccountDump::describe);
    dump.each(
        "c.type, c.user_label, c.secret_data, c.credential_data",
        "join credential c on c.user_id = u.id",
        (account, row) ->
            account
                .withArray("credentials")
                .addObject()
                .put("type", row.getString("type"))
                .put("userLabel", row.getString("user_label"))
                .put("secretData", row.getString("secret_data"))
                .put("credentialData", row.getString("credential_data")));
    dump.each(
        "k.name",
        "join user_role_mapping m on m.user_id = u.id join keycloak_role k on k.id ="
            + " m.role_id and not k.client_role",
        (account, row) -> account.withArray("realmRoles").add(row.getString("name")));
    dump.each(
        "a.required_action",
        "join user_required_action a on a.user_id = u.id",
        (account, row) ->
            account.withArray("requiredActions").add(row.getString("required_action")));
    dump.each(
        "f.identity_provider, f.federated_user_id, f.federated_username",
        "join federated_identity f on f.user_id = u.id",
        (account, row) ->
            account
                .withArray("federatedIdentities")
                .addObject()
                .put("identityProvider", row.getString("identity_provider"))
                .put("userId", row.getString("federated_user_id"))
                .put("userName", row.getString("federated_username")));
    return Json.tree(dump.accounts.values());
  }

  private static void describe(ObjectNode account, ResultSet row) throws SQLException {
    account
        .put("username", row.getString("username"))
        .put("firstName", row.getString("first_name"))
        .put("lastName", row.getString("last_name"))
        .put("email", row.getString("email"))
        .put("emailVerified", row.getBoolean("email_verified"))
        .put("enabled", row.getBoolean("enabled"));
  }

  private void each(String columns, String joins, RowReader reader) throws SQLException {
    try (PreparedStatement query =
        keycloak.prepareStatement(
            "select u.id, " + columns + " from user_entity u " + joins + OF_REALM)) {
      query.setString(1, realm);
      ResultSet row = query.executeQuery();
      while (row.next()) {
        reader.read(
            accounts.computeIfAbsent(
                row.getString(1), id -> Json.mapper().createObjectNode().put("id", id)),
            row);
      }
    }
  }
}
