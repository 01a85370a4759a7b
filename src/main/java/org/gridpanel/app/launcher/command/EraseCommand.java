package org.gridpanel.app.launcher.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.InstallationSettings;
import org.gridpanel.app.launcher.KeycloakAdmin;
import org.gridpanel.app.launcher.WildFly;
import org.gridpanel.app.launcher.database.Database;
import org.gridpanel.core.refusal.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "erase",
    description = "Erase a person's name, account and own words everywhere, for good.")
public final class EraseCommand extends ServerCommand {
  private static final String PENDING = "select 1 from erasure_request where person = ?";
  private static final String SEATS =
      """
      select coalesce(s.title, r.title, c.kind), m.member_role,
        (select count(*) from study_member o where o.study_id = m.study_id and o.id <> m.id
          and o.member_role = 'COORDINATOR' and o.person is not null and not o.removed),
        c.kind
      from study_member m join scope c on c.id = m.study_id left join study s on s.id = c.id
        left join asset_register r on r.id = c.id
      where m.person = ? order by 1
      """;
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Duration PAUSE = Duration.ofMillis(500);

  @Parameters(
      paramLabel = "USER",
      description = "The username; with an outside Keycloak, the account's id there.")
  private String user;

  @Option(names = "--yes", description = "Do it. Without this, only say what would be erased.")
  private boolean confirmed;

  @Override
  int run(DataDirectory data, PrintWriter out) throws IOException, SQLException {
    InstallationSettings settings = InstallationSettings.read(data);
    if (!new WildFly(settings).isReady()) {
      throw Refusal.conflict("Erasing needs GridPanel to be running. Start it with: gridpanel up");
    }
    Database database = Database.of(settings);
    String person =
        settings.bundlesKeycloak() ? new KeycloakAdmin(settings).idOf(user) : known(database);
    if (!confirmed) {
      throw Refusal.invalid(
          "This would erase the name, address and own words of "
              + user
              + " from every study and register, for good."
              + " Their figures would stay under a"
              + " pseudonym.\n"
              + seats(database, person)
              + "To go ahead, add --yes.");
    }
    // The account goes last, so that a command that breaks off can be given again.
    if (settings.bundlesKeycloak()) {
      new KeycloakAdmin(settings).disable(person);
    }
    request(database, person);
    awaitErasure(database, person);
    if (settings.bundlesKeycloak()) {
      new KeycloakAdmin(settings).delete(person);
    }
    out.println(
        user
            + " is erased from every study and register. "
            + (settings.bundlesKeycloak()
                ? "The account is deleted."
                : "The account remains in your Keycloak.")
            + " Earlier backups and exports are unchanged. Ask the coordinators to"
            + " search for the name under Trail, Erase a text: others' words may still hold it.");
    return 0;
  }

  /** A line for each seat, since a last coordinator leaves it with nobody to run it. */
  public static String seats(Database database, String person) throws SQLException {
    var lines = new StringBuilder();
    for (List<String> seat : database.run(SEATS, person)) {
      boolean last = seat.get(1).equals("COORDINATOR") && seat.get(2).equals("0");
      lines.append(
          "  %s: %s%s\n"
              .formatted(
                  seat.get(0).replaceAll("\\p{C}", " "),
                  seat.get(1).toLowerCase(Locale.ROOT),
                  last
                      ? ", the last one. Nobody could run this " + seat.get(3) + " afterwards."
                      : ""));
    }
    return lines.isEmpty() ? "They have no seat in any study or register.\n" : lines.toString();
  }

  private String known(Database database) throws SQLException {
    for (String table : List.of("study_member", "installation_role", "contact")) {
      if (database.finds("select 1 from " + table + " where person = ?", user)) {
        return user;
      }
    }
    throw Refusal.notFound(
        "GridPanel holds nothing about \""
            + user
            + "\". Give the account's id as Keycloak's console shows it, not its username.");
  }

  /** The application does the work, since every erasure is an entry in a trail. */
  private static void request(Database database, String person) throws SQLException {
    if (!database.finds(PENDING, person)) {
      database.run("insert into erasure_request (person) values (?)", person);
    }
  }

  private static void awaitErasure(Database database, String person) throws SQLException {
    long start = System.nanoTime();
    while (database.finds(PENDING, person)) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw Refusal.conflict(
            "The erasure is still under way. See WildFly's log, and give this command again.");
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }
}
