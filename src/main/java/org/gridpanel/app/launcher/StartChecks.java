package org.gridpanel.app.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.List;
import org.gridpanel.app.launcher.database.PostgresDatabase;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.record.chain.SigningKey;
import org.jspecify.annotations.Nullable;

/** Decides the settings of a start, and refuses it before anything runs if it cannot go well. */
final class StartChecks {
  private final DataDirectory data;
  private final Environment environment;
  private final PrintWriter progress;

  StartChecks(DataDirectory data, Environment environment, PrintWriter progress) {
    this.data = data;
    this.environment = environment;
    this.progress = progress;
  }

  void checkEnvironment() throws IOException {
    EnvironmentCheck.require(environment);
    TrustStore.of(environment);
    environment
        .unknown()
        .forEach(
            name -> progress.println(name + " is no setting of GridPanel's, and has no effect."));
    environment
        .mail()
        .ifPresent(mail -> progress.println("Mail goes through " + mail.server() + "."));
  }

  /** Saves the settings once they are known to work. The caller holds the directory's lock. */
  InstallationSettings settle(@Nullable Ports wanted) throws IOException {
    if (!data.isInstalled()) {
      data.requireUnclaimed();
    }
    InstallationSettings last =
        data.isInstalled()
            ? InstallationSettings.read(data, environment)
            : InstallationSettings.generate(data, environment);
    last.requireSameNature();
    InstallationSettings settings = last.on(wanted == null ? usualPorts(last) : wanted);
    if (!places(settings).equals(places(last))
        && ServerProcess.of(last).stream().anyMatch(ServerProcess::isRunning)) {
      throw Refusal.conflict(
          ("This installation is running at %s. To move it to another port or address,"
                  + " first run: gridpanel down")
              .formatted(last.address()));
    }
    requireFreePorts(settings);
    if (!settings.embedsDatabase()) {
      requireFitDatabase(new PostgresDatabase(environment), settings);
    }
    settings.save();
    data.createFolders();
    FileTrees.createPrivately(settings.keys());
    // Made now, so that even the first backup holds it.
    SigningKey.keptIn(settings.keys());
    return settings;
  }

  private Ports usualPorts(InstallationSettings last) {
    return environment.has(EnvironmentVariable.PORT)
        ? Ports.parse(
            environment.get(EnvironmentVariable.PORT), EnvironmentVariable.PORT.toString())
        : last.ports();
  }

  private static List<Object> places(InstallationSettings settings) {
    return List.of(
        settings.ports(),
        settings.address(),
        settings.bindAddress(),
        settings.issuer(),
        settings.keys());
  }

  private void requireFreePorts(InstallationSettings settings) {
    Ports ports = settings.ports();
    if (!new WildFly(settings).process().isRunning()) {
      ports.requireFree(settings.bindAddress(), ports.web(), "its pages");
      ports.requireFree(Ports.LOOPBACK, ports.management(), "WildFly's management");
      if (settings.isClustered()) {
        ports.requireFree(
            environment.get(EnvironmentVariable.CLUSTER_BIND), ports.cluster(), "the other node");
      }
    }
    if (settings.bundlesKeycloak() && !new Keycloak(settings).process().isRunning()) {
      ports.requireFree(settings.bindAddress(), ports.keycloak(), "its sign-in server");
    }
  }

  private void requireFitDatabase(PostgresDatabase database, InstallationSettings settings)
      throws IOException {
    try {
      database.requireFit();
      if (!environment.isProduction() || database.version().isEmpty()) {
        return;
      }
      if (database.finds(
          "select 1 from installation_role where invitation = ?", Sha256.of("demo"))) {
        throw Refusal.conflict(
            "This database holds the demo's studies and roles. Give production an empty one.");
      }
      if (settings.bundlesKeycloak()
          && new Keycloak(settings).isNew()
          && database.finds("select 1 from study_member where person is not null")) {
        throw Refusal.conflict(
            ("This database's people have their accounts in another data directory than %s,"
                    + " so nobody could sign in. Point GRIDPANEL_DATA at that one, or restore a"
                    + " backup into an empty directory and database.")
                .formatted(data.root()));
      }
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }
}
