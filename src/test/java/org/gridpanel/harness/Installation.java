package org.gridpanel.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.gridpanel.cli.server.Checkout;
import org.gridpanel.cli.server.DataDirectory;
import org.gridpanel.cli.server.Launcher;
import org.gridpanel.cli.server.Ports;
import org.gridpanel.cli.server.Settings;

/**
 * The one installation that all integration tests share. It is the running one that {@code
 * -Dgridpanel.data=DIR} names, or else a fresh one that starts on first use and stops with the JVM.
 */
public final class Installation {
  private static Installation shared;
  private static RuntimeException failedStart;

  private final DataDirectory data;
  private final Launcher launcher;
  private final Settings settings;
  private final Map<String, String> tokens = new HashMap<>();

  private Installation() throws IOException {
    String running = System.getProperty("gridpanel.data", "");
    Path directory =
        running.isEmpty()
            ? Files.createTempDirectory(Path.of("target"), "installation-")
            : Path.of(running);
    data = DataDirectory.at(directory);
    launcher = new Launcher(data, Checkout.current(), new PrintWriter(System.err, true, UTF_8));
    if (running.isEmpty()) {
      settings = launcher.up(freePorts());
      Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    } else {
      settings = Settings.read(data);
    }
  }

  public static synchronized Installation get() {
    if (shared == null && failedStart == null) {
      try {
        shared = new Installation();
      } catch (IOException | RuntimeException e) {
        failedStart = new IllegalStateException("No installation to test: " + e.getMessage(), e);
      }
    }
    if (failedStart != null) {
      throw failedStart;
    }
    return shared;
  }

  /** Ports below those that the system hands out to clients, so that they stay free. */
  public static Ports freePorts() {
    return new Random()
        .ints(1000, 20_000, 30_000)
        .mapToObj(Ports::new)
        .filter(Ports::areFree)
        .findFirst()
        .orElseThrow();
  }

  /** Such as {@code http://localhost:8080}, without a trailing slash. */
  public String address() {
    return settings.address();
  }

  public String demoPassword() {
    return settings.demoPassword();
  }

  public synchronized String token(String user) {
    try {
      if (!tokens.containsKey(user)) {
        tokens.put(user, launcher.token(user));
      }
      return tokens.get(user);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public DataDirectory data() {
    return data;
  }

  public Ports ports() {
    return settings.ports();
  }

  private void stop() {
    try {
      launcher.down();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
