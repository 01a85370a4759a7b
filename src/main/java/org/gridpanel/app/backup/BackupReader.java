package org.gridpanel.app.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;

/** A backup, every byte of which was checked on opening. */
public final class BackupReader implements AutoCloseable {
  /** Hibernate counts the ids of a block down from the sequence's value. */
  private static final int ID_BLOCK = 50;

  private static final int LONGEST_MANIFEST = 1 << 20;

  private final Path file;
  private final ZipFile zip;
  private final BackupManifest manifest;

  private BackupReader(Path file, ZipFile zip) throws IOException {
    this.file = file;
    this.zip = zip;
    this.manifest = readManifest();
    for (Map.Entry<String, String> listed : manifest.files().entrySet()) {
      requireWhole(listed.getKey(), listed.getValue());
    }
  }

  public static BackupReader open(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw Refusal.notFound(file + ": There is no such file, or it cannot be read.");
    }
    if (!isBackup(file)) {
      throw Refusal.invalid(file + ": This is no backup of GridPanel, or it was cut short.");
    }
    var zip = new ZipFile(file.toFile());
    try {
      return new BackupReader(file, zip);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** By a first look only. */
  public static boolean isBackup(Path file) {
    try (var zip = new ZipFile(file.toFile())) {
      return zip.getEntry(BackupManifest.NAME) != null;
    } catch (IOException e) {
      return false;
    }
  }

  public BackupManifest manifest() {
    return manifest;
  }

  public JsonNode accounts() throws IOException {
    return Json.mapper().readTree(entry(BackupManifest.ACCOUNTS));
  }

  /** The files of the keys' directory, by name. */
  public Map<String, byte[]> keys() throws IOException {
    Map<String, byte[]> keys = new TreeMap<>();
    for (String name : manifest.files().keySet()) {
      if (name.matches(BackupManifest.KEYS + "[^/]+")) {
        keys.put(name.substring(BackupManifest.KEYS.length()), entry(name).readAllBytes());
      }
    }
    return keys;
  }

  /** Fills a database whose schema is at the backup's version, in the caller's transaction. */
  public void fill(Connection database) throws IOException, SQLException {

    long highest = 0;
    for (DatabaseTable table : DatabaseTable.all(database)) {
      highest =
          Math.max(
              highest,
              BackupRows.read(database, table, entry(BackupManifest.entryOf(table.name()))));
    }
    try (Statement statement = database.createStatement()) {
      for (String sequence : List.of("row_id", "ordered_id")) {
        statement.execute(
            "alter sequence " + sequence + " restart with " + (highest + ID_BLOCK + 1));
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private BackupManifest readManifest() {
    try (InputStream in = zip.getInputStream(zip.getEntry(BackupManifest.NAME))) {
      JsonNode json = Json.mapper().readTree(in.readNBytes(LONGEST_MANIFEST));
      if (json.path("format").asInt() > BackupManifest.FORMAT) {
        throw Refusal.invalid(
            file + ": A later version of GridPanel made this backup. Restore it with that one.");
      }
      return Json.mapper()
          .readerFor(BackupManifest.class)
          .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .readValue(json);
    } catch (IOException e) {
      throw damaged(BackupManifest.NAME);
    }
  }

  private void requireWhole(String name, String hash) {
    try (var in = new DigestInputStream(entry(name), Sha256.digest())) {
      in.transferTo(OutputStream.nullOutputStream());
      if (!HexFormat.of().formatHex(in.getMessageDigest().digest()).equals(hash)) {
        throw damaged(name);
      }
    } catch (IOException e) {
      throw damaged(name);
    }
  }

  private InputStream entry(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null || !manifest.files().containsKey(name)) {
      throw damaged(name);
    }
    return zip.getInputStream(entry);
  }

  private Refusal damaged(String name) {
    return Refusal.invalid(file + ", " + name + ": This part of the backup is missing or damaged.");
  }
}
