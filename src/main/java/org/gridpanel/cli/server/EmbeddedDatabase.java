package org.gridpanel.cli.server;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;

/** H2, in a file of the data directory. */
final class EmbeddedDatabase extends Database {
  private final Settings settings;
  private final Path live;

  EmbeddedDatabase(Settings settings) {
    this.settings = settings;
    this.live = settings.data().database();
  }

  @Override
  String url() {
    return H2.url(live);
  }

  @Override
  String user() {
    return "gridpanel";
  }

  @Override
  String password() {
    return settings.embeddedDatabasePassword();
  }

  @Override
  String driver() {
    return "h2";
  }

  /** H2 cannot roll back a change of schema, so a copy is migrated and then takes its place. */
  @Override
  void migrate(String location, MigrationVersion target) throws IOException {
    Path draft = live.resolveSibling("migrating");
    H2.forgetHolder(live);
    H2.forgetHolder(draft);
    try {
      Files.deleteIfExists(H2.file(draft));
      if (Files.exists(H2.file(live))) {
        if (flyway(url(), location, target).validateWithResult().validationSuccessful) {
          return;
        }
        Files.copy(H2.file(live), H2.file(draft));
      }
      flyway(H2.url(draft), location, target).migrate();
      Files.move(H2.file(draft), H2.file(live), ATOMIC_MOVE);
    } catch (FlywayException e) {
      throw notMigrated(H2.file(live), e);
    } finally {
      Files.deleteIfExists(H2.file(draft));
    }
  }

  /** Writing each commit at once leaves much dead space in the file. WildFly must have stopped. */
  void compact() throws IOException, SQLException {
    if (Files.exists(H2.file(live))) {
      H2.forgetHolder(live);
      try (Connection connection = connect();
          Statement statement = connection.createStatement()) {
        statement.execute("SHUTDOWN COMPACT");
      }
    }
  }
}
