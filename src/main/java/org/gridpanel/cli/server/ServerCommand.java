package org.gridpanel.cli.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gridpanel.refusal.Refusal;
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
      description = "The installation's data directory (default: data/ in the checkout).")
  private @Nullable Path directory;

  /** Does the work and gives the exit code. */
  abstract int run(DataDirectory data, PrintWriter out) throws IOException;

  @Override
  public final Integer call() {
    try {
      Path path = directory == null ? Checkout.current().root().resolve("data") : directory;
      return run(DataDirectory.at(path), spec.commandLine().getOut());
    } catch (AccessDeniedException e) {
      throw Refusal.forbidden("You do not have permission to use " + e.getFile() + ".");
    } catch (IOException e) {
      throw Refusal.conflict("The command failed: " + e);
    }
  }

  final Launcher launcher(DataDirectory data) {
    return new Launcher(data, Checkout.current(), spec.commandLine().getErr());
  }

  static void printWelcome(Settings settings, PrintWriter out) {
    out.println("GridPanel is running at " + settings.address());
    out.println("  Demo accounts:  " + String.join(", ", Settings.DEMO_ACCOUNTS));
    out.println("  Password:       " + settings.demoPassword());
    out.println("  Data:           " + settings.data().root());
  }
}
