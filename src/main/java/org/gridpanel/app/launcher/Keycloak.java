package org.gridpanel.app.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.backup.AccountDump;
import org.gridpanel.app.launcher.database.H2;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;

/** The bundled sign-in server. Its program is in the cache and its home in the data directory. */
public final class Keycloak {
  private static final String VERSION = "26.7.3";
  private static final String FOLDER = "keycloak-" + VERSION;

  /** A loopback address without a port matches every port. */
  private static final String LOOPBACK_REDIRECTS = "http://localhost/*\nhttp://127.0.0.1/*";

  private final InstallationSettings settings;
  private final Path home;
  private final ServerProcess process;

  public Keycloak(InstallationSettings settings) {
    this.settings = settings;
    this.home = settings.data().keycloak();
    this.process = new ServerProcess("Keycloak", settings.data());
  }

  public ServerProcess process() {
    return process;
  }

  static Path prepare(ServerCache cache) throws IOException {
    return cache
        .entry(
            FOLDER,
            "Unpacking and building Keycloak",
            draft -> {
              cache.unpack("org.keycloak", "keycloak-quarkus-dist", VERSION, draft);
              Path program = draft.resolve(FOLDER);
              ServerCache.run(
                  "Building Keycloak",
                  Jvm.with(arguments(program, program, "build", "--db=dev-file")),
                  draft);
            })
        .resolve(FOLDER);
  }

  void start(Path program, Checkout checkout) throws IOException {
    discardUnfinishedSetup();
    Path realm = checkout.root().resolve("realm-config");
    FileTrees.createPrivately(realmImport().resolveSibling(""));
    FileTrees.writePrivately(
        realmImport(),
        Realm.compose(realm, settings.hasDemo(), redirects().lines().toList(), restoredAccounts()));
    FileTrees.replace(realm.resolve("theme"), home.resolve("themes/gridpanel"));
    SignInLanguages.writeInto(home.resolve("themes/gridpanel"));
    FileTrees.replace(program.resolve("conf"), home.resolve("conf"));
    // Keycloak looks for the result of its build under its home.
    Files.deleteIfExists(home.resolve("lib"));
    Files.createSymbolicLink(home.resolve("lib"), program.resolve("lib"));
    // Holds compressed copies of the theme's files.
    FileTrees.delete(home.resolve("data/tmp"));
    H2.forgetHolder(database());
    List<String> arguments =
        arguments(
            program,
            home,
            "start",
            "--optimized",
            "--import-realm",
            "--cache=local",
            "--db-url-properties=" + H2.OPTIONS,
            "--http-enabled=true",
            "--http-host=" + settings.bindAddress(),
            "--http-port=" + settings.ports().keycloak(),
            "--hostname=" + settings.keycloakAddress());
    if (settings.isBehindProxy()) {
      arguments.add("--proxy-headers=xforwarded");
    }
    process.start(arguments, environment(), home);
  }

  public boolean isReady() {
    return process.isRunning() && Http.isOk(endpoint(".well-known/openid-configuration"));
  }

  void awaitReady() throws IOException {
    process.awaitReady(this::isReady, () -> false);
    if (Files.exists(firstStartMarker())) {
      Files.writeString(addressNote(), redirects());
      Files.writeString(languagesNote(), Json.write(SignInLanguages.realmSettings()));
      Files.delete(firstStartMarker());
    }
    // Both may hold the passwords' hashes, which must go when their account goes.
    Files.deleteIfExists(realmImport());
    Files.deleteIfExists(restoredAccountsFile());
    followAddress();
    followLanguages();
  }

  /** The accounts with their passwords' hashes, as a realm import takes them. */
  public JsonNode accounts() throws IOException, SQLException {
    if (!Files.exists(H2.file(database())) || Files.exists(firstStartMarker())) {
      return restoredAccounts();
    }
    if (!process.isRunning()) {
      H2.forgetHolder(database());
    }
    // Keycloak's API gives no hashes, and its own export needs it stopped.
    try (Connection connection = DriverManager.getConnection(H2.url(database()), "", "")) {
      return AccountDump.read(connection, settings.realm());
    }
  }

  /** The first start imports them. */
  void restore(JsonNode accounts) throws IOException {
    FileTrees.writePrivately(restoredAccountsFile(), Json.write(accounts));
  }

  void requireRunning() {
    if (!process.isRunning()) {
      throw Refusal.conflict(
          "The installation in "
              + settings.data().root()
              + " is not running. Start it with: gridpanel up");
    }
  }

  String token(String user) throws IOException {
    if (!settings.hasDemo()) {
      throw Refusal.conflict(
          "This installation has no demo accounts. Scripts get their tokens from"
              + " Keycloak: see docs/reference/api.md.");
    }
    if (!InstallationSettings.DEMO_ACCOUNTS.contains(user)) {
      throw Refusal.notFound(
          "There is no demo account \"%s\". Choose one of: %s."
              .formatted(user, String.join(", ", InstallationSettings.DEMO_ACCOUNTS)));
    }
    requireRunning();
    Http.Reply reply =
        Http.postForm(
            endpoint("protocol/openid-connect/token"),
            Map.of(
                "grant_type",
                "password",
                "client_id",
                "gridpanel-token",
                "client_secret",
                settings.clientSecret(),
                "username",
                user,
                "password",
                settings.demoPassword()));
    if (!reply.isOk()) {
      throw Refusal.conflict(
          "Keycloak gave no token for %s. Wrong passwords lock an account for a while. It said: %s"
              .formatted(user, reply.body()));
    }
    return reply.json().path("access_token").asText();
  }

  /** Keycloak cannot resume the making of its tables, so a first start that broke off is redone. */
  private void discardUnfinishedSetup() throws IOException {
    Path database = home.resolve("data/h2");
    if (Files.deleteIfExists(firstStartMarker())
        && !process.log().text().contains("Listening on")) {
      FileTrees.delete(database);
    }
    if (!Files.exists(database)) {
      Files.createFile(firstStartMarker());
    }
  }

  /** The realm is imported only once, so it has to be told when the public address changes. */
  private void followAddress() throws IOException {
    String known =
        Files.exists(addressNote()) ? Files.readString(addressNote()) : LOOPBACK_REDIRECTS;
    if (!known.equals(redirects())) {
      new KeycloakAdmin(settings).allowRedirects(redirects().lines().toList());
      Files.writeString(addressNote(), redirects());
    }
  }

  /** The same when a language is added, and for a realm from before there were any. */
  private void followLanguages() throws IOException {
    String wanted = Json.write(SignInLanguages.realmSettings());
    if (!Files.exists(languagesNote()) || !Files.readString(languagesNote()).equals(wanted)) {
      try {
        new KeycloakAdmin(settings).offerLanguages();
        Files.writeString(languagesNote(), wanted);
      } catch (Refusal refusal) {
        // No reason to keep an upgraded installation down. The next start tries again.
        System.err.println("The sign-in pages keep their languages. " + refusal.getMessage());
      }
    }
  }

  private Path languagesNote() {
    return home.resolve("languages");
  }

  private String redirects() {
    return settings.isBehindProxy() ? settings.address() + "/*" : LOOPBACK_REDIRECTS;
  }

  private Map<String, String> environment() {
    return Map.of(
        "GRIDPANEL_URL", settings.address(),
        "GRIDPANEL_REALM", settings.realm(),
        "GRIDPANEL_CLIENT_SECRET", settings.clientSecret(),
        "GRIDPANEL_DEMO_PASSWORD", settings.demoPassword(),
        // Keycloak lets the first local visitor become its administrator if it has none.
        "KC_BOOTSTRAP_ADMIN_USERNAME", "admin",
        "KC_BOOTSTRAP_ADMIN_PASSWORD", settings.keycloakAdminPassword());
  }

  private String endpoint(String path) {
    return settings.local(settings.ports().keycloak()) + "/realms/" + settings.realm() + "/" + path;
  }

  private JsonNode restoredAccounts() throws IOException {
    return Files.exists(restoredAccountsFile())
        ? Json.mapper().readTree(restoredAccountsFile().toFile())
        : Json.mapper().createArrayNode();
  }

  private Path restoredAccountsFile() {
    return home.resolve("restored-accounts.json");
  }

  private Path realmImport() {
    return home.resolve("data/import/realm.json");
  }

  private Path database() {
    return home.resolve("data/h2/keycloakdb");
  }

  private Path addressNote() {
    return home.resolve("redirects");
  }

  private Path firstStartMarker() {
    return home.resolve("first-start");
  }

  /** What kc.sh would pass, but with a home apart from the program. */
  private static List<String> arguments(Path program, Path home, String... command) {
    var arguments =
        new ArrayList<>(
            Jvm.opening(
                "java.base/java.lang",
                "java.base/java.security",
                "java.base/java.util",
                "java.base/java.util.concurrent"));
    arguments.addAll(
        List.of(
            Jvm.QUICK_START,
            "-XX:+UseSerialGC",
            "-Xms256m",
            "-Xmx768m",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Dkc.home.dir=" + home,
            "-Djboss.server.config.dir=" + home.resolve("conf"),
            "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
            "-Djava.util.concurrent.ForkJoinPool.common.threadFactory="
                + "io.quarkus.bootstrap.forkjoin.QuarkusForkJoinWorkerThreadFactory",
            "-Dpicocli.disable.closures=true",
            "-cp",
            program.resolve("lib/quarkus-run.jar").toString(),
            "io.quarkus.bootstrap.runner.QuarkusEntryPoint"));
    arguments.addAll(List.of(command));
    return arguments;
  }
}
