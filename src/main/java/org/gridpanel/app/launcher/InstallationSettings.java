package org.gridpanel.app.launcher;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;

/**
 * All that differs between installations: the generated secrets, the environment, and what follows.
 * The addresses of the last start are kept, so that most commands need no environment.
 */
public final class InstallationSettings {
  public static final List<String> DEMO_ACCOUNTS =
      List.of(
          "coordinator",
          "coordinator2",
          "expert1",
          "expert2",
          "expert3",
          "expert4",
          "expert5",
          "auditor");

  private static final Map<String, Integer> GENERATED_LENGTHS =
      Map.of(
          "id", 8,
          "demo.password", 12,
          "client.secret", 40,
          "database.password", 40,
          "keycloak.admin.password", 24);

  private final DataDirectory data;
  private final Environment environment;
  private final Properties values = new Properties();

  private InstallationSettings(DataDirectory data, Environment environment) {
    this.data = data;
    this.environment = environment;
  }

  /** The settings of an installation that has been started before. */
  public static InstallationSettings read(DataDirectory data) throws IOException {
    return read(data, Environment.current());
  }

  public static InstallationSettings read(DataDirectory data, Environment environment)
      throws IOException {
    data.requireNoRestore();
    if (!data.isInstalled()) {
      throw Refusal.notFound(
          "There is no installation in " + data.root() + ". Start one with: gridpanel up");
    }
    var settings = new InstallationSettings(data, environment);
    try (var reader = Files.newBufferedReader(data.settingsFile())) {
      settings.values.load(reader);
    }
    return settings;
  }

  public static InstallationSettings generate(DataDirectory data, Environment environment) {
    var settings = new InstallationSettings(data, environment);
    GENERATED_LENGTHS.forEach(
        (name, length) -> settings.values.setProperty(name, Secrets.random(length)));
    settings.values.putAll(nature(environment));
    return settings.on(Ports.DEFAULT);
  }

  /** The settings of a start on these ports, with the environment's addresses. */
  InstallationSettings on(Ports ports) {
    InstallationSettings next = with("port", Integer.toString(ports.web()));
    next.values.setProperty(
        "address",
        environment
            .address(EnvironmentVariable.URL)
            .toLowerCase(Locale.ROOT)
            .replaceFirst(":443$", ""));
    next.values.setProperty("bind", environment.get(EnvironmentVariable.BIND));
    next.values.setProperty("issuer", environment.address(EnvironmentVariable.ISSUER));
    if (environment.has(EnvironmentVariable.KEYS)) {
      next.values.setProperty(
          "keys", Path.of(environment.get(EnvironmentVariable.KEYS)).toAbsolutePath().toString());
    }
    return next;
  }

  InstallationSettings withDemoPassword(String password) {
    return with("demo.password", password);
  }

  /** A forgotten variable must not start production as a demo, or on an empty database. */
  void requireSameNature() {
    List<Problem> problems = new ArrayList<>();
    Map<String, String> wanted = nature(environment);
    List.of(
            Map.entry("mode", EnvironmentVariable.MODE),
            Map.entry("database", EnvironmentVariable.DB_URL),
            Map.entry("keycloak", EnvironmentVariable.ISSUER))
        .forEach(
            part -> {
              String was = value(part.getKey());
              if (!was.equals(wanted.get(part.getKey()))) {
                problems.add(
                    new Problem(
                        part.getValue().toString(),
                        ("The installation in %s was made with the %s \"%s\", and this"
                                + " asks for \"%s\". Set it as it was, or move the data with"
                                + " backup and restore.")
                            .formatted(
                                data.root(), part.getKey(), was, wanted.get(part.getKey()))));
              }
            });
    if (!problems.isEmpty()) {
      throw Refusal.invalid(problems);
    }
  }

  void save() throws IOException {
    var text = new StringWriter();
    values.store(text, "The secrets of this GridPanel installation. Its data needs them.");
    FileTrees.writePrivately(data.settingsFile(), text.toString());
  }

  public Ports ports() {
    return Ports.parse(value("port"), "The port in " + data.settingsFile());
  }

  /** The public address, without a trailing slash. */
  public String address() {
    return isBehindProxy() ? value("address") : local(ports().web());
  }

  public String issuer() {
    return bundlesKeycloak() ? keycloakAddress() + "/realms/" + realm() : value("issuer");
  }

  public String demoPassword() {
    return value("demo.password");
  }

  /** The directory of the application's own keys. */
  public Path keys() {
    return values.containsKey("keys") ? Path.of(value("keys")) : data.keys();
  }

  public String clientSecret() {
    return bundlesKeycloak()
        ? value("client.secret")
        : environment.get(EnvironmentVariable.CLIENT_SECRET);
  }

  public DataDirectory data() {
    return data;
  }

  public Environment environment() {
    return environment;
  }

  /** Tells this data directory from every other. */
  String id() {
    return value("id");
  }

  public boolean isProduction() {
    return value("mode").equals("production");
  }

  public boolean embedsDatabase() {
    return value("database").equals("embedded");
  }

  public boolean bundlesKeycloak() {
    return value("keycloak").equals("bundled");
  }

  /** Whether it has the demo accounts, and the studies that belong to them. */
  public boolean hasDemo() {
    return !isProduction() && bundlesKeycloak();
  }

  public boolean isBehindProxy() {
    return !value("address").isEmpty();
  }

  boolean isClustered() {
    return environment.has(EnvironmentVariable.CLUSTER_BIND);
  }

  String bindAddress() {
    return value("bind").isEmpty() ? Ports.LOOPBACK : value("bind");
  }

  /** Where this machine reaches one of the servers, past any proxy. */
  String local(int port) {
    boolean loopback = List.of(Ports.LOOPBACK, "0.0.0.0").contains(bindAddress());
    return "http://" + (loopback ? "localhost" : bindAddress()) + ":" + port;
  }

  /** Where browsers reach the bundled Keycloak. */
  String keycloakAddress() {
    return isBehindProxy() ? address() + "/auth" : local(ports().keycloak());
  }

  /** Cookies ignore ports, but Keycloak's are bound to the realm's path, so the id parts them. */
  String realm() {
    return "gridpanel-" + id();
  }

  /** The nodes of a cluster share their session cookie, and other installations must not. */
  String cookie() {
    if (isBehindProxy()) {
      return "__Host-GRIDPANEL";
    }
    return "GRIDPANEL_" + (isClustered() ? Sha256.of(issuer()).substring(0, 8) : id());
  }

  public String embeddedDatabasePassword() {
    return value("database.password");
  }

  String keycloakAdminPassword() {
    return value("keycloak.admin.password");
  }

  /** What is decided at the first start, for good. */
  private static Map<String, String> nature(Environment environment) {
    return Map.of(
        "mode", environment.isProduction() ? "production" : "demo",
        "database", environment.has(EnvironmentVariable.DB_URL) ? "postgresql" : "embedded",
        "keycloak", environment.has(EnvironmentVariable.ISSUER) ? "outside" : "bundled");
  }

  private InstallationSettings with(String name, String value) {
    var changed = new InstallationSettings(data, environment);
    changed.values.putAll(values);
    changed.values.setProperty(name, value);
    return changed;
  }

  private String value(String name) {
    String value = values.getProperty(name);
    if (value == null) {
      throw Refusal.invalid(
          data.settingsFile() + " has no line for " + name + ". Restore the file from a copy.");
    }
    return value;
  }
}
