package org.gridpanel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SynchronizedDescriptiveStatistics;
import org.gridpanel.durability.BusyPanel;
import org.gridpanel.durability.Fleets;
import org.gridpanel.durability.Saver;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.diagram.DeepDiagrams;

/**
 * Steady saves in one study while somebody else does something large, on PostgreSQL and in a heap
 * of 1 GB. A number as argument is the cases' size in percent. Words choose among body, import,
 * bundle, diagram and analyses.
 */
public final class NeighboursBenchmark {
  private static final List<String> CASES =
      List.of("body", "import", "bundle", "diagram", "analyses");
  private static final int SAVERS = 8;
  private static final long PERIOD_NANOS = Duration.ofMillis(400).toNanos();
  private static final int PANEL = 48;
  private static final double TARGET = 3;

  private final int percent;
  private final Duration window;
  private final BusyPanel neighbours = BusyPanel.of(SAVERS);
  private final Api lead = Api.as("coordinator");

  private record Saves(DescriptiveStatistics millis, long errors, double seconds, String note) {}

  private NeighboursBenchmark(int percent) throws IOException {
    this.percent = percent;
    window = Duration.ofSeconds(percent < 100 ? 4 : 12);
  }

  public static void main(String[] arguments) throws Exception {
    int percent = 100;
    List<String> chosen = new ArrayList<>();
    for (String argument : arguments) {
      if (CASES.contains(argument)) {
        chosen.add(argument);
      } else {
        percent = Integer.parseInt(argument);
      }
    }
    Installation.replace(Installation.Setup.POSTGRESQL, Map.of("GRIDPANEL_SERVER_OPTS", "-Xmx1g"));
    boolean met = new NeighboursBenchmark(percent).run(chosen.isEmpty() ? CASES : chosen);
    System.out.println(met ? "Every target is met." : "MISSED: see above.");
    System.exit(met ? 0 : 1);
  }

  private boolean run(List<String> cases) throws InterruptedException {
    neighbours.start().await(scaled(5000));
    neighbours.stop();
    Saves quiet = during(() -> repeat(() -> pause("nothing else")));
    boolean met = report("quiet", quiet, quiet);
    for (String name : cases) {
      Supplier<String> work =
          switch (name) {
            case "body" -> body();
            case "import" -> largeImport();
            case "bundle" -> bundle();
            case "diagram" -> diagram();
            default -> analyses();
          };
      met &= report(name, during(work), quiet);
    }
    return met;
  }

  /** An account without a role and a coordinator take turns to send 25 MB of empty objects. */
  private Supplier<String> body() {
    byte[] body =
        ("{\"model\": [" + "{},".repeat(scaled(8_700_000)) + "{}]}")
            .getBytes(StandardCharsets.UTF_8);
    Function<Api, Integer> send =
        api -> api.send("POST", "/api/studies", "application/json", body).status();
    return () ->
        repeat(
            () -> {
              List<Integer> statuses = Stream.of(Api.as("expert1"), lead).map(send).toList();
              assertThat(statuses).allMatch(status -> status >= 400 && status < 500);
              return pause("refused with " + statuses);
            });
  }

  /** One of the study's own experts goes on saving, as the answering page would. */
  private Supplier<String> largeImport() {
    int items = scaled(2025);
    TestStudy study = seated(items).member("expert", "expert" + SAVERS).open();
    var own = new Saver(study, "expert" + SAVERS, List.of(study.questions().get(0).id()));
    return () -> {
      var importing = inThread(() -> importAnswers(study, 0, items));
      Map<Integer, Integer> statuses = new TreeMap<>();
      while (!importing.isDone()) {
        statuses.merge(own.save(), 1, Integer::sum);
        LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      }
      assertThat(statuses.keySet()).isSubsetOf(200, 503);
      return importing.join() + " answers; saves in that study by status: " + statuses;
    };
  }

  private Supplier<String> bundle() {
    int items = scaled(5000);
    TestStudy study = seated(items).open();
    for (int from = 0; from < items; from += 2000) {
      importAnswers(study, from, Math.min(items, from + 2000));
    }
    return () -> {
      var export = inThread(() -> lead.get(study.path("/bundle")).ok().bytes().length);
      Fleets.requireSound(lead, study.id());
      return items * PANEL + " answers, " + (export.join() >> 20) + " MB";
    };
  }

  /** At any size of the run, since a smaller one would be solved. */
  private Supplier<String> diagram() {
    TestStudy study = TestStudy.of("diagram", DeepDiagrams.of(1000));
    return () ->
        repeat(
            () -> {
              study.post("/jobs", Map.of());
              JsonNode job =
                  Await.until(
                      () -> study.get("/jobs/latest"),
                      seen -> !seen.path("state").asText().equals("running"));
              assertThat(job.path("failure").asText()).contains("too large to solve");
              return pause("refused");
            });
  }

  /** Two diagrams near the limit of memory, and a short analysis behind them. */
  private Supplier<String> analyses() {
    List<TestStudy> studies =
        Stream.of(360, 361).map(nodes -> TestStudy.of("diagram", DeepDiagrams.of(nodes))).toList();
    TestStudy small = Fleets.importAnswers(Fleets.awaitingImport(20, 3), 20, 3);
    return () -> {
      studies.forEach(
          study -> study.post("/jobs", Map.of("settings", Map.of("budget", "thorough"))));
      long began = System.nanoTime();
      small.close();
      long passed = Duration.ofNanos(System.nanoTime() - began).toMillis();
      for (TestStudy study : studies) {
        JsonNode job = study.get("/jobs/latest");
        assertThat(job.path("state").asText()).as("%s", job).isEqualTo("running");
      }
      studies.forEach(TestStudy::awaitResult);
      return "a short one passed them in " + passed + " ms";
    };
  }

  private static TestStudy seated(int items) {
    TestStudy study = Fleets.ranking(items);
    IntStream.range(0, PANEL).forEach(n -> study.seat("expert", "Seat " + n));
    return study;
  }

  private static int importAnswers(TestStudy study, int from, int to) {
    var csv = new StringBuilder("item,expert,lower,upper\n");
    for (int item = from; item < to; item++) {
      for (int n = 0; n < PANEL; n++) {
        int lower = 1 + (item + n) % 7;
        csv.append("Breaker %s,Seat %s,%s,%s\n".formatted(item, n, lower, lower + n % 3));
      }
    }
    study.upload(
        "/rounds/1/answers/file", "answers.csv", csv.toString().getBytes(StandardCharsets.UTF_8));
    return (to - from) * PANEL;
  }

  /**
   * Each save is timed from when it was due, so that a stall counts against all that it holds up.
   */
  private Saves during(Supplier<String> work) {
    DescriptiveStatistics millis = new SynchronizedDescriptiveStatistics();
    var errors = new AtomicLong();
    var end = new AtomicLong(Long.MAX_VALUE);
    long start = System.nanoTime();
    List<CompletableFuture<?>> savers = new ArrayList<>();
    for (Saver saver : neighbours.savers()) {
      long first = start + savers.size() * PERIOD_NANOS / SAVERS;
      savers.add(
          inThread(
              () -> {
                for (long due = first; due < end.get(); due += PERIOD_NANOS) {
                  while (System.nanoTime() < due) {
                    LockSupport.parkNanos(due - System.nanoTime());
                  }
                  errors.addAndGet(saver.save() == 200 ? 0 : 1);
                  millis.addValue((System.nanoTime() - due) / 1e6);
                }
                return saver;
              }));
    }
    String note;
    try {
      note = work.get();
    } catch (AssertionError | RuntimeException failed) {
      errors.incrementAndGet();
      note = "FAILED: " + failed;
    }
    end.set(System.nanoTime());
    savers.forEach(CompletableFuture::join);
    return new Saves(millis, errors.get(), (end.get() - start) / 1e9, note);
  }

  private static boolean report(String name, Saves saves, Saves quiet) {
    double p95 = saves.millis().getPercentile(95);
    double ratio = p95 / quiet.millis().getPercentile(95);
    System.out.printf(
        Locale.ROOT,
        "%-8s %5.1f s, %4d saves, %d errors, median %.0f ms, p95 %.0f ms (%.1f times quiet, target"
            + " %.0f), slowest %.0f ms: %s%n",
        name,
        saves.seconds(),
        saves.millis().getN(),
        saves.errors(),
        saves.millis().getPercentile(50),
        p95,
        ratio,
        TARGET,
        saves.millis().getMax(),
        saves.note());
    return saves.errors() == 0 && ratio <= TARGET;
  }

  /** A short case is done again and again, so that there are enough saves to judge by. */
  private String repeat(Supplier<String> step) {
    long end = System.nanoTime() + window.toNanos();
    String note;
    do {
      note = step.get();
    } while (System.nanoTime() < end);
    return note;
  }

  private static String pause(String note) {
    LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    return note;
  }

  private int scaled(int full) {
    return (int) Math.max(1, (long) full * percent / 100);
  }

  private static <T> CompletableFuture<T> inThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }
}
