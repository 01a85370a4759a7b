package org.gridpanel.app.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.gridpanel.app.launcher.database.Database;
import org.gridpanel.app.launcher.database.H2;

/** Where the bundled Keycloak keeps its accounts: in a file of H2, or in a schema of PostgreSQL. */
record KeycloakStore(InstallationSettings settings, boolean embedded) {
  /** With WildFly's 40, it stays under PostgreSQL's usual 100. */
  private static final String MOST_CONNECTIONS = "10";

  boolean exists() throws SQLException {
    return embedded
        ? Files.exists(H2.file(file()))
        : postgres().finds("select 1 from pg_namespace where nspname = ?", schema());
  }

  /** Keycloak must not be running. */
  void prepare() throws IOException, SQLException {
    if (embedded) {
      H2.forgetHolder(file());
    } else {
      postgres().run("create schema if not exists " + schema());
    }
  }

  void discard() throws IOException, SQLException {
    if (embedded) {
      FileTrees.delete(file().resolveSibling(""));
    } else {
      postgres().run("drop schema if exists " + schema() + " cascade");
    }
  }

  Connection connect() throws SQLException {
    if (embedded) {
      return DriverManager.getConnection(H2.url(file()), "", "");
    }
    Connection connection = postgres().connect();
    connection.setSchema(schema());
    return connection;
  }

  /** What Keycloak needs to know of it. */
  Map<String, String> variables() {
    return embedded
        ? Map.of("KC_DB_URL_PROPERTIES", H2.OPTIONS)
        : Map.of(
            "KC_DB_URL", postgres().url(),
            "KC_DB_USERNAME", postgres().user(),
            "KC_DB_PASSWORD", postgres().password(),
            "KC_DB_SCHEMA", schema(),
            "KC_DB_POOL_MAX_SIZE", MOST_CONNECTIONS);
  }

  private Database postgres() {
    return Database.of(settings);
  }

  /** By the installation, so that a new data directory cannot take or drop another's accounts. */
  private String schema() {
    return "keycloak_" + settings.id();
  }

  private Path file() {
    return settings.data().keycloak().resolve("data/h2/keycloakdb");
  }
}
