package org.gridpanel.app.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.cli.Run;
import org.gridpanel.app.launcher.command.EraseCommand;
import org.gridpanel.app.launcher.database.Database;
import org.gridpanel.core.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeopleCommandsTest {
  @TempDir Path directory;
  private Database database;

  @BeforeEach
  void install() throws IOException {
    InstallationSettings settings =
        InstallationSettings.generate(DataDirectory.at(directory), new Environment(Map.of()));
    settings.data().createFolders();
    settings.save();
    new Keycloak(settings)
        .restore(
            Json.tree(
                List.of(
                    Map.of("id", "p1", "username", "planner"),
                    Map.of("id", "p2", "username", "inspector"))));
    database = Database.of(settings);
    database.migrate(Database.MIGRATIONS);
  }

  @Test
  void aRevokedRoleIsGoneAndItsInvitationStaysUsed() throws SQLException {
    database.run(
        "insert into installation_role values ('a', 'p1', 'COORDINATOR'), ('b', 'p2', 'AUDITOR')");
    assertThat(Run.of("roles", "--data", directory).out().lines())
        .containsExactly("auditor      inspector", "coordinator  planner");

    assertThat(Run.of("roles", "--revoke", "Inspector", "--data", directory).exit()).isZero();
    assertThat(database.run("select invitation, person from installation_role order by 1"))
        .containsExactly(List.of("a", "p1"), List.of("b", ""));
    Run.of("roles", "--revoke", "inspector", "--data", directory).isRefused("holds no role");
  }

  @Test
  void thePreviewOfAnErasureNamesTheStudyThatWouldLoseItsLastCoordinator() throws SQLException {
    for (String title : List.of("Alone", "Shared")) {
      database.run("insert into scope values (?, 'study', false)", title);
      database.run(
          "insert into study values (?, 'rpn', ?, '', false, false, false, false, 'm', 1, now())",
          title,
          title);
      seat(title, "p1");
    }
    seat("Shared", "p2");
    assertThat(EraseCommand.seats(database, "p1").lines())
        .containsExactly(
            "  Alone: coordinator, the last one. Nobody could run this study afterwards.",
            "  Shared: coordinator");
    assertThat(EraseCommand.seats(database, "p3")).contains("no seat");
  }

  @Test
  void itNamesARegisterToo() throws SQLException {
    database.run("insert into scope values ('r', 'register', false)");
    database.run(
        "insert into asset_register values ('r', 'Breakers', true, 2027, 'b', '{}', 0, now())");
    seat("r", "p1");
    assertThat(EraseCommand.seats(database, "p1").lines())
        .containsExactly(
            "  Breakers: coordinator, the last one. Nobody could run this register afterwards.");
  }

  private void seat(String study, String person) throws SQLException {
    database.run(
        "insert into study_member (id, study_id, pseudonym, member_role, name, weight, item_groups,"
            + " person, account, removed) values (next value for ordered_id, ?, ?, 'COORDINATOR',"
            + " 'n', 1, '[]', ?, '', false)",
        study,
        person,
        person);
  }
}
