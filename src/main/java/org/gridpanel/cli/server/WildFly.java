package org.gridpanel.cli.server;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.h2.Driver;

/** The application server. Its program is in the cache and its base in the data directory. */
final class WildFly {
  private static final String VERSION = "39.0.1.Final";
  private static final String FOLDER = "wildfly-" + VERSION;

  /** The unpacked server, and the configuration that {@code config/wildfly.cli} made of it. */
  record Program(Path home, Path configuration) {}

  private final Settings settings;
  private final Path base;
  private final ServerProcess process;

  WildFly(Settings settings) {
    this.settings = settings;
    this.base = settings.data().run();
    this.process = new ServerProcess("WildFly", settings.data());
  }

  ServerProcess process() {
    return process;
  }

  static Program prepare(ServerCache cache, Checkout checkout) throws IOException {
    Path home =
        cache
            .entry(
                FOLDER,
                "Fetching WildFly",
                draft -> cache.unpack("org.wildfly:wildfly-dist:" + VERSION, draft))
            .resolve(FOLDER);
    Path script = checkout.root().resolve("config/wildfly.cli");
    Path configured =
        cache.entry(
            FOLDER + "-" + UUID.nameUUIDFromBytes(Files.readAllBytes(script)),
            "Configuring WildFly",
            draft -> {
              FileTrees.copy(
                  home.resolve("standalone/configuration"), draft.resolve("configuration"));
              var arguments = new ArrayList<>(List.of(Jvm.QUICK_START));
              arguments.addAll(launch(home, draft, "org.jboss.as.cli"));
              arguments.add("--file=" + script);
              ProcessBuilder cli = Jvm.with(arguments).directory(draft.toFile());
              cli.environment().put("JBOSS_HOME", home.toString());
              ServerCache.run("Configuring WildFly", cli, draft);
            });
    return new Program(home, configured.resolve("configuration"));
  }

  void start(Program program, Checkout checkout) throws IOException {
    FileTrees.delete(base);
    FileTrees.createPrivately(base);
    FileTrees.copy(program.configuration(), base.resolve("configuration"));
    Path module = base.resolve("modules/com/h2database/h2/main");
    FileTrees.copy(checkout.root().resolve("config/h2-module.xml"), module.resolve("module.xml"));
    FileTrees.copy(h2Jar(), module.resolve("h2.jar"));
    FileTrees.copy(checkout.war(), settings.data().deployment());
    Files.createFile(marker("dodeploy"));

    var arguments = new ArrayList<String>();
    arguments.add("-Xms256m");
    arguments.add("-XX:MetaspaceSize=256m");
    arguments.add(
        "-Dlogging.configuration=" + base.resolve("configuration/logging.properties").toUri());
    arguments.add("-Dorg.jboss.boot.log.file=" + base.resolve("log/boot.log"));
    arguments.addAll(extraOptions());
    arguments.addAll(launch(program.home(), base, "org.jboss.as.standalone"));
    arguments.add("-Djboss.bind.address=" + Ports.LOOPBACK);
    arguments.add("-Djboss.http.port=" + settings.ports().web());
    arguments.add("-Djboss.management.http.port=" + settings.ports().management());
    process.start(arguments, settings.wildFlyEnvironment(), base);
  }

  boolean isReady() {
    return process.isRunning()
        && Files.exists(marker("deployed"))
        && Http.isOk(settings.address() + "/health/ready");
  }

  void awaitReady() throws IOException {
    process.awaitReady(this::isReady, () -> Files.exists(marker("failed")));
  }

  boolean runs(Path war) throws IOException {
    Path deployed = settings.data().deployment();
    return Files.isRegularFile(war)
        && Files.isRegularFile(deployed)
        && Files.mismatch(war, deployed) < 0;
  }

  /** The deployment scanner takes orders and reports through files beside the WAR. */
  private Path marker(String state) {
    return Path.of(settings.data().deployment() + "." + state);
  }

  private static List<String> extraOptions() {
    return Pattern.compile("\\s+")
        .splitAsStream(System.getenv().getOrDefault("GRIDPANEL_SERVER_OPTS", ""))
        .filter(option -> !option.isEmpty())
        .toList();
  }

  /** What WildFly's scripts would pass; they do not cope with every path. */
  private static List<String> launch(Path home, Path base, String module) {
    var arguments =
        new ArrayList<>(
            Jvm.opening(
                "java.base/java.io",
                "java.base/java.lang",
                "java.base/java.lang.invoke",
                "java.base/java.lang.reflect",
                "java.base/java.net",
                "java.base/java.security",
                "java.base/java.util",
                "java.base/java.util.concurrent",
                "java.management/javax.management",
                "java.naming/javax.naming"));
    arguments.addAll(
        List.of(
            "-Djboss.home.dir=" + home,
            "-Djboss.server.base.dir=" + base,
            "-jar",
            home.resolve("jboss-modules.jar").toString(),
            "-mp",
            base.resolve("modules") + File.pathSeparator + home.resolve("modules"),
            module));
    return arguments;
  }

  private static Path h2Jar() {
    return Path.of(
        URI.create(Driver.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
