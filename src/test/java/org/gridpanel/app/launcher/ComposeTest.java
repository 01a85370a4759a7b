package org.gridpanel.app.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.io.TempDir;

/** The compose file as Compose itself reads it. That needs no container engine. */
@DisabledIf(
    value = "isExcused",
    disabledReason = "They need docker-compose, 2 or later, on the PATH.")
class ComposeTest {
  private static final List<String> SECRETS = List.of("POSTGRES_PASSWORD", "DB_PASSWORD");

  @TempDir Path directory;

  static boolean isExcused() {
    return Programs.isExcused(Programs.find("docker-compose"));
  }

  @Test
  void withTheImageItIsASoundProductionWhateverTheShellCallsTheMachine() throws IOException {
    JsonNode services = services("");
    Map<String, String> variables = new HashMap<>();
    Pattern.compile("(GRIDPANEL_\\w+)=(\\S+)")
        .matcher(Files.readString(Path.of("docker/Dockerfile")))
        .results()
        .forEach(line -> variables.put(line.group(1), line.group(2)));
    services
        .at("/gridpanel/environment")
        .properties()
        .forEach(each -> variables.put(each.getKey(), each.getValue().asText("")));
    assertThat(variables.remove("GRIDPANEL_CA_FILE")).isNotNull();

    var environment = new Environment(variables);

    EnvironmentCheck.require(environment);
    assertThat(environment.isProduction()).isTrue();
    assertThat(environment.mail()).isEmpty();
    assertThat(variables).containsEntry("GRIDPANEL_URL", "https://panel.example.org");
    assertThat(services.at("/database/healthcheck/test").toString()).contains("--username=");
  }

  @Test
  void everySettingOfMailMetricsAndTheDirectoryReachesGridPanel() throws IOException {
    List<String> names =
        Stream.of(EnvironmentVariable.values())
            .map(EnvironmentVariable::toString)
            .filter(name -> name.matches("GRIDPANEL_(MAIL|METRICS|DIRECTORY)_.*"))
            .toList();

    JsonNode passed =
        services(names.stream().map(name -> name + "='A <b>'\n").collect(Collectors.joining()))
            .at("/gridpanel/environment");

    assertThat(names).isNotEmpty().allMatch(name -> passed.path(name).asText().equals("A <b>"));
  }

  private JsonNode services(String more) throws IOException {
    String secrets =
        SECRETS.stream().map(name -> name + "=sixteen-characters\n").collect(Collectors.joining());
    Path settings =
        Files.writeString(
            directory.resolve(".env"), "PUBLIC_HOST=panel.example.org\n" + secrets + more);
    Path read = directory.resolve("compose.json");
    Programs.run(
        "env",
        "HOST=workstation",
        "docker-compose",
        "--file",
        Path.of("docker/compose.yaml").toAbsolutePath(),
        "--env-file",
        settings,
        "config",
        "--format",
        "json",
        "--output",
        read);
    return Json.mapper().readTree(read.toFile()).required("services");
  }
}
