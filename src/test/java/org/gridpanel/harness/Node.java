package org.gridpanel.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridpanel.app.launcher.Checkout;
import org.gridpanel.app.launcher.DataDirectory;
import org.gridpanel.app.launcher.Environment;
import org.gridpanel.app.launcher.InstallationSettings;
import org.gridpanel.app.launcher.Launcher;
import org.gridpanel.app.launcher.Ports;
import org.gridpanel.app.launcher.ServerProcess;
import org.gridpanel.app.launcher.database.Database;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;

/** A data directory that a test starts, kills and stops, with the settings that it runs under. */
public final class Node implements AutoCloseable {
  private final DataDirectory data;
  private final Map<String, String> variables = new HashMap<>();
  private final Ports ports;

  /** Of this process's own settings, only those that concern the machine apply. */
  public Node(Path directory, Map<String, String> settings) throws IOException {
    data = DataDirectory.at(directory);
    Stream.of("GRIDPANEL_CACHE", "GRIDPANEL_SERVER_OPTS")
        .forEach(name -> variables.put(name, System.getenv().getOrDefault(name, "")));
    variables.putAll(settings);
    ports = Installation.freePorts();
  }

  /** Starts whatever is not running, and returns when all is ready. */
  public Node up() throws IOException {
    boolean first = !Files.exists(data.logs().resolve("wildfly.log"));
    launcher().up(first ? ports : null);
    return this;
  }

  /** Has the running WildFly take the present build, which is quicker than starting it again. */
  void redeploy() throws IOException {
    assertThat(find("WildFly")).as("WildFly in %s", data.root()).isPresent();
    Path war = data.deployment();
    Path order = Path.of(war + ".dodeploy");
    Files.copy(Checkout.current().war(), war, StandardCopyOption.REPLACE_EXISTING);
    Files.createFile(order);
    // The scanner removes the order once the deployment has succeeded or failed.
    Await.until(() -> Files.exists(order), waiting -> !waiting);
    assertThat(Path.of(war + ".failed")).as("The cause is in %s", data.logs()).doesNotExist();
  }

  /** Sends SIGKILL to "WildFly" or "Keycloak", and waits until it is gone. */
  public void kill(String server) {
    process(server).destroyForcibly();
    Await.until(() -> find(server), Optional::isEmpty);
  }

  /** System properties stand in for the variables, which a running server cannot be given. */
  public void configure(String operation, Map<String, String> properties) throws IOException {
    var steps = Operations.CompositeOperationBuilder.create();
    properties.forEach(
        (name, value) -> {
          ModelNode step =
              Operations.createOperation(
                  operation, Operations.createAddress("system-property", name));
          if (operation.equals("add")) {
            step.get("value").set(value);
          }
          steps.addStep(step);
        });
    try (var client =
        ModelControllerClient.Factory.create(MailVariables.HOST, settings().ports().management())) {
      ModelNode outcome = client.execute(steps.build());
      assertThat(Operations.isSuccessfulOutcome(outcome)).as("%s", outcome).isTrue();
    }
  }

  /** The process of "WildFly" or "Keycloak", if it runs. */
  public Optional<ProcessHandle> find(String server) {
    return ServerProcess.of(settings()).stream()
        .filter(each -> each.name().equals(server))
        .findFirst()
        .flatMap(ServerProcess::find);
  }

  public ProcessHandle process(String server) {
    return find(server).orElseThrow();
  }

  public InstallationSettings settings() {
    try {
      return InstallationSettings.read(data, environment());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String address() {
    return settings().address();
  }

  public DataDirectory data() {
    return data;
  }

  public Map<String, String> variables() {
    return Map.copyOf(variables);
  }

  public Environment environment() {
    return new Environment(variables);
  }

  public Launcher launcher() {
    return new Launcher(
        data, Checkout.current(), environment(), new PrintWriter(System.err, true, UTF_8));
  }

  /** The rows that a statement finds in the database, with each cell as text. */
  public List<List<String>> sql(String statement, Object... parameters) {
    try {
      return Database.of(settings()).run(statement, parameters);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() throws IOException {
    if (Files.exists(data.logs())) {
      launcher().down();
    }
  }
}
