package org.gridpanel.app.launcher.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.api.MigrationVersion;
import org.gridpanel.app.backup.BackupReader;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.Environment;
import org.gridpanel.app.launcher.InstallationSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The upgrade gives each study of 0.1.0 a scope, and lets a scope be without a study. */
class ScopesMigrationTest {
  private static final String STUDIES = "select * from study order by id";
  private static final Map<String, String> OWNED =
      Map.of(
          "study_member",
              "1, ?, 'p', 'EXPERT', '', 1, '', null, '', '', null, null, false, false, ''",
          "trail_head", "?, 0, ''",
          "trail_entry", "1, ?, 1, now(), '', '', '', '', ''",
          "trail_signature", "1, ?, 1, ''",
          "document", "1, ?, '', ''",
          "redaction", "1, ?, '', ''",
          "analysis_job", "1, ?, '', '', '', 0, now(), 0, '', null, 'count'",
          "outbox", "1, ?, '', '', '', 0, '', '', '', '', 0, now(), now(), null, ''");

  @Test
  void theRowsOfARestoredBackupBelongToScopes(@TempDir Path directory)
      throws IOException, SQLException {
    var data = DataDirectory.at(directory);
    data.createFolders();
    check(Database.of(InstallationSettings.generate(data, new Environment(Map.of()))));
  }

  static void check(Database database) throws IOException, SQLException {
    try (var backup = BackupReader.open(Path.of("src/test/releases/0.1.0/backup.zip"))) {
      database.migrate(
          Database.MIGRATIONS, MigrationVersion.fromVersion(backup.manifest().schema()));
      try (Connection connection = database.connect()) {
        backup.fill(connection);
      }
    }
    List<List<String>> studies = database.run(STUDIES);
    List<List<String>> scopes = database.run("select id, 'study', imported from study order by id");

    database.migrate(Database.MIGRATIONS);

    assertThat(database.run(STUDIES)).isNotEmpty().isEqualTo(studies);
    assertThat(database.run("select id, kind, read_only from scope order by id")).isEqualTo(scopes);
    assertThat(database.run("select id from scope where read_only")).isNotEmpty();
    assertThat(database.run("select distinct kind from analysis_job"))
        .containsExactly(List.of("analysis"));
    database.run("insert into scope values ('other', 'logbook', false)");
    for (Map.Entry<String, String> table : OWNED.entrySet()) {
      database.run("delete from " + table.getKey());
      String insert = "insert into " + table.getKey() + " values (" + table.getValue() + ")";
      assertThatThrownBy(() -> database.run(insert, "none"))
          .message()
          .containsIgnoringCase(table.getKey() + "_scope");
      database.run(insert, "other");
    }
    assertThatThrownBy(
            () ->
                database.run(
                    "update study_round set study_id = 'other'"
                        + " where id = (select min(id) from study_round)"))
        .message()
        .containsIgnoringCase("study_round_of_study");
  }
}
