package org.gridpanel.app.launcher.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.launcher.Environment;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Postgres;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("postgresql")
class DatabaseTlsIT {
  private final Postgres postgres = Installation.get().postgres();

  @Test
  void theAuthoritiesFileVouchesForTheServersOwnNameOnly(@TempDir Path directory) throws Exception {
    Path file = Files.copy(postgres.certificate().file(), directory.resolve("our authority+1.pem"));

    assertThat(
            database("localhost", file.toString())
                .run("select ssl from pg_stat_ssl where pid = pg_backend_pid()"))
        .containsExactly(List.of("t"));
    assertThatThrownBy(() -> database("127.0.0.1", file.toString()).connect())
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("127.0.0.1 could not be verified");
  }

  @Test
  void anUnknownAuthorityIsRefusedWithTheWayOut() {
    assertThatThrownBy(() -> database("localhost", "").connect())
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("certification path", "GRIDPANEL_CA_FILE");
  }

  private Database database(String host, String authorities) {
    Map<String, String> variables = new HashMap<>(Installation.get().node().variables());
    variables.compute(
        "GRIDPANEL_DB_URL",
        (name, url) -> url.replace("127.0.0.1", host).replace("=disable", "=verify-full"));
    variables.put("GRIDPANEL_CA_FILE", authorities);
    return new PostgresDatabase(new Environment(variables));
  }
}
