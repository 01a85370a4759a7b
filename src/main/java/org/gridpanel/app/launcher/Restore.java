package org.gridpanel.app.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.gridpanel.app.backup.BackupKey;
import org.gridpanel.app.backup.BackupManifest;
import org.gridpanel.app.backup.BackupReader;
import org.gridpanel.app.backup.Pilot;
import org.gridpanel.app.launcher.database.Database;
import org.gridpanel.app.launcher.database.PostgresDatabase;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.database.FullDisk;
import org.jspecify.annotations.Nullable;

/**
 * Makes a new installation from a backup. While it works a note lies in the data directory, so that
 * one which was killed is neither started nor mistaken for somebody's data.
 */
public final class Restore {
  private final DataDirectory data;
  private final Environment environment;
  private @Nullable Path key;
  private boolean pilot;

  public Restore(DataDirectory data, Environment environment) {
    this.data = data;
    this.environment = environment;
  }

  /** The file with the key of an encrypted backup. */
  public Restore withKey(@Nullable Path keyFile) {
    key = keyFile;
    return this;
  }

  /** Lets a demo's backup into production. */
  public Restore ofPilot(boolean wanted) {
    pilot = wanted;
    return this;
  }

  /** Leaves the directory empty again if it fails. */
  public BackupManifest from(Path file) throws IOException {
    EnvironmentCheck.require(environment);
    Path note = data.restoreNote();
    if (!Files.exists(note) && !FileTrees.isEmpty(data.root())) {
      throw Refusal.conflict(
          data.root()
              + " is not empty. Give --data a new directory, so that nothing is overwritten.");
    }
    if (key == null && BackupKey.isEncrypted(file)) {
      throw Refusal.invalid(file + " is encrypted. Give the file of its key with --key.");
    }
    FileTrees.createPrivately(data.root());
    try (var held = FileChannel.open(note, CREATE, READ, WRITE)) {
      if (held.tryLock() == null) {
        throw Refusal.conflict("Another restore into " + data.root() + " is under way.");
      }
      return attempt(file, held);
    } catch (IOException | SQLException | FlywayException e) {
      throw Refusal.conflict(
          "Nothing was restored. "
              + (FullDisk.caused(e)
                  ? "The disk of " + data.root() + " or of the database is full."
                  : e.getMessage()));
    }
  }

  private BackupManifest attempt(Path file, FileChannel note) throws IOException, SQLException {
    String earlier = new String(Channels.newInputStream(note).readAllBytes(), UTF_8);
    boolean done = false;
    data.deleteInstallation();
    try (BackupReader backup = open(file)) {
      InstallationSettings settings = settingsFor(backup.manifest());
      String work =
          Sha256.of(backup.manifest().files() + environment.get(EnvironmentVariable.DB_URL));
      requireRoomForKeys(settings.keys(), backup.keys());
      data.createFolders();
      Database database = Database.of(settings);
      // The rows come in one transaction, so those that the same restore left are all there.
      boolean filled = work.equals(earlier) && isInUse(database);
      if (!filled) {
        prepare(database, backup.manifest().schema());
        note.write(UTF_8.encode(work), 0);
        note.force(true);
      }
      fill(settings, backup, filled);
      done = true;
      return backup.manifest();
    } finally {
      if (!done) {
        data.deleteInstallation();
      }
      // PostgreSQL may hold rows by now, which only this note tells from somebody else's.
      if (done || note.size() == 0 || !environment.has(EnvironmentVariable.DB_URL)) {
        Files.delete(data.restoreNote());
      }
    }
  }

  private BackupReader open(Path file) throws IOException {
    Path keyFile = key;
    if (keyFile == null || !BackupKey.isEncrypted(file)) {
      return BackupReader.open(file);
    }
    Path plain = data.run().resolve("backup.zip");
    FileTrees.createPrivately(data.run());
    try (OutputStream out = Files.newOutputStream(plain)) {
      BackupKey.decrypt(file, keyFile, out);
    }
    BackupReader backup = BackupReader.open(plain);
    // What is open stays readable, and no copy in the clear is left behind.
    Files.delete(plain);
    return backup;
  }

  private InstallationSettings settingsFor(BackupManifest manifest) {
    InstallationSettings settings = InstallationSettings.generate(data, environment);
    boolean ofDemo = !manifest.demoPassword().isEmpty();
    if (pilot && !(ofDemo && settings.isProduction())) {
      throw Refusal.invalid(
          "--pilot is for restoring a demo’s backup with GRIDPANEL_MODE=production.");
    }
    if (ofDemo && settings.isProduction() && !pilot) {
      throw Refusal.conflict(
          "This is a backup of a demo. To move its studies and accounts into production, and"
              + " lock the demo’s own accounts, add --pilot.");
    }
    return ofDemo && !pilot ? settings.withDemoPassword(manifest.demoPassword()) : settings;
  }

  /** An earlier attempt may have left the same keys. */
  private static void requireRoomForKeys(Path directory, Map<String, byte[]> keys)
      throws IOException {
    for (Path file : FileTrees.entries(directory)) {
      String name = file.getFileName().toString();
      if (!name.endsWith(FileTrees.DRAFT)
          && !(Files.isRegularFile(file)
              && Arrays.equals(keys.get(name), Files.readAllBytes(file)))) {
        throw Refusal.conflict(directory + " is not empty. Its keys would be overwritten.");
      }
    }
  }

  private void fill(InstallationSettings settings, BackupReader backup, boolean filled)
      throws IOException, SQLException {
    try (Connection connection = Database.of(settings).connect()) {
      connection.setAutoCommit(false);
      if (!filled) {
        backup.fill(connection);
      }
      if (pilot) {
        Pilot.dropDemoRoles(connection, backup.accounts(), InstallationSettings.DEMO_ACCOUNTS);
      }
      connection.commit();
    }
    FileTrees.createPrivately(settings.keys());
    for (Map.Entry<String, byte[]> each : backup.keys().entrySet()) {
      FileTrees.writePrivately(
          settings.keys().resolve(each.getKey()), out -> out.write(each.getValue()));
    }
    if (settings.bundlesKeycloak()) {
      new Keycloak(settings)
          .restore(
              pilot
                  ? Pilot.accounts(backup.accounts(), InstallationSettings.DEMO_ACCOUNTS)
                  : backup.accounts());
    }
    settings.save();
  }

  /** The next start takes the schema on from the backup's version. */
  private static void prepare(Database database, String schema) throws IOException, SQLException {
    if (database instanceof PostgresDatabase postgres) {
      postgres.requireFit();
    }
    if (!database.knows(schema)) {
      throw Refusal.invalid(
          "A later version of GridPanel made this backup. Restore it with that one.");
    }
    if (!database.version().orElse(schema).equals(schema) || isInUse(database)) {
      throw Refusal.conflict(
          "The database that "
              + EnvironmentVariable.DB_URL
              + " names is in use. Restore into an empty one.");
    }
    database.migrate(Database.MIGRATIONS, MigrationVersion.fromVersion(schema));
  }

  private static boolean isInUse(Database database) throws SQLException {
    return database.version().isPresent()
        && database.finds("select 1 from study_member union all select 1 from installation_role");
  }
}
