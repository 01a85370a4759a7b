package org.gridpanel.cli.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.gridpanel.mail.MailSettings;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Starts and stops the installation in one data directory. */
public final class Launcher {
  private final DataDirectory data;
  private final Checkout checkout;
  private final PrintWriter progress;

  public Launcher(DataDirectory data, Checkout checkout, PrintWriter progress) {
    this.data = data;
    this.checkout = checkout;
    this.progress = progress;
  }

  /**
   * Starts whatever is not running, and returns when all is ready. A failure leaves nothing
   * running.
   *
   * @param wanted the ports, or null for those of the last start
   */
  public Settings up(@Nullable Ports wanted) throws IOException {
    // WildFly inherits these variables; bad ones are refused before anything starts.
    MailSettings.current()
        .ifPresent(mail -> progress.println("Mail goes through " + mail.server() + "."));
    FileTrees.createPrivately(data.root());
    FileTrees.locked(data.lockFile(), () -> start(settle(wanted)));
    return Settings.read(data);
  }

  /** Stops this installation's servers, and says whether any was running. */
  public boolean down() throws IOException {
    Settings settings = Settings.read(data);
    boolean running = isRunning(settings);
    FileTrees.locked(
        data.lockFile(),
        () -> {
          stop(settings);
          try {
            new Database(settings).compact();
          } catch (SQLException e) {
            progress.println("The database was not compacted: " + e.getMessage());
          }
        });
    return running;
  }

  /** A bearer token for a demo account, good for an hour. */
  public String token(String user) throws IOException {
    return new Keycloak(Settings.read(data)).token(user);
  }

  /** Decides the settings of this start, and saves them once their ports are known to be free. */
  private Settings settle(@Nullable Ports wanted) throws IOException {
    if (!data.isInstalled()) {
      data.requireUnclaimed();
    }
    Settings last = data.isInstalled() ? Settings.read(data) : Settings.generate(data);
    Settings settings = wanted == null ? last : last.on(wanted);
    Ports ports = settings.ports();
    if (!ports.equals(last.ports()) && isRunning(last)) {
      throw Refusal.conflict(
          "This installation is running at %s. To move it to port %s, first run: gridpanel down"
              .formatted(last.address(), ports.web()));
    }
    if (!new WildFly(settings).process().isRunning()) {
      ports.requireFree(ports.web(), "its pages");
      ports.requireFree(ports.management(), "WildFly's management");
    }
    if (!new Keycloak(settings).process().isRunning()) {
      ports.requireFree(ports.keycloak(), "its sign-in server");
    }
    settings.save();
    data.createFolders();
    return settings;
  }

  private void start(Settings settings) throws IOException {
    var wildFly = new WildFly(settings);
    var keycloak = new Keycloak(settings);
    if (wildFly.process().isRunning() && !wildFly.runs(checkout.war())) {
      progress.println("An earlier build is running. To run this one: gridpanel down, then up.");
    }
    if (wildFly.isReady() && keycloak.isReady()) {
      return;
    }
    var onInterrupt = new Thread(() -> stop(settings));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      startTogether(settings, wildFly, keycloak);
      // In this order, since WildFly consults Keycloak on its first request.
      keycloak.awaitReady();
      wildFly.awaitReady();
    } catch (IOException | RuntimeException e) {
      stop(settings);
      throw e;
    } finally {
      forget(onInterrupt);
    }
  }

  private void startTogether(Settings settings, WildFly wildFly, Keycloak keycloak)
      throws IOException {
    var cache = new ServerCache(ServerCache.location(checkout), checkout, progress);
    progress.println("Starting GridPanel. The first start takes a minute or two.");
    inParallel(
        () -> {
          if (!keycloak.process().isRunning()) {
            keycloak.start(Keycloak.prepare(cache), checkout);
          }
        },
        () -> {
          if (!wildFly.process().isRunning()) {
            new Database(settings).migrate("classpath:db/migration");
            wildFly.start(WildFly.prepare(cache, checkout), checkout);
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

  private static void stop(Settings settings) {
    List<ServerProcess> processes = processes(settings);
    processes.forEach(ServerProcess::askToStop);
    processes.forEach(ServerProcess::awaitStop);
  }

  private static boolean isRunning(Settings settings) {
    return processes(settings).stream().anyMatch(ServerProcess::isRunning);
  }

  private static List<ServerProcess> processes(Settings settings) {
    return List.of(new WildFly(settings).process(), new Keycloak(settings).process());
  }
}
