package org.gridpanel.app.launcher.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.Environment;
import org.gridpanel.app.launcher.Restore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fill an empty data directory from a backup.")
public final class RestoreCommand extends ServerCommand {
  @Parameters(paramLabel = "FILE", description = "What backup wrote.")
  private Path file;

  @Option(names = "--key", paramLabel = "FILE", description = "What backup-key wrote.")
  private @Nullable Path key;

  @Option(names = "--pilot", description = "Move a demo's studies and accounts into production.")
  private boolean pilot;

  @Override
  int run(DataDirectory data, PrintWriter out) throws IOException {
    Instant made =
        new Restore(data, Environment.current()).withKey(key).ofPilot(pilot).from(file).made();
    out.println(
        "The backup of " + made.truncatedTo(ChronoUnit.SECONDS) + " is restored in " + data.root());
    if (pilot) {
      out.println("The demo's own accounts have no password now. All others choose a new one.");
    }
    out.println(
        "Its keys, passwords and roles are those of that time. If you have replaced the key"
            + " for backups or for signing since, do so again.");
    out.println("Start it with: gridpanel up --data '" + data.root() + "'");
    return 0;
  }
}
