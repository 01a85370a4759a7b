package org.gridpanel.durability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.app.cli.Run;
import org.gridpanel.app.launcher.KilledMigration;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;

/**
 * Kills the shared installation's WildFly while experts save, and checks what each restart finds.
 */
public final class CrashDrill {
  private static final int EXPERTS = 20;
  private static final int MOST_SAVES = 200;
  private static final int ITEMS = 500;
  private static final int SEATS = 10;
  private static final int ASSETS = 30_000;

  private final Node node = Installation.get().node();
  private final BusyPanel panel = BusyPanel.of(EXPERTS);
  private final List<TestStudy> analysed = new ArrayList<>();
  private final List<TestStudy> imported = new ArrayList<>();
  private final Random random;
  private int acknowledged;

  public CrashDrill(long seed) throws IOException {
    random = new Random(seed);
  }

  /** After a seeded number of saves, and a seeded fraction of another. */
  public void killWhileSaving() throws IOException, InterruptedException {
    ProcessHandle server = node.process("WildFly");
    panel.start().await(1 + random.nextInt(MOST_SAVES));
    LockSupport.parkNanos(random.nextInt(10_000_000));
    kill(server);
    restart();
  }

  /** While an analysis runs and an import writes; then once more in a migration. */
  public void killWhileWorking() throws IOException, InterruptedException {
    TestStudy analysis = Fleets.awaitingImport(ITEMS, SEATS);
    Fleets.importAnswers(analysis, ITEMS, SEATS);
    TestStudy target = Fleets.awaitingImport(ITEMS, 4 * SEATS);
    ProcessHandle server = node.process("WildFly");
    panel.start().await(1);
    var upload =
        CompletableFuture.runAsync(
            () -> Fleets.importAnswers(target, ITEMS, 4 * SEATS), task -> new Thread(task).start());
    Await.until(() -> upload.isDone() || isLocked(target.id()), writing -> writing);
    analysis.post("/rounds/1/close", "");
    Await.until(() -> job(analysis), row -> !row.get(1).equals("0"));
    kill(server);
    assertThat(upload).as("the import was cut off").failsWithin(Duration.ofMinutes(1));
    KilledMigration.of(node);
    restart();
    assertThat(
            node.sql("select count(*) from answer where study_id = ?", target.id()).get(0).get(0))
        .as("all or nothing")
        .isIn("0", Integer.toString(ITEMS * 4 * SEATS));
    analysed.add(analysis);
    imported.add(target);
  }

  /** While the solver makes a plan, and an import writes assets into another register. */
  public void killWhilePlanning() throws IOException, InterruptedException {
    TestRegister planned = TestRegister.whole();
    TestRegister target = TestRegister.six();
    String assets =
        IntStream.range(0, ASSETS)
            .mapToObj(n -> "N" + n + ",33 kV breaker," + (1960 + n % 60))
            .collect(Collectors.joining("\n", "asset,class,installed\n", ""));
    ProcessHandle server = node.process("WildFly");
    panel.start().await(1);
    var upload =
        CompletableFuture.runAsync(() -> target.assets(assets), task -> new Thread(task).start());
    Await.until(() -> upload.isDone() || isLocked(target.id()), writing -> writing);
    TestStudy plan =
        TestStudy.existing(planned.post("/plans", Map.of()).json().path("id").asText());
    List<ProcessHandle> solvers =
        Await.until(() -> server.children().toList(), found -> !found.isEmpty());
    kill(server);
    assertThat(upload).as("the import was cut off").failsWithin(Duration.ofMinutes(1));
    Await.until(() -> solvers.stream().filter(ProcessHandle::isAlive).toList(), List::isEmpty);

    restart();
    assertThat(node.sql("select count(*) from asset where study_id = ?", target.id()).get(0).get(0))
        .as("all or nothing")
        .isIn("6", Integer.toString(6 + ASSETS));
    for (TestRegister register : List.of(planned, target)) {
      assertThat(register.get("/trail/verification").path("sound").asBoolean()).isTrue();
    }
    analysed.add(plan.awaitResult());
  }

  /** Checks the broken-off analyses and every chain. Gives the number of acknowledged saves. */
  public int finish() throws IOException {
    for (TestStudy study : analysed) {
      assertThat(study.awaitResult().list("/results")).hasSize(1);
      assertThat(Integer.parseInt(job(study).get(1)))
          .as("attempts at the analysis")
          .isGreaterThan(1);
    }
    Stream.of(List.of(panel.study()), analysed, imported)
        .flatMap(List::stream)
        .forEach(study -> Fleets.requireSound(Api.as("coordinator"), study.id()));
    Path bundle = Files.createTempFile(Path.of("target"), "crashed", ".zip");
    Run verify =
        Run.of(
            "verify",
            Files.write(
                bundle, Api.as("coordinator").get(panel.study().path("/bundle")).ok().bytes()));
    assertThat(verify.exit()).as(verify.out()).isZero();
    return acknowledged;
  }

  private void kill(ProcessHandle server) throws InterruptedException {
    server.destroyForcibly();
    panel.stop();
    Await.until(() -> node.find("WildFly"), Optional::isEmpty);
  }

  private void restart() throws IOException {
    acknowledged = panel.requireNothingLost(node.up());
  }

  private List<String> job(TestStudy study) {
    return node.sql("select state, attempt from analysis_job where study_id = ?", study.id())
        .get(0);
  }

  private boolean isLocked(String scope) {
    return node.sql("select seq from trail_head where study_id = ? for update skip locked", scope)
        .isEmpty();
  }
}
