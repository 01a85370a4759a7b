package org.gridpanel.app.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.gridpanel.app.launcher.database.Database;
import org.gridpanel.app.launcher.database.EmbeddedDatabase;
import org.gridpanel.app.launcher.realm.RealmUpdate;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Starts and stops the installation in one data directory. */
public final class Launcher {
  private final DataDirectory data;
  private final Checkout checkout;
  private final Environment environment;
  private final PrintWriter progress;

  public Launcher(DataDirectory data, Checkout checkout, PrintWriter progress) {
    this(data, checkout, Environment.current(), progress);
  }

  public Launcher(
      DataDirectory data, Checkout checkout, Environment environment, PrintWriter progress) {
    this.data = data;
    this.checkout = checkout;
    this.environment = environment;
    this.progress = progress;
  }

  /**
   * Starts whatever is not running, and returns when all is ready. A failure stops what it started.
   *
   * @param wanted the ports, or null for those of the environment or else of the last start
   */
  public InstallationSettings up(@Nullable Ports wanted) throws IOException {
    data.requireNoRestore();
    var preflight = new StartChecks(data, environment, progress);
    preflight.checkEnvironment();
    FileTrees.createPrivately(data.root());
    FileTrees.locked(data.lockFile(), () -> start(preflight.settle(wanted)));
    InstallationSettings settings = settings();
    if (settings.isBehindProxy() || !settings.bundlesKeycloak()) {
      // No reason to stop: the proxy or Keycloak may come up after GridPanel.
      IssuerCheck.trouble(settings).ifPresent(progress::println);
    }
    if (environment.has(EnvironmentVariable.DIRECTORY_ISSUER)) {
      progress.println(
          "The directory must allow the redirect address "
              + new RealmUpdate(settings).directoryRedirect());
    }
    if (Backups.lackKey(settings)) {
      progress.println(Backups.NO_KEY);
    }
    return settings;
  }

  /** Stops this installation's servers, and says whether any was running. */
  public boolean down() throws IOException {
    InstallationSettings settings = settings();
    boolean running = ServerProcess.of(settings).stream().anyMatch(ServerProcess::isRunning);
    FileTrees.locked(
        data.lockFile(),
        () -> {
          stop(ServerProcess.of(settings));
          try {
            if (settings.embedsDatabase()) {
              new EmbeddedDatabase(settings).compact();
            }
          } catch (SQLException e) {
            progress.println("The database was not compacted: " + e.getMessage());
          }
        });
    return running;
  }

  /** A bearer token for a demo account, good for an hour. */
  public String token(String user) throws IOException {
    return new Keycloak(settings()).token(user);
  }

  private InstallationSettings settings() throws IOException {
    return InstallationSettings.read(data, environment);
  }

  private void start(InstallationSettings settings) throws IOException {
    if (!settings.bundlesKeycloak()) {
      IssuerCheck.requireClient(settings);
    }
    var wildFly = new WildFly(settings);
    var keycloak = new Keycloak(settings);
    if (wildFly.process().isRunning() && !wildFly.runs(checkout.war())) {
      progress.println("An earlier build is running. To run this one: gridpanel down, then up.");
    }
    List<ServerProcess> missing =
        ServerProcess.of(settings).stream().filter(process -> !process.isRunning()).toList();
    var onInterrupt = new Thread(() -> stop(missing));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      if (!missing.isEmpty()) {
        startTogether(settings, wildFly, keycloak);
      }
      // In this order, since WildFly consults Keycloak on its first request.
      if (settings.bundlesKeycloak()) {
        keycloak.awaitReady();
      }
      wildFly.awaitReady();
    } catch (IOException | RuntimeException e) {
      stop(missing);
      throw e;
    } finally {
      forget(onInterrupt);
    }
  }

  private void startTogether(InstallationSettings settings, WildFly wildFly, Keycloak keycloak)
      throws IOException {
    var cache = new ServerCache(ServerCache.location(checkout, environment), checkout, progress);
    progress.println("Starting GridPanel. The first start takes a minute or two.");
    inParallel(
        () -> {
          if (settings.bundlesKeycloak() && !keycloak.process().isRunning()) {
            keycloak.start(cache, checkout);
          }
        },
        () -> {
          if (!wildFly.process().isRunning()) {
            Database.of(settings).migrate(Database.MIGRATIONS);
            wildFly.start(wildFly.prepare(cache, checkout), checkout);
          }
        });
  }

  /** Waits for both even if one fails, so that nothing starts after the clean-up. */
  private static void inParallel(FileTrees.Work first, FileTrees.Work second) throws IOException {
    try {
      CompletableFuture.allOf(inBackground(first), inBackground(second)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw e.getCause() instanceof Refusal refusal ? refusal : e;
    }
  }

  private static CompletableFuture<Void> inBackground(FileTrees.Work work) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            work.run();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }

  private void forget(Thread shutdownHook) {
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException alreadyShuttingDown) {
      progress.println("The start was interrupted.");
    }
  }

  private static void stop(List<ServerProcess> processes) {
    processes.forEach(ServerProcess::askToStop);
    processes.forEach(ServerProcess::awaitStop);
  }
}
