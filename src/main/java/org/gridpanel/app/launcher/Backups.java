package org.gridpanel.app.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;
import org.gridpanel.app.backup.BackupKey;
import org.gridpanel.app.backup.BackupReader;
import org.gridpanel.app.backup.BackupWriter;
import org.gridpanel.app.launcher.database.Database;
import org.gridpanel.app.launcher.database.H2;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.database.FullDisk;

/** Copies a whole installation into one file, which {@link Restore} reads. */
public final class Backups {
  static final String NO_KEY =
      "Production encrypts its backups, and has no key for them yet."
          + " Make one with: gridpanel backup-key FILE";

  private final DataDirectory data;
  private final Environment environment;

  public Backups(DataDirectory data, Environment environment) {
    this.data = data;
    this.environment = environment;
  }

  /** Works whether or not the servers run. Gives each table's number of rows. */
  public Map<String, Long> write(Path given) throws IOException {
    InstallationSettings settings = InstallationSettings.read(data, environment);
    if (lackKey(settings)) {
      throw Refusal.conflict("No backup was made. " + NO_KEY);
    }
    Path file = inDirectory(given);
    if (Files.exists(file)
        && !(Files.isRegularFile(file) && Files.size(file) == 0)
        && !BackupReader.isBackup(file)
        && !BackupKey.isEncrypted(file)) {
      throw Refusal.conflict(file + " exists and is no backup, so it stays. Name another file.");
    }
    // Whatever the next backup is called, it takes the place of a draft that a killed one left.
    Path draft = file.resolveSibling(".gridpanel-" + settings.id() + FileTrees.DRAFT);
    Map<String, Long> rows = new TreeMap<>();
    try {
      FileTrees.locked(
          data.lockFile(),
          () -> FileTrees.writePrivately(file, draft, out -> rows.putAll(copy(settings, out))));
    } catch (IOException e) {
      if (!FullDisk.caused(e)) {
        throw e;
      }
      Path place = FullDisk.holds(data.root()) ? data.root() : file;
      throw Refusal.conflict("No backup was made. The disk of " + place + " is full.");
    }
    return rows;
  }

  /** Writes a new key to the file, and says whether it takes the place of an earlier one. */
  public boolean makeKey(Path given) throws IOException {
    Path keys = InstallationSettings.read(data, environment).keys();
    Path file = inDirectory(given);
    if (file.startsWith(data.root()) || file.startsWith(keys.toRealPath())) {
      throw Refusal.invalid(
          "The key must be kept apart. Name a file outside " + data.root() + " and its keys.");
    }
    if (Files.exists(file)) {
      throw Refusal.conflict(file + " exists, so it stays. Name another file.");
    }
    boolean replaces = areEncrypted();
    BackupKey key = BackupKey.generate();
    FileTrees.writePrivately(file, key.fileText());
    FileTrees.writePrivately(BackupKey.recipientIn(keys), key.publicHalf() + "\n");
    return replaces;
  }

  public boolean areEncrypted() throws IOException {
    return Files.exists(BackupKey.recipientIn(InstallationSettings.read(data, environment).keys()));
  }

  static boolean lackKey(InstallationSettings settings) {
    return settings.isProduction() && !Files.exists(BackupKey.recipientIn(settings.keys()));
  }

  private static Path inDirectory(Path given) throws IOException {
    Path directory = given.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(directory)) {
      throw Refusal.notFound("There is no directory " + directory + ".");
    }
    return directory.toRealPath().resolve(given.getFileName());
  }

  private Map<String, Long> copy(InstallationSettings settings, OutputStream out)
      throws IOException {
    Database database = Database.of(settings);
    if (!new WildFly(settings).process().isRunning()) {
      H2.forgetHolder(settings.data().database());
    }
    try (Connection connection = database.connect()) {
      String schema =
          database
              .version()
              .orElseThrow(
                  () -> Refusal.conflict("The database is empty, so there is nothing to back up."));
      var backup =
          new BackupWriter(
              areEncrypted()
                  ? BackupKey.encrypt(out, BackupKey.recipientIn(settings.keys()))
                  : out);
      Map<String, Long> rows = backup.tables(connection);
      backup.accounts(new Keycloak(settings).accounts());
      backup.keys(settings.keys());
      backup.finish(schema, settings.hasDemo() ? settings.demoPassword() : "");
      return rows;
    } catch (SQLException e) {
      throw Refusal.conflict(
          "No backup was made. "
              + (FullDisk.caused(e) ? "The disk of the database is full." : e.getMessage()));
    }
  }
}
