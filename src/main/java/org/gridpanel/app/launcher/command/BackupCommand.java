package org.gridpanel.app.launcher.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.gridpanel.app.launcher.Backups;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Write all studies, accounts and keys to one file, also while GridPanel runs.")
public final class BackupCommand extends ServerCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The file to write. An earlier backup there is replaced.")
  private Path file;

  @Override
  int run(DataDirectory data, PrintWriter out) throws IOException {
    var backups = new Backups(data, Environment.current());
    Map<String, Long> rows = backups.write(file);
    out.printf(
        "The backup is in %s (studies: %s, trail entries: %s).%n",
        file, rows.get("study"), rows.get("trail_entry"));
    out.println(
        backups.areEncrypted()
            ? "It is encrypted. Restoring it needs the file from gridpanel backup-key."
            : "It holds the signing key and every answer, unencrypted. See gridpanel backup-key.");
    return 0;
  }
}
