package org.gridpanel.cli.server;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.gridpanel.refusal.Refusal;

/** The embedded database, at the times when WildFly does not have it open. */
final class Database {
  /** Held in a field, since the logging system forgets the level of a logger that nobody holds. */
  private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

  private final Settings settings;
  private final Path live;

  Database(Settings settings) {
    this.settings = settings;
    this.live = settings.data().database();
  }

  /** H2 cannot roll back a change of schema, so a copy is migrated and then takes its place. */
  void migrate(String location) throws IOException {
    FLYWAY_LOG.setLevel(Level.OFF);
    Path draft = live.resolveSibling("migrating");
    try {
      Files.deleteIfExists(file(draft));
      if (Files.exists(file(live))) {
        Flyway current = flyway(live, location);
        if (current.validateWithResult().validationSuccessful) {
          return;
        }
        Files.copy(file(live), file(draft));
      }
      flyway(draft, location).migrate();
      Files.move(file(draft), file(live), ATOMIC_MOVE);
    } catch (FlywayException e) {
      throw Refusal.conflict(
          "The database %s could not be brought up to date, and is as it was.\n%s"
              .formatted(file(live), e.getMessage()));
    } finally {
      Files.deleteIfExists(file(draft));
    }
  }

  /** Writing each commit at once leaves much dead space in the file. */
  void compact() throws SQLException {
    if (Files.exists(file(live))) {
      try (Connection connection =
              DriverManager.getConnection(
                  Settings.databaseUrl(live), Settings.DATABASE_USER, settings.databasePassword());
          Statement statement = connection.createStatement()) {
        statement.execute("SHUTDOWN COMPACT");
      }
    }
  }

  private Flyway flyway(Path database, String location) {
    return Flyway.configure()
        .loggers("org.flywaydb.core.internal.logging.javautil.JavaUtilLogCreator")
        .dataSource(
            Settings.databaseUrl(database), Settings.DATABASE_USER, settings.databasePassword())
        .locations(location)
        // By default, a database from a later version of GridPanel would pass unnoticed.
        .ignoreMigrationPatterns(new String[0])
        .load();
  }

  private static Path file(Path database) {
    return Path.of(database + ".mv.db");
  }
}
