package org.gridpanel.app.launcher.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.api.MigrationVersion;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.Environment;
import org.gridpanel.app.launcher.InstallationSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the upgrade does to the roles and addresses that 0.1.0 stored. */
class PeopleMigrationTest {
  private Database database;

  @Test
  void aRoleRestsWithASeatThatWasRemovedBeforeTheUpgrade(@TempDir Path directory)
      throws IOException, SQLException {
    openFirstRelease(directory);
    for (String study : List.of("s", "t")) {
      database.run(
          "insert into study values (?, 'rpn', '', '', false, false, false, false, 'm', 1, now())",
          study);
    }
    invited("s", "removed twice", true);
    invited("t", "removed twice", true);
    invited("s", "brought back", false);
    invited("s", "removed, and invited by the operator", true);
    role("own", "removed, and invited by the operator");
    seat("s", "removed founder", true);
    role("founder's", "removed founder");

    database.migrate(Database.MIGRATIONS);

    assertThat(creators())
        .containsExactly("brought back", "removed founder", "removed, and invited by the operator");
    database.run("update study_member set removed = true");
    assertThat(creators()).doesNotContain("brought back").hasSize(2);
  }

  @Test
  void anAddressThatMayNotHaveBeenVerifiedIsDroppedAndItsTimeZoneKept(@TempDir Path directory)
      throws IOException, SQLException {
    openFirstRelease(directory);
    database.run("insert into contact values ('someone', 'someone@example.org', 'Europe/Paris')");
    database.migrate(Database.MIGRATIONS);
    assertThat(database.run("select email, time_zone from contact"))
        .containsExactly(List.of("", "Europe/Paris"));
  }

  private void openFirstRelease(Path directory) throws IOException, SQLException {
    var data = DataDirectory.at(directory);
    data.createFolders();
    database = Database.of(InstallationSettings.generate(data, new Environment(Map.of())));
    database.migrate(Database.MIGRATIONS, MigrationVersion.fromVersion("1"));
  }

  private List<String> creators() throws SQLException {
    return database
        .run(
            "select distinct person from installation_role r where not exists (select 1 from"
                + " study_member m where m.invitation = r.invitation and m.removed) order by 1")
        .stream()
        .map(row -> row.get(0))
        .toList();
  }

  private void invited(String study, String person, boolean removed) throws SQLException {
    seat(study, person, removed);
    role(study + person, person);
    database.run(
        "insert into trail_entry values (next value for ordered_id, ?, next value for row_id,"
            + " now(), ?, 'member.joined', '', '', '')",
        study,
        person);
  }

  private void seat(String study, String person, boolean removed) throws SQLException {
    database.run(
        "insert into study_member (id, study_id, pseudonym, member_role, name, weight, item_groups,"
            + " person, account, removed) values (next value for ordered_id, ?, ?, 'COORDINATOR',"
            + " 'n', 1, '[]', ?, '', "
            + removed
            + ")",
        study,
        person,
        person);
  }

  private void role(String invitation, String person) throws SQLException {
    database.run("insert into installation_role values (?, ?, 'COORDINATOR')", invitation, person);
  }
}
