package org.gridpanel.app.launcher.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.InstallationSettings;
import org.gridpanel.app.launcher.KeycloakAdmin;
import org.gridpanel.app.launcher.Secrets;
import org.gridpanel.core.refusal.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reset-password",
    description = "Give an account of the bundled Keycloak a password that works once.")
public final class ResetPasswordCommand extends ServerCommand {
  private static final int LENGTH = 16;

  @Parameters(paramLabel = "USER", description = "The username.")
  private String user;

  @Option(names = "--second-factor", description = "Also remove the account's one-time codes.")
  private boolean secondFactor;

  @Override
  int run(DataDirectory data, PrintWriter out) throws IOException {
    InstallationSettings settings = InstallationSettings.read(data);
    if (settings.hasDemo()
        && InstallationSettings.DEMO_ACCOUNTS.contains(user.strip().toLowerCase(Locale.ROOT))) {
      throw Refusal.invalid("The demo accounts share one password, which gridpanel status prints.");
    }
    var keycloak = new KeycloakAdmin(settings);
    String password = Secrets.random(LENGTH);
    String id = keycloak.idOf(user);
    if (keycloak.isOfDirectory(id)) {
      throw Refusal.conflict(
          user + " signs in with their company account, and gets no password here.");
    }
    keycloak.setTemporaryPassword(id, password);
    if (secondFactor) {
      keycloak.removeSecondFactor(id);
    }
    progress().println("Hand this to " + user + ", who must choose a new password on signing in.");
    out.println(password);
    return 0;
  }
}
