package org.gridpanel.cli.server;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.gridpanel.refusal.Refusal;

/** All that differs between installations: the port, the generated secrets, and what follows. */
public final class Settings {
  static final List<String> DEMO_ACCOUNTS =
      List.of(
          "coordinator",
          "coordinator2",
          "expert1",
          "expert2",
          "expert3",
          "expert4",
          "expert5",
          "auditor");
  static final String DATABASE_USER = "gridpanel";

  /** Lower case without look-alikes, since people type the demo password on phones. */
  private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

  private static final Map<String, Integer> GENERATED_LENGTHS =
      Map.of(
          "id", 8,
          "demo.password", 12,
          "client.secret", 40,
          "database.password", 40,
          "keycloak.admin.password", 24);

  private final DataDirectory data;
  private final Properties values = new Properties();

  private Settings(DataDirectory data) {
    this.data = data;
  }

  /** The settings of an installation that has been started before. */
  public static Settings read(DataDirectory data) throws IOException {
    if (!data.isInstalled()) {
      throw Refusal.notFound(
          "There is no installation in " + data.root() + ". Start one with: gridpanel up");
    }
    var settings = new Settings(data);
    try (var reader = Files.newBufferedReader(data.settingsFile())) {
      settings.values.load(reader);
    }
    return settings;
  }

  static Settings generate(DataDirectory data) {
    var settings = new Settings(data);
    GENERATED_LENGTHS.forEach((name, length) -> settings.values.setProperty(name, random(length)));
    return settings.on(Ports.DEFAULT);
  }

  Settings on(Ports ports) {
    var moved = new Settings(data);
    moved.values.putAll(values);
    moved.values.setProperty("port", Integer.toString(ports.web()));
    return moved;
  }

  void save() throws IOException {
    var text = new StringWriter();
    values.store(text, "The secrets of this GridPanel installation. Its data needs them.");
    FileTrees.writePrivately(data.settingsFile(), text.toString());
  }

  public Ports ports() {
    try {
      return new Ports(Integer.parseInt(value("port").strip()));
    } catch (NumberFormatException e) {
      throw Refusal.invalid("The port in " + data.settingsFile() + " is not a number.");
    }
  }

  /** The public address, without a trailing slash. */
  public String address() {
    return "http://localhost:" + ports().web();
  }

  public String issuer() {
    return keycloakAddress() + "/realms/" + realm();
  }

  public String demoPassword() {
    return value("demo.password");
  }

  DataDirectory data() {
    return data;
  }

  String keycloakAddress() {
    return "http://localhost:" + ports().keycloak();
  }

  String clientSecret() {
    return value("client.secret");
  }

  String databasePassword() {
    return value("database.password");
  }

  /** H2 loses acknowledged commits in a crash unless its write delay is 0. */
  static String databaseUrl(Path file) {
    return "jdbc:h2:file:" + file + ";WRITE_DELAY=0;LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE";
  }

  Map<String, String> wildFlyEnvironment() {
    return Map.of(
        "GRIDPANEL_URL", address(),
        "GRIDPANEL_KEYS", data.keys().toString(),
        "GRIDPANEL_DEMO", "true",
        "GRIDPANEL_ISSUER", issuer(),
        "GRIDPANEL_CLIENT_SECRET", clientSecret(),
        "GRIDPANEL_COOKIE", "GRIDPANEL_" + value("id"),
        "GRIDPANEL_DB_URL", databaseUrl(data.database()),
        "GRIDPANEL_DB_USER", DATABASE_USER,
        "GRIDPANEL_DB_PASSWORD", databasePassword());
  }

  Map<String, String> keycloakEnvironment() {
    return Map.of(
        "GRIDPANEL_URL", address(),
        "GRIDPANEL_REALM", realm(),
        "GRIDPANEL_CLIENT_SECRET", clientSecret(),
        "GRIDPANEL_DEMO_PASSWORD", demoPassword(),
        // Keycloak lets the first local visitor become its administrator if it has none.
        "KC_BOOTSTRAP_ADMIN_USERNAME", "admin",
        "KC_BOOTSTRAP_ADMIN_PASSWORD", value("keycloak.admin.password"));
  }

  /** Cookies ignore ports, but Keycloak's are bound to the realm's path, so the id parts them. */
  private String realm() {
    return "gridpanel-" + value("id");
  }

  private String value(String name) {
    String value = values.getProperty(name);
    if (value == null) {
      throw Refusal.invalid(
          data.settingsFile() + " has no line for " + name + ". Restore the file from a copy.");
    }
    return value;
  }

  private static String random(int length) {
    var text = new StringBuilder();
    new SecureRandom()
        .ints(length, 0, ALPHABET.length())
        .forEach(index -> text.append(ALPHABET.charAt(index)));
    return text.toString();
  }
}
