package org.gridpanel.app.launcher.database;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.gridpanel.app.launcher.InstallationSettings;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.database.FullDisk;

/** An installation's database, as the command line reaches it. */
public abstract sealed class Database permits EmbeddedDatabase, PostgresDatabase {
  public static final String MIGRATIONS = "classpath:db/migration";

  /** Held in a field, since the logging system forgets the level of a logger that nobody holds. */
  private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

  public static Database of(InstallationSettings settings) {
    return settings.embedsDatabase()
        ? new EmbeddedDatabase(settings)
        : new PostgresDatabase(settings.environment());
  }

  /** Works beside a running server too. */
  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url(), user(), password());
  }

  public abstract String url();

  public abstract String user();

  public abstract String password();

  /** The driver's name in config/wildfly.cli. */
  public abstract String driver();

  /** Brings the schema up to this version, or changes nothing. WildFly must not be running. */
  public abstract void migrate(String location, MigrationVersion target) throws IOException;

  public final void migrate(String location) throws IOException {
    migrate(location, MigrationVersion.LATEST);
  }

  /** The version of the schema, or empty where there is none yet. */
  public final Optional<String> version() {
    return Optional.ofNullable(flyway(url(), MIGRATIONS, MigrationVersion.LATEST).info().current())
        .map(migration -> migration.getVersion().getVersion());
  }

  /** Whether this release has the migration of that version. */
  public final boolean knows(String version) {
    return Stream.of(flyway(url(), MIGRATIONS, MigrationVersion.LATEST).info().all())
        .anyMatch(
            migration ->
                migration.getState().isResolved()
                    && migration.getVersion().getVersion().equals(version));
  }

  /** Whether the query finds a row. */
  public final boolean finds(String query, Object... parameters) throws SQLException {
    return !run(query, parameters).isEmpty();
  }

  /** Runs a statement, and gives the rows that it finds with each cell as text. */
  public final List<List<String>> run(String sql, Object... parameters) throws SQLException {
    try (Connection connection = connect();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < parameters.length; i++) {
        statement.setObject(i + 1, parameters[i]);
      }
      List<List<String>> rows = new ArrayList<>();
      ResultSet found = statement.execute() ? statement.getResultSet() : null;
      while (found != null && found.next()) {
        List<String> cells = new ArrayList<>();
        for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
          cells.add(found.getString(i));
        }
        rows.add(cells);
      }
      return rows;
    }
  }

  final Flyway flyway(String url, String location, MigrationVersion target) {
    FLYWAY_LOG.setLevel(Level.OFF);
    return Flyway.configure()
        .loggers("org.flywaydb.core.internal.logging.javautil.JavaUtilLogCreator")
        .dataSource(url, user(), password())
        .locations(location.split(",", -1))
        .target(target)
        .group(true)
        // By default, a database from a later version of GridPanel would pass unnoticed.
        .ignoreMigrationPatterns(new String[0])
        .load();
  }

  static Refusal notMigrated(Object name, FlywayException cause) {
    return Refusal.conflict(
        "The database %s could not be brought up to date, and is as it was.\n%s"
            .formatted(name, FullDisk.caused(cause) ? "Its disk is full." : cause.getMessage()));
  }
}
