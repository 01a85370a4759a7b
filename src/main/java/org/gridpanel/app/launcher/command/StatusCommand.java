package org.gridpanel.app.launcher.command;

import java.io.IOException;
import java.io.PrintWriter;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.InstallationSettings;
import org.gridpanel.app.launcher.Keycloak;
import org.gridpanel.app.launcher.ServerProcess;
import org.gridpanel.app.launcher.WildFly;
import picocli.CommandLine.Command;

@Command(name = "status", description = "Report on an installation; exit 0 if it is ready, else 1.")
public final class StatusCommand extends ServerCommand {
  @Override
  int run(DataDirectory data, PrintWriter out) throws IOException {
    data.requireNoRestore();
    if (!data.isInstalled()) {
      out.println("GridPanel is not running: there is no installation in " + data.root());
      return 1;
    }
    InstallationSettings settings = InstallationSettings.read(data);
    var wildFly = new WildFly(settings);
    var keycloak = new Keycloak(settings);
    boolean pages = wildFly.isReady();
    boolean signIn = !settings.bundlesKeycloak() || keycloak.isReady();
    if (pages && signIn) {
      printWelcome(settings, out);
    } else {
      boolean partly = ServerProcess.of(settings).stream().anyMatch(ServerProcess::isRunning);
      out.println("GridPanel is " + (partly ? "not ready" : "not running") + " in " + data.root());
    }
    describe(wildFly.process(), pages, out);
    if (settings.bundlesKeycloak()) {
      describe(keycloak.process(), signIn, out);
    } else {
      out.printf("  %-16s%s%n", "Keycloak:", settings.issuer());
    }
    return pages && signIn ? 0 : 1;
  }

  private static void describe(ServerProcess process, boolean ready, PrintWriter out) {
    String state =
        process
            .find()
            .map(found -> "process " + found.pid() + (ready ? "" : ", not answering"))
            .orElse("stopped");
    out.printf("  %-16s%s; log in %s%n", process.name() + ":", state, process.log().file());
  }
}
