package org.gridpanel.app.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.app.backup.BackupReader;
import org.gridpanel.app.cli.Run;
import org.gridpanel.app.launcher.database.Database;
import org.gridpanel.app.launcher.realm.Realm;
import org.gridpanel.app.launcher.realm.RealmUpdate;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.Programs;
import org.gridpanel.platform.database.FullDisk;
import org.gridpanel.record.chain.SigningKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupsTest {
  private static final String ROWS =
      "select s.title, s.created_at, s.imported, m.weight, m.person, rawtohex(d.content)"
          + " from study s, study_member m, document d";

  @TempDir Path directory;
  private Node original;
  private Path file;
  private Path target;

  @BeforeEach
  void backUpAStudy() throws IOException {
    original = new Node(directory.resolve("original"), Map.of());
    InstallationSettings settings =
        InstallationSettings.generate(original.data(), original.environment());
    settings.data().createFolders();
    settings.save();
    SigningKey.keptIn(settings.keys());
    Database.of(settings).migrate(Database.MIGRATIONS);
    original.sql("insert into scope values ('s', 'study', true)");
    original.sql(
        "insert into study values ('s', 'rpn', ?, '', false, false, false, true, 'm', 1, ?)",
        "Ζεύξη \"7\"\n\\ 😀",
        OffsetDateTime.parse("2026-03-29T01:59:59.123456Z"));
    original.sql(
        "insert into study_member (id, study_id, pseudonym, member_role, name, weight,"
            + " item_groups, account, removed)"
            + " values (7001, 's', 'p', 'EXPERT', 'n', ?, '[]', '', false)",
        0.1 + 0.2);
    original.sql("insert into document values (3, 's', 'h', ?)", new byte[] {0, -1, 10, 13});
    file = directory.resolve("my backup.zip");
    target = directory.resolve("restored");
    assertThat(backup(file).out()).contains("studies: 1");
  }

  @Test
  void everyKindOfCellTheKeyAndTheDemoPasswordComeBack() throws IOException {
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(restore().exit()).isZero();
    var restored = new Node(target, Map.of());
    assertThat(restored.sql(ROWS)).hasSize(1).isEqualTo(original.sql(ROWS));
    assertThat(restored.settings().demoPassword()).isEqualTo(original.settings().demoPassword());
    assertThat(SigningKey.keptIn(restored.settings().keys()).publicKey())
        .isEqualTo(SigningKey.keptIn(original.settings().keys()).publicKey());
    assertThat(Long.parseLong(restored.sql("select next value for row_id - 49").get(0).get(0)))
        .isGreaterThan(7001);
  }

  @Test
  void nothingIsOverwrittenButAnEarlierBackup() throws IOException {
    assertThat(backup(file).exit()).isZero();
    Path letter = Files.writeString(Files.createDirectory(target).resolve("letter.txt"), "Dear");
    backup(letter).isRefused("is no backup");
    restore().isRefused("not empty");
    assertThat(letter).hasContent("Dear");
    backup(directory.resolve("no/such.zip")).isRefused("no directory");
  }

  @Test
  void aChangedRowIsNoticedBeforeAnythingIsWritten() throws IOException {
    edit("tables/study.jsonl", "rpn", "fmea");
    restore().isRefused("tables/study.jsonl", "damaged");
    assertThat(target).isEmptyDirectory();
  }

  @Test
  void aFileThatWasCutShortIsRefused() throws IOException {
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 30));
    restore().isRefused("cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"format\":", "\"schema\":\""})
  void aBackupOfALaterVersionIsRefusedAndLeavesTheDirectoryEmpty(String field) throws IOException {
    edit("gridpanel-backup.json", field, field + "9");
    restore().isRefused("later version");
    assertThat(FileTrees.isEmpty(target)).isTrue();
  }

  @Test
  void aNameInARestoredAccountCannotReadKeycloaksEnvironment() throws IOException {
    JsonNode accounts = Json.tree(List.of(Map.of("firstName", "${GRIDPANEL_CLIENT_SECRET}")));
    String realm =
        Realm.compose(
            Path.of("realm-config"), true, new RealmUpdate(original.settings()), accounts);
    assertThat(realm.substring(realm.indexOf("\"users\""))).doesNotContain("${");
    assertThat(Json.read(realm, JsonNode.class).path("users")).isEqualTo(accounts);
  }

  @Test
  void anEncryptedBackupOpensOnlyWithItsKeyWhichTheInstallationLacks() throws IOException {
    Path earlier = makeKey("earlier.key");
    Path key = makeKey("backup.key");
    Run.of("backup-key", key, "--data", original.data().root()).isRefused("exists");
    Run.of("backup-key", original.data().root().resolve("k"), "--data", original.data().root())
        .isRefused("kept apart");
    assertThat(backup(file).out()).contains("It is encrypted");
    assertThat(new String(Files.readAllBytes(file), ISO_8859_1))
        .startsWith("age-encryption.org/v1")
        .doesNotContain("signing-key");
    assertThat(FileTrees.entries(original.settings().keys()))
        .noneMatch(each -> contentOf(each.toFile()).contains("AGE-SECRET"));

    restore().isRefused("encrypted", "--key");
    restore("--key", earlier).isRefused("is not the key");
    restore(
            "--key",
            Files.writeString(directory.resolve("note"), "AGE-SECRET-KEY-1" + "Q".repeat(58)))
        .isRefused("no sound line");
    assertThat(target).isEmptyDirectory();
    Files.writeString(key, Files.readString(key).replace("\n", " \r\n"), UTF_16);

    assertThat(restore("--key", key).exit()).isZero();
    var restored = new Node(target, Map.of());
    assertThat(restored.sql(ROWS)).hasSize(1).isEqualTo(original.sql(ROWS));
    assertThat(target).isNotEmptyDirectory().isDirectoryNotContaining("glob:**restoring");
    assertThat(target.resolve("wildfly")).isEmptyDirectory();
    assertThat(Run.of("backup", file, "--data", target).out()).contains("It is encrypted");
  }

  @Test
  void anEncryptedBackupThatWasCutShortIsRefused() throws IOException {
    Path key = makeKey("backup.key");
    backup(file);

    for (int length : new int[] {1000, 200, 170, 30}) {
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));
      restore("--key", key).isRefused("cut short");
    }
  }

  @Test
  void theProgramAgeOpensItToo() throws IOException {
    assumeTrue(Programs.find("age").isPresent(), "It needs age (Debian: apt install age).");
    Path key = makeKey("backup.key");
    backup(file);
    Path plain = directory.resolve("plain.zip");

    Programs.run("age", "--decrypt", "--identity", key, "--output", plain, file);

    assertThat(BackupReader.isBackup(plain)).isTrue();
  }

  @Test
  void theNextBackupTakesAwayTheDraftOfAKilledOne() throws IOException {
    Path draft =
        Files.writeString(
            directory.resolve(".gridpanel-" + original.settings().id() + ".draft"), "half");

    assertThat(backup(directory.resolve("another name.zip")).exit()).isZero();

    assertThat(draft).doesNotExist();
  }

  @Test
  void anInterruptedRestoreSaysSoAndCanBeRunAgain() throws IOException {
    Files.createDirectories(target.resolve("database"));
    Files.writeString(target.resolve("database/gridpanel.mv.db"), "half");
    Files.createFile(target.resolve("restoring"));

    Run.of("up", "--data", target).isRefused("restore", "interrupted");
    Run.of("status", "--data", target).isRefused("restore", "interrupted");

    assertThat(restore().exit()).isZero();
    assertThat(new Node(target, Map.of()).sql(ROWS)).hasSize(1).isEqualTo(original.sql(ROWS));
  }

  @Test
  void aFullDiskIsKnownBeneathWhateverWrapsIt() {
    IOException full = catchIOException(() -> Files.writeString(Path.of("/dev/full"), "x"));

    assertThat(FullDisk.caused(new IllegalStateException(new SQLException("IO", "90028", full))))
        .isTrue();
    assertThat(FullDisk.caused(new SQLException("No space left on device", "22001"))).isFalse();
  }

  private Path makeKey(String name) {
    Path key = directory.resolve(name);
    assertThat(Run.of("backup-key", key, "--data", original.data().root()).exit()).isZero();
    return key;
  }

  private Run backup(Path into) {
    return Run.of("backup", into, "--data", original.data().root());
  }

  private Run restore(Object... options) {
    return Run.of(
        Stream.concat(Stream.of("restore", file, "--data", target), Stream.of(options)).toArray());
  }

  private void edit(String entry, String from, String to) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(zip.getPath(entry), Files.readString(zip.getPath(entry)).replace(from, to));
    }
  }
}
