package org.gridpanel.app.launcher.database;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.gridpanel.app.launcher.InstallationSettings;

/** H2, in a file of the data directory. */
public final class EmbeddedDatabase extends Database {
  private final InstallationSettings settings;
  private final Path live;

  public EmbeddedDatabase(InstallationSettings settings) {
    this.settings = settings;
    this.live = settings.data().database();
  }

  @Override
  public String url() {
    return H2.syncedUrl(live);
  }

  @Override
  public String user() {
    return "gridpanel";
  }

  @Override
  public String password() {
    return settings.embeddedDatabasePassword();
  }

  @Override
  public String driver() {
    return "synced-h2";
  }

  /** H2 cannot roll back a change of schema, so a copy is migrated and then takes its place. */
  @Override
  public void migrate(String location, MigrationVersion target) throws IOException {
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
      flyway(H2.syncedUrl(draft), location, target).migrate();
      Files.move(H2.file(draft), H2.file(live), ATOMIC_MOVE);
    } catch (FlywayException e) {
      throw notMigrated(H2.file(live), e);
    } finally {
      Files.deleteIfExists(H2.file(draft));
    }
  }

  /** Gives all dead space back to the disk. WildFly must have stopped. */
  public void compact() throws IOException, SQLException {
    if (Files.exists(H2.file(live))) {
      H2.forgetHolder(live);
      try (Connection connection = connect();
          Statement statement = connection.createStatement()) {
        statement.execute("SHUTDOWN COMPACT");
      }
    }
  }
}
