package org.gridpanel.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.json.Json;
import org.gridpanel.refusal.Refusal;

/** The sign-in server. Its program is in the cache and its home in the data directory. */
final class Keycloak {
  private static final String VERSION = "26.7.3";
  private static final String FOLDER = "keycloak-" + VERSION;

  private final Settings settings;
  private final Path home;
  private final ServerProcess process;

  Keycloak(Settings settings) {
    this.settings = settings;
    this.home = settings.data().keycloak();
    this.process = new ServerProcess("Keycloak", settings.data());
  }

  ServerProcess process() {
    return process;
  }

  static Path prepare(ServerCache cache) throws IOException {
    return cache
        .entry(
            FOLDER,
            "Fetching and building Keycloak",
            draft -> {
              cache.unpack("org.keycloak:keycloak-quarkus-dist:" + VERSION, draft);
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
    FileTrees.replace(realm.resolve("realm.json"), home.resolve("data/import/realm.json"));
    FileTrees.replace(realm.resolve("theme"), home.resolve("themes/gridpanel"));
    FileTrees.replace(program.resolve("conf"), home.resolve("conf"));
    // Keycloak looks for the result of its build under its home.
    Files.deleteIfExists(home.resolve("lib"));
    Files.createSymbolicLink(home.resolve("lib"), program.resolve("lib"));
    // Holds compressed copies of the theme's files.
    FileTrees.delete(home.resolve("data/tmp"));
    process.start(
        arguments(
            program,
            home,
            "start",
            "--optimized",
            "--import-realm",
            "--cache=local",
            "--db-url-properties=;WRITE_DELAY=0",
            "--http-enabled=true",
            "--http-host=" + Ports.LOOPBACK,
            "--http-port=" + settings.ports().keycloak(),
            "--hostname=" + settings.keycloakAddress()),
        settings.keycloakEnvironment(),
        home);
  }

  boolean isReady() {
    return process.isRunning()
        && Http.isOk(settings.issuer() + "/.well-known/openid-configuration");
  }

  void awaitReady() throws IOException {
    process.awaitReady(this::isReady, () -> false);
    Files.deleteIfExists(firstStartMarker());
  }

  String token(String user) throws IOException {
    if (!Settings.DEMO_ACCOUNTS.contains(user)) {
      throw Refusal.notFound(
          "There is no demo account \"%s\". Choose one of: %s."
              .formatted(user, String.join(", ", Settings.DEMO_ACCOUNTS)));
    }
    if (!process.isRunning()) {
      throw Refusal.conflict(
          "The installation in "
              + settings.data().root()
              + " is not running. Start it with: gridpanel up");
    }
    Http.Reply reply =
        Http.postForm(
            settings.issuer() + "/protocol/openid-connect/token",
            "grant_type=password&client_id=gridpanel-token&client_secret=%s&username=%s&password=%s"
                .formatted(
                    settings.clientSecret(),
                    user,
                    URLEncoder.encode(settings.demoPassword(), UTF_8)));
    if (reply.status() != HttpURLConnection.HTTP_OK) {
      throw Refusal.conflict(
          "Keycloak gave no token for %s. Wrong passwords lock an account for a while. It said: %s"
              .formatted(user, reply.body()));
    }
    return Json.mapper().readTree(reply.body()).path("access_token").asText();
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
