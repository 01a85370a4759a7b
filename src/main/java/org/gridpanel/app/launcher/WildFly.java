package org.gridpanel.app.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.gridpanel.app.launcher.database.Database;
import org.gridpanel.app.launcher.database.SyncedDriver;
import org.gridpanel.app.launcher.database.SyncedFiles;
import org.gridpanel.core.json.Sha256;

/** The application server. Its program is in the cache and its base in the data directory. */
public final class WildFly {
  private static final String VERSION = "39.0.1.Final";
  private static final String FOLDER = "wildfly-" + VERSION;

  /** The unpacked server, and the configuration that {@code config/wildfly.cli} made of it. */
  record Program(Path home, Path configuration) {}

  private final InstallationSettings settings;
  private final Path base;
  private final ServerProcess process;

  public WildFly(InstallationSettings settings) {
    this.settings = settings;
    this.base = settings.data().run();
    this.process = new ServerProcess("WildFly", settings.data());
  }

  public ServerProcess process() {
    return process;
  }

  Program prepare(ServerCache cache, Checkout checkout) throws IOException {
    Path home =
        cache
            .entry(
                FOLDER,
                "Unpacking WildFly",
                draft -> cache.unpack("org.wildfly", "wildfly-dist", VERSION, draft))
            .resolve(FOLDER);
    Path config = checkout.root().resolve("config");
    String script =
        Files.readString(config.resolve("wildfly.cli"))
            + (settings.isClustered() ? Files.readString(config.resolve("cluster.cli")) : "")
            + "stop-embedded-server\n";
    Path configured =
        cache.entry(
            FOLDER + "-" + UUID.nameUUIDFromBytes(script.getBytes(UTF_8)),
            "Configuring WildFly",
            draft -> {
              FileTrees.copy(
                  home.resolve("standalone/configuration"), draft.resolve("configuration"));
              installDrivers(config, draft);
              var arguments = new ArrayList<>(List.of(Jvm.QUICK_START));
              arguments.addAll(launch(home, draft, "org.jboss.as.cli"));
              arguments.add("--file=" + Files.writeString(draft.resolve("script.cli"), script));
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
    installDrivers(checkout.root().resolve("config"), base);
    FileTrees.copy(checkout.war(), settings.data().deployment());
    Files.writeString(buildNote(), build(checkout.war()));
    Files.createFile(marker("dodeploy"));

    var arguments = new ArrayList<String>();
    arguments.add("-Xms256m");
    arguments.add("-XX:MetaspaceSize=256m");
    arguments.add(
        "-Dlogging.configuration=" + base.resolve("configuration/logging.properties").toUri());
    arguments.add("-Dorg.jboss.boot.log.file=" + base.resolve("log/boot.log"));
    // The capital plan's solver runs from these classes, in a process of its own.
    arguments.add("-Dgridpanel.classpath=" + System.getProperty("java.class.path"));
    Optional<TrustStore> trust = TrustStore.of(settings.environment());
    if (trust.isPresent()) {
      arguments.addAll(trust.get().saveAs(base.resolve("trust.p12")));
    }
    if (settings.isClustered()) {
      arguments.addAll(Cluster.join(settings));
    }
    arguments.addAll(extraOptions());
    arguments.addAll(launch(program.home(), base, "org.jboss.as.standalone"));
    arguments.add("-Djboss.bind.address=" + settings.bindAddress());
    arguments.add("-Djboss.http.port=" + settings.ports().web());
    arguments.add("-Djboss.management.http.port=" + settings.ports().management());
    arguments.add("-Djboss.node.name=" + settings.id());
    arguments.add("-Djboss.tx.node.id=" + settings.id());
    process.start(arguments, environment(), base);
  }

  /** What the application and config/wildfly.cli read. Secrets stay off the command line. */
  Map<String, String> environment() {
    Database database = Database.of(settings);
    Map<String, String> variables = new HashMap<>(settings.environment().all());
    variables.put("GRIDPANEL_URL", settings.address());
    variables.put("GRIDPANEL_HOST", URI.create(settings.address()).getAuthority());
    variables.put("GRIDPANEL_PROXIED", Boolean.toString(settings.isBehindProxy()));
    variables.put("GRIDPANEL_KEYS", settings.keys().toString());
    variables.put("GRIDPANEL_DEMO", Boolean.toString(settings.hasDemo()));
    variables.put(
        "GRIDPANEL_GUARDED",
        Boolean.toString(settings.isProduction() && settings.bundlesKeycloak()));
    variables.put("GRIDPANEL_ISSUER", settings.issuer());
    variables.put(
        "GRIDPANEL_CLIENT_ID",
        settings.environment().getOr(EnvironmentVariable.CLIENT_ID, "gridpanel"));
    variables.put("GRIDPANEL_CLIENT_SECRET", settings.clientSecret());
    variables.put("GRIDPANEL_COOKIE", settings.cookie());
    variables.put("GRIDPANEL_DB_DRIVER", database.driver());
    variables.put("GRIDPANEL_DB_URL", database.url());
    variables.put("GRIDPANEL_DB_USER", database.user());
    variables.put("GRIDPANEL_DB_PASSWORD", database.password());
    return variables;
  }

  public boolean isReady() {
    return process.isRunning()
        && Files.exists(marker("deployed"))
        && Http.isOk(settings.local(settings.ports().web()) + "/health/ready");
  }

  void awaitReady() throws IOException {
    process.awaitReady(this::isReady, () -> Files.exists(marker("failed")));
  }

  boolean runs(Path war) throws IOException {
    return Files.exists(buildNote()) && Files.readString(buildNote()).equals(build(war));
  }

  private Path buildNote() {
    return base.resolve("build");
  }

  private static String build(Path war) throws IOException {
    return Files.isRegularFile(war) ? Sha256.of(Files.readAllBytes(war)) : war.toString();
  }

  /** The deployment scanner takes orders and reports through files beside the WAR. */
  private Path marker(String state) {
    return Path.of(settings.data().deployment() + "." + state);
  }

  private List<String> extraOptions() {
    return Pattern.compile("\\s+")
        .splitAsStream(settings.environment().get(EnvironmentVariable.SERVER_OPTS))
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

  /** The server and the command line use the same drivers. */
  private static void installDrivers(Path config, Path base) throws IOException {
    installModule(
        config.resolve("h2-module.xml"),
        org.h2.Driver.class,
        base.resolve("modules/com/h2database/h2/main"));
    for (Class<?> own : List.of(SyncedDriver.class, SyncedFiles.class)) {
      String name = own.getName().replace('.', '/') + ".class";
      Path file = base.resolve("modules/com/h2database/h2/main/classes").resolve(name);
      Files.createDirectories(file.resolveSibling(""));
      Files.write(file, Resources.toByteArray(Resources.getResource(own, "/" + name)));
    }
    installModule(
        config.resolve("postgresql-module.xml"),
        org.postgresql.Driver.class,
        base.resolve("modules/org/postgresql/main"));
  }

  private static void installModule(Path descriptor, Class<?> driver, Path module)
      throws IOException {
    String jar = driver.getProtectionDomain().getCodeSource().getLocation().toString();
    FileTrees.copy(descriptor, module.resolve("module.xml"));
    FileTrees.copy(Path.of(URI.create(jar)), module.resolve("driver.jar"));
  }
}
