package org.gridpanel.app.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest {
  private static final Map<String, String> SOUND =
      Map.of(
          "GRIDPANEL_MODE", "production",
          "GRIDPANEL_URL", "https://panel.example.org",
          "GRIDPANEL_DB_URL", "jdbc:postgresql://db.example.org/gridpanel?sslmode=verify-full",
          "GRIDPANEL_DB_USER", "gridpanel",
          "GRIDPANEL_DB_PASSWORD", "0123456789 abcdef",
          "GRIDPANEL_ISSUER", "https://sso.example.org/auth/realms/staff",
          "GRIDPANEL_CLIENT_SECRET", "fedcba9876543210");

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MODE          | prod                                         | demo or production
          URL           |                                              | TLS proxy
          URL           | http://panel.example.org                     | https address
          URL           | https://example.org/panel                    | without a path
          URL           | https://[2001:db8::1]                        | IPv4 only
          DB_URL        | jdbc:postgresql://[::1]/x?sslmode=disable    | IPv4 only
          BIND          | 300.1.1.1                                    | IPv4
          DB_URL        | postgres://db.example.org/gridpanel          | JDBC URL
          DB_URL        | jdbc:h2:mem:x                                | JDBC URL
          DB_URL        | jdbc:postgresql://db.example.org/gridpanel   | sslmode
          DB_URL        | jdbc:postgresql://db/x?sslmode=require       | sslmode
          DB_URL        | jdbc:postgresql://localhost/x?password=abcde | logs
          DB_PASSWORD   |                                              | needs one
          DB_PASSWORD   | changeme                                     | 16 characters
          DB_PASSWORD   | 0123456789${env.HOME}                        | WildFly would replace
          ISSUER        | http://sso.example.org/realms/staff          | needs https
          ISSUER        | https://sso.example.org                      | issuer
          CLIENT_SECRET | 0123456789abcdef"                            | quotation mark
          METRICS_TOKEN | short                                        | 16 characters
          RATE_LIMIT    | 0                                            | needs a limit
          SERVER_OPTS   | -agentlib:jdwp=transport=dt_socket           | debugger
          CLUSTER_BIND  | 10.0.0.5                                     | GRIDPANEL_KEYS
          CA_FILE       | no-such-file.pem                             | no such file
          DEMO          | true                                         | no such setting
          """)
  void productionNamesTheOneUnsafeSettingWithoutQuotingIt(
      String name, String value, String advice) {
    Map<String, String> variables = new HashMap<>(SOUND);
    variables.put("GRIDPANEL_" + name, value == null ? "" : value);
    assertThatThrownBy(() -> EnvironmentCheck.require(new Environment(variables)))
        .isInstanceOfSatisfying(Refusal.class, refusal -> assertThat(refusal.problems()).hasSize(1))
        .hasMessageStartingWith("GRIDPANEL_" + name + ": ")
        .hasMessageContaining(advice)
        .hasMessageNotContaining("0123456789")
        .hasMessageNotContaining("changeme");
  }

  @Test
  void productionWithNothingElseSetIsToldAllThatItLacksAndLeavesNoTrace() throws IOException {
    Path data = directory.resolve("data");
    var launcher =
        new Launcher(
            DataDirectory.at(data),
            Checkout.current(),
            new Environment(Map.of("GRIDPANEL_MODE", "production")),
            new PrintWriter(new StringWriter()));
    assertThatThrownBy(() -> launcher.up(null))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.problems())
                    .extracting(Problem::place)
                    .containsExactly("GRIDPANEL_URL", "GRIDPANEL_DB_URL"));
    assertThat(data).doesNotExist();
  }

  @Test
  void settingsAsPeopleTypeThemMeanTheSame() throws IOException {
    Map<String, String> typed = new HashMap<>(SOUND);
    typed.put("GRIDPANEL_MODE", " Production");
    typed.put("GRIDPANEL_URL", "https://Panel.Example.org:443/");
    typed.put("GRIDPANEL_ISSUER", SOUND.get("GRIDPANEL_ISSUER") + "/");
    typed.replaceAll((name, value) -> value + "\r");
    EnvironmentCheck.require(new Environment(typed));
    assertThat(
            new WildFly(
                    InstallationSettings.generate(
                        DataDirectory.at(directory), new Environment(typed)))
                .environment())
        .containsEntry("GRIDPANEL_URL", "https://panel.example.org")
        .containsEntry("GRIDPANEL_ISSUER", "https://sso.example.org/auth/realms/staff")
        .containsEntry("GRIDPANEL_DB_PASSWORD", "0123456789 abcdef")
        .containsEntry("GRIDPANEL_DEMO", "false");
  }

  @Test
  void aDemoDoesNotListenBeyondThisMachineWithoutTls() {
    assertThatThrownBy(
            () -> EnvironmentCheck.require(new Environment(Map.of("GRIDPANEL_BIND", "0.0.0.0"))))
        .hasMessageContaining("needs GRIDPANEL_URL");
  }

  @Test
  void theManualsTableListsEverySettingAndNoOther() throws IOException {
    assertThat(
            Pattern.compile("(?m)^\\| `(GRIDPANEL_\\w+)`")
                .matcher(Files.readString(Path.of("docs/reference/settings.md")))
                .results()
                .map(row -> row.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(EnvironmentVariable.values()).map(EnvironmentVariable::toString).toList());
  }
}
