package org.gridpanel.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gridpanel.durability.CrashDrill;
import org.gridpanel.durability.OutageDrill;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Installation.Setup;

/** Kills the server on each database, and takes PostgreSQL and Keycloak away. Any loss ends it. */
public final class CrashBenchmark {
  private static final int KILLS_AT_WORK = 2;
  private static final Duration AWAY = Duration.ofMinutes(1);

  /** No run lasts long enough for the optimising compiler to pay. */
  private static final Map<String, String> QUICK_START =
      Map.of(
          "GRIDPANEL_SERVER_OPTS",
          "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC" + " -Xverify:none -Xms1g -Xmn600m");

  private CrashBenchmark() {}

  /** The arguments are the number of kills while saving, the seed, and the databases. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int kills = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50;
    long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
    List<String> databases =
        arguments.length > 2 ? List.of(arguments[2]) : List.of("embedded", "postgresql");
    for (String database : databases) {
      Installation installation =
          Installation.replace(Setup.valueOf(database.toUpperCase(Locale.ROOT)), QUICK_START);
      var drill = new CrashDrill(seed);
      for (int kill = 1; kill <= kills; kill++) {
        drill.killWhileSaving();
        System.out.printf("%s: kill %s of %s lost nothing%n", database, kill, kills);
      }
      for (int kill = 0; kill < KILLS_AT_WORK; kill++) {
        drill.killWhileWorking();
        drill.killWhilePlanning();
      }
      System.out.printf(
          "%s: %s kills while saving, %s in an analysis, an import and a migration, and"
              + " as many in a plan and a register's import: all %s"
              + " acknowledged answers are there once, and the chains verify%n",
          database, kills, KILLS_AT_WORK, drill.finish());
      if (installation.postgres() != null) {
        report("PostgreSQL", new OutageDrill().withoutDatabase(AWAY, () -> {}));
        report("Keycloak", new OutageDrill().withoutKeycloak(AWAY, () -> {}));
      }
    }
    System.exit(0);
  }

  private static void report(String server, Duration recovery) {
    System.out.printf(
        "%s away for a minute: clear messages, nothing lost, working again after %s ms%n",
        server, recovery.toMillis());
  }
}
