package org.gridpanel.app.launcher.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.flywaydb.core.api.FlywayException;
import org.gridpanel.app.launcher.Checkout;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.Environment;
import org.gridpanel.app.launcher.EnvironmentVariable;
import org.gridpanel.app.launcher.InstallationSettings;
import org.gridpanel.app.launcher.Launcher;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.database.FullDisk;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command about the installation in one data directory. */
abstract class ServerCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The installation's data directory (default: GRIDPANEL_DATA, or data/ beside"
              + " this program).")
  private @Nullable Path directory;

  /** Does the work and gives the exit code. */
  abstract int run(DataDirectory data, PrintWriter out) throws IOException, SQLException;

  @Override
  public final Integer call() {
    try {
      String usual = Checkout.current().root().resolve("data").toString();
      Path path =
          directory == null
              ? Path.of(Environment.current().getOr(EnvironmentVariable.DATA, usual))
              : directory;
      return run(DataDirectory.at(path), spec.commandLine().getOut());
    } catch (AccessDeniedException e) {
      throw Refusal.forbidden("You do not have permission to use " + e.getFile() + ".");
    } catch (IOException | SQLException | FlywayException e) {
      throw Refusal.conflict(
          FullDisk.caused(e)
              ? "The disk is full. Make room, and give the command again."
              : "The command failed: " + e);
    }
  }

  final Launcher launcher(DataDirectory data) {
    return new Launcher(data, Checkout.current(), progress());
  }

  final PrintWriter progress() {
    return spec.commandLine().getErr();
  }

  static void printWelcome(InstallationSettings settings, PrintWriter out) {
    out.println("GridPanel is running at " + settings.address());
    if (settings.hasDemo()) {
      out.println("  Demo accounts:  " + String.join(", ", InstallationSettings.DEMO_ACCOUNTS));
      out.println("  Password:       " + settings.demoPassword());
    } else {
      out.println("  To let the first coordinator in: gridpanel invite coordinator");
    }
    out.println("  Data:           " + settings.data().root());
  }
}
