package org.gridpanel.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpanel.app.demo.DemoLoader;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.InstallationSettings;
import org.gridpanel.app.launcher.KeycloakAdmin;
import org.gridpanel.app.launcher.Ports;
import org.gridpanel.app.launcher.Restore;

/**
 * The one installation that all integration tests share. It is the running one that {@code
 * -Dgridpanel.data=DIR} names, or else a fresh one that starts on first use and stops with the JVM.
 */
public final class Installation {
  /** What it runs on, as {@code -Dgridpanel.setup} says. */
  public enum Setup {
    EMBEDDED,
    POSTGRESQL,
    /** As the first node of two, on PostgreSQL. */
    CLUSTER;

    static Setup chosen() {
      return valueOf(System.getProperty("gridpanel.setup", "embedded").toUpperCase(Locale.ROOT));
    }
  }

  /**
   * On PostgreSQL the tests start from its backup, and so all work with restored accounts and rows.
   */
  public static final Path FIRST_RELEASE = Path.of("src/test/releases/0.1.0");

  private static Installation shared;
  private static RuntimeException failedStart;

  private final Thread onExit = new Thread(this::stop);
  private final Map<String, String> tokens = new HashMap<>();
  private final InstallationSettings settings;
  private Node node;
  private Postgres postgres;

  private Installation(Setup setup, Map<String, String> more, Optional<Path> backup)
      throws IOException {
    String running = System.getProperty("gridpanel.data", "");
    if (running.isEmpty() || setup != Setup.EMBEDDED) {
      Runtime.getRuntime().addShutdownHook(onExit);
      Path directory = newDirectory();
      Map<String, String> variables = new HashMap<>(more);
      if (setup != Setup.EMBEDDED) {
        postgres = new Postgres();
        variables.putAll(postgres.newDatabase());
      }
      if (setup == Setup.CLUSTER) {
        variables.put("GRIDPANEL_CLUSTER_BIND", "127.0.0.1");
        variables.put("GRIDPANEL_KEYS", directory.resolve("keys").toString());
      }
      node = new Node(directory, variables);
      if (backup.isPresent()) {
        new Restore(node.data(), node.environment()).from(backup.get());
      }
      node.up();
    } else {
      node = new Node(Path.of(running), System.getenv());
      if (Boolean.getBoolean("gridpanel.redeploy")) {
        node.redeploy();
      }
    }
    settings = node.settings();
  }

  public static synchronized Installation get() {
    if (shared == null && failedStart == null) {
      try {
        Setup setup = Setup.chosen();
        shared =
            new Installation(
                setup,
                Map.of(),
                Optional.of(FIRST_RELEASE.resolve("backup.zip"))
                    .filter(file -> setup != Setup.EMBEDDED));
      } catch (IOException | RuntimeException e) {
        failedStart = new IllegalStateException("No installation to test: " + e.getMessage(), e);
      }
    }
    if (failedStart != null) {
      throw failedStart;
    }
    return shared;
  }

  /** For a benchmark: stops the shared installation, if any, and makes another in its place. */
  public static synchronized Installation replace(Setup setup, Map<String, String> settings)
      throws IOException {
    if (shared != null && Runtime.getRuntime().removeShutdownHook(shared.onExit)) {
      shared.stop();
    }
    shared = new Installation(setup, settings, Optional.empty());
    // The demo goes on loading after the start, which would blur the figures.
    return shared.awaitDemo();
  }

  /** Waits until the whole demo is there. */
  public Installation awaitDemo() {
    Await.until(
        () ->
            node.sql("select 1 from installation_role where invitation = ?", DemoLoader.UNFINISHED),
        List::isEmpty);
    return this;
  }

  /** A place for one more installation, which stays after the tests for its logs. */
  public static Path newDirectory() throws IOException {
    return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "installation ");
  }

  /**
   * Ports below those that the system hands out to clients, so that they stay free. CI runs the
   * embedded installation's tests beside the others, so those draw from a range of their own.
   */
  public static Ports freePorts() {
    int first = Integer.getInteger("gridpanel.firstPort", 20_000);
    return new Random()
        .ints(1000, first, first + 1000)
        .mapToObj(Ports::new)
        .filter(
            ports ->
                IntStream.of(ports.web(), ports.keycloak(), ports.management(), ports.cluster())
                    .allMatch(Installation::isFree))
        .findFirst()
        .orElseThrow();
  }

  private static boolean isFree(int port) {
    try (var socket = new ServerSocket(port, 0, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException taken) {
      return false;
    }
  }

  /** Such as {@code http://localhost:8080}, without a trailing slash. */
  public String address() {
    return settings.address();
  }

  public String demoPassword() {
    return settings.demoPassword();
  }

  public synchronized String token(String user) {
    // Past any proxy.
    String realm =
        settings
            .issuer()
            .replaceFirst(".*(?=/realms/)", "http://localhost:" + settings.ports().keycloak());
    var client = Map.of("client_id", "gridpanel-token", "client_secret", settings.clientSecret());
    return tokens.computeIfAbsent(
        user, name -> PageSession.grant(realm, client, name, demoPassword()));
  }

  /** Makes sure of the accounts "expert1" and on, with the demo password. */
  public List<String> experts(int count) throws IOException {
    List<String> users = IntStream.rangeClosed(1, count).mapToObj(n -> "expert" + n).toList();
    Object password = List.of(Map.of("type", "password", "value", demoPassword()));
    new KeycloakAdmin(settings)
        .send(
            "POST",
            "/partialImport",
            Map.of(
                "ifResourceExists",
                "SKIP",
                "users",
                users.stream()
                    .map(
                        user ->
                            Map.of(
                                "username",
                                user,
                                "firstName",
                                user,
                                "enabled",
                                true,
                                "credentials",
                                password))
                    .toList()));
    return users;
  }

  /** The settings with which another installation signs in through this one's Keycloak. */
  public Map<String, String> asOutsideKeycloak() {
    return Map.of(
        "GRIDPANEL_ISSUER", settings.issuer(), "GRIDPANEL_CLIENT_SECRET", settings.clientSecret());
  }

  /** Starts the other node of the cluster. */
  public Node secondNode() throws IOException {
    Map<String, String> variables = new HashMap<>(node.variables());
    variables.putAll(asOutsideKeycloak());
    return new Node(newDirectory(), variables).up();
  }

  public Node node() {
    return node;
  }

  /** Null where the database is embedded. */
  public Postgres postgres() {
    return postgres;
  }

  public DataDirectory data() {
    return node.data();
  }

  public Ports ports() {
    return settings.ports();
  }

  private void stop() {
    try {
      if (node != null) {
        node.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (postgres != null) {
        postgres.discard();
      }
    }
  }
}
