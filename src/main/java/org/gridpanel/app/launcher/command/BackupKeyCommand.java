package org.gridpanel.app.launcher.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.gridpanel.app.launcher.Backups;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup-key",
    description = "Make the key for which backups are encrypted from now on.")
public final class BackupKeyCommand extends ServerCommand {
  @Parameters(paramLabel = "FILE", description = "A new file, outside the data directory.")
  private Path file;

  @Override
  int run(DataDirectory data, PrintWriter out) throws IOException {
    boolean replaced = new Backups(data, Environment.current()).makeKey(file);
    out.println("The key is in " + file + ". No backup from now on can be restored without it.");
    out.println("Move it off this machine, to a safe place apart from the backups.");
    if (replaced) {
      out.println("Keep the earlier key too, for the backups that were made until now.");
    }
    return 0;
  }
}
