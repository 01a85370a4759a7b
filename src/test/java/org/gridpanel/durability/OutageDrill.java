package org.gridpanel.durability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Installation;

/** Takes PostgreSQL or Keycloak away from the shared installation while experts save. */
public final class OutageDrill {
  private static final Duration PAUSE = Duration.ofMillis(500);

  private final Installation installation = Installation.get();
  private final long server = installation.node().process("WildFly").pid();
  private final BusyPanel panel = BusyPanel.of(5);
  private final Api reader = Api.as("coordinator");

  public OutageDrill() throws IOException {}

  /** Gives the time from the database's return to the next acknowledged save. */
  public Duration withoutDatabase(Duration away, Runnable meanwhile) throws InterruptedException {
    String page = "/study/overview.xhtml?id=" + panel.study().id();
    panel.start().await(50);
    installation.postgres().crash();
    try {
      meanwhile.run();
      throughout(
          away,
          () -> {
            assertThat(reader.get("/api/studies").expect(503).json().path("detail").asText())
                .contains("cannot reach its database", "Try again");
            assertThat(reader.with("Accept", "text/html").get(page).expect(503).text())
                .contains("cannot reach its database");
            assertThat(
                    Api.anonymous()
                        .get("/health/ready")
                        .expect(503)
                        .json()
                        .path("database")
                        .asText())
                .isEqualTo("DOWN");
            Api.anonymous().get("/health/live").expect(200);
          });
    } finally {
      installation.postgres().start();
    }
    Instant back = Instant.now();
    panel.await(1);
    Duration recovery = Duration.between(back, Instant.now());
    finish();
    assertThat(panel.failures()).containsOnlyKeys(503);
    Await.until(
        () -> reader.with("Accept", "text/html").get(page).status(), status -> status == 200);
    return recovery;
  }

  /** Gives the time from Keycloak's return to the next sign-in that is offered. */
  public Duration withoutKeycloak(Duration away, Runnable meanwhile)
      throws IOException, InterruptedException {
    Api stranger = Api.anonymous().with("Accept", "text/html");
    panel.start().await(10);
    installation.node().kill("Keycloak");
    try {
      Await.until(() -> stranger.get("/").status(), status -> status == 503);
      meanwhile.run();
      throughout(
          away,
          () -> {
            assertThat(stranger.get("/").expect(503).text())
                .contains("cannot reach its sign-in service");
            assertThat(
                    Api.anonymous().get("/health/ready").expect(200).json().path("signIn").asText())
                .isEqualTo("DOWN");
          });
      finish();
      assertThat(panel.failures()).as("a good token needs no Keycloak").isEmpty();
    } finally {
      panel.stop();
      installation.node().up();
    }
    Instant back = Instant.now();
    Await.until(() -> stranger.get("/").status(), status -> status == 302);
    return Duration.between(back, Instant.now());
  }

  private void finish() throws InterruptedException {
    panel.await(50);
    panel.stop();
    panel.requireNothingLost(installation.node());
    Fleets.requireSound(reader, panel.study().id());
    assertThat(installation.node().process("WildFly").pid()).as("no restart").isEqualTo(server);
  }

  private static void throughout(Duration time, Runnable check) {
    Instant end = Instant.now().plus(time);
    do {
      check.run();
      LockSupport.parkNanos(PAUSE.toNanos());
    } while (Instant.now().isBefore(end));
  }
}
