package org.gridpanel.app.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.backup.AccountDump;
import org.gridpanel.app.launcher.realm.ProviderJar;
import org.gridpanel.app.launcher.realm.Realm;
import org.gridpanel.app.launcher.realm.RealmUpdate;
import org.gridpanel.app.launcher.realm.SignInLanguages;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.Sha256;
import org.gridpanel.core.refusal.Refusal;

/** The bundled sign-in server. Its program is in the cache and its home in the data directory. */
public final class Keycloak {
  private static final String VERSION = "26.7.3";
  private static final String FOLDER = "keycloak-" + VERSION;

  private final InstallationSettings settings;
  private final Path home;
  private final ServerProcess process;
  private final KeycloakStore store;

  /** Under the first release, the accounts were in a file whatever the database. */
  private final KeycloakStore file;

  public Keycloak(InstallationSettings settings) {
    this.settings = settings;
    this.home = settings.data().keycloak();
    this.process = new ServerProcess("Keycloak", settings.data());
    this.store = new KeycloakStore(settings, settings.embedsDatabase());
    this.file = new KeycloakStore(settings, true);
  }

  public ServerProcess process() {
    return process;
  }

  /** Whether it would start without any account, not even one from a backup. */
  boolean isNew() throws SQLException {
    return !store.exists()
        && !file.exists()
        && !Files.exists(restoredAccountsFile())
        && !Files.exists(movedRealm());
  }

  /** A build knows one kind of database. That for PostgreSQL also has production's guards. */
  private static Path prepare(ServerCache cache, boolean embedded) throws IOException {
    byte[] guards = ProviderJar.bytes();
    return cache
        .entry(
            embedded ? FOLDER : FOLDER + "-postgres-" + Sha256.of(guards).substring(0, 8),
            "Unpacking and building Keycloak",
            draft -> {
              cache.unpack("org.keycloak", "keycloak-quarkus-dist", VERSION, draft);
              Path program = draft.resolve(FOLDER);
              if (!embedded) {
                Files.write(program.resolve("providers/gridpanel.jar"), guards);
                // So that the first sign-in after an outage of the database works.
                Files.writeString(
                    program.resolve("conf/quarkus.properties"),
                    "quarkus.datasource.jdbc.validate-on-borrow=true");
              }
              String database = embedded ? "--db=dev-file" : "--db=postgres";
              ServerCache.run(
                  "Building Keycloak",
                  Jvm.with(arguments(program, program, "build", database)),
                  draft);
            })
        .resolve(FOLDER);
  }

  void start(ServerCache cache, Checkout checkout) throws IOException {
    Path realm = checkout.root().resolve("realm-config");
    FileTrees.createPrivately(realmImport().resolveSibling(""));
    try {
      prepareStore(cache);
    } catch (SQLException e) {
      throw new IOException(e);
    }
    FileTrees.writePrivately(
        realmImport(),
        Files.exists(movedRealm())
            ? Realm.literal(Files.readString(movedRealm()))
            : Realm.compose(
                realm, settings.hasDemo(), new RealmUpdate(settings), restoredAccounts()));
    FileTrees.replace(realm.resolve("theme"), home.resolve("themes/gridpanel"));
    SignInLanguages.writeInto(home.resolve("themes/gridpanel"));
    // Holds compressed copies of the theme's files.
    FileTrees.delete(home.resolve("data/tmp"));
    List<String> arguments =
        arguments(
            link(prepare(cache, store.embedded())),
            home,
            "start",
            "--optimized",
            "--import-realm",
            "--cache=local",
            "--http-enabled=true",
            "--http-host=" + settings.bindAddress(),
            "--http-port=" + settings.ports().keycloak(),
            "--hostname=" + settings.keycloakAddress());
    if (settings.environment().has(EnvironmentVariable.CA_FILE)) {
      arguments.add(
          "--truststore-paths="
              + Path.of(settings.environment().get(EnvironmentVariable.CA_FILE)).toAbsolutePath());
    }
    if (settings.isBehindProxy()) {
      arguments.add("--proxy-headers=xforwarded");
    }
    process.start(arguments, environment(store), home);
  }

  public boolean isReady() {
    return process.isRunning() && Http.isOk(endpoint(".well-known/openid-configuration"));
  }

  void awaitReady() throws IOException {
    process.awaitReady(this::isReady, () -> false);
    var update = new RealmUpdate(settings);
    if (Files.exists(movedRealm())) {
      try {
        file.discard();
      } catch (SQLException e) {
        throw new IOException(e);
      }
    } else if (Files.exists(firstStartMarker()) && !update.addsToImport()) {
      Files.writeString(updateNote(), update.fingerprint());
    }
    // These may hold the passwords' hashes, which must go when their account goes.
    for (Path used :
        List.of(firstStartMarker(), realmImport(), restoredAccountsFile(), movedRealm())) {
      Files.deleteIfExists(used);
    }
    if (!Files.exists(updateNote())
        || !Files.readString(updateNote()).equals(update.fingerprint())) {
      update.apply();
      Files.writeString(updateNote(), update.fingerprint());
    }
  }

  /** The accounts with their passwords' hashes, as a realm import takes them. */
  public JsonNode accounts() throws IOException, SQLException {
    KeycloakStore source = file.exists() ? file : store;
    if (!source.exists() || (Files.exists(firstStartMarker()) && !Files.exists(movedRealm()))) {
      return restoredAccounts();
    }
    if (!process.isRunning()) {
      source.prepare();
    }
    // Keycloak's API gives no hashes, and its own export needs it stopped.
    try (Connection connection = source.connect()) {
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
  private void prepareStore(ServerCache cache) throws IOException, SQLException {
    if (Files.exists(firstStartMarker()) && !process.log().text().contains("Listening on")) {
      store.discard();
      if (!Files.exists(movedRealm())) {
        file.discard();
      }
    }
    if (!store.embedded() && file.exists() && !Files.exists(movedRealm())) {
      exportFile(cache);
    }
    if (!store.exists()) {
      Files.deleteIfExists(updateNote());
      Files.write(firstStartMarker(), new byte[0]);
    }
    store.prepare();
  }

  /** The whole realm, with all that was changed in the console, for PostgreSQL to import. */
  private void exportFile(ServerCache cache) throws IOException, SQLException {
    file.prepare();
    Path draft = home.resolve("moving.json");
    ProcessBuilder export =
        Jvm.with(
            arguments(
                link(prepare(cache, true)),
                home,
                "export",
                "--optimized",
                "--realm=" + settings.realm(),
                "--file=" + draft));
    export.environment().putAll(environment(file));
    ServerCache.run("Moving the accounts to PostgreSQL", export, settings.data().logs());
    Files.move(draft, movedRealm(), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Keycloak looks for the result of its build under its home. */
  private Path link(Path program) throws IOException {
    FileTrees.replace(program.resolve("conf"), home.resolve("conf"));
    for (String folder : List.of("lib", "providers")) {
      Files.deleteIfExists(home.resolve(folder));
      Files.createSymbolicLink(home.resolve(folder), program.resolve(folder));
    }
    return program;
  }

  private Map<String, String> environment(KeycloakStore database) {
    Map<String, String> variables = new HashMap<>(database.variables());
    variables.putAll(
        Map.of(
            "GRIDPANEL_URL", settings.address(),
            "GRIDPANEL_CHECK_URL", settings.local(settings.ports().web()) + "/sign-in-check",
            "GRIDPANEL_REALM", settings.realm(),
            "GRIDPANEL_CLIENT_SECRET", settings.clientSecret(),
            "GRIDPANEL_DEMO_PASSWORD", settings.demoPassword(),
            // Keycloak lets the first local visitor become its administrator if it has none.
            "KC_BOOTSTRAP_ADMIN_USERNAME", "admin",
            "KC_BOOTSTRAP_ADMIN_PASSWORD", settings.keycloakAdminPassword()));
    return variables;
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

  private Path movedRealm() {
    return home.resolve("moved-realm.json");
  }

  private Path updateNote() {
    return home.resolve("updated");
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
