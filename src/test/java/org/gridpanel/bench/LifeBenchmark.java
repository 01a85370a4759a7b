package org.gridpanel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.PageSession;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.round.Answers;

/**
 * An invented study's whole life, step by step, at two sizes in a heap of 1 GB on PostgreSQL.
 * Arguments: the smaller and the larger number of items.
 */
public final class LifeBenchmark {
  private static final int CRITERIA = 6;
  private static final int EXPERTS = 8;

  /** How much faster than the items a step's time may grow. */
  private static final double SLACK = 1.2;

  private final Map<String, Double> milliseconds = new LinkedHashMap<>();
  private final Api coordinator = Api.as("coordinator");
  private final int items;
  private final List<String> experts;
  private TestStudy study;
  private byte[] bundle;

  private LifeBenchmark(int items, List<String> experts) {
    this.items = items;
    this.experts = experts;
  }

  public static void main(String[] arguments) throws IOException {
    int few = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500;
    int many = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 5000;
    if (System.getProperty("gridpanel.data") == null) {
      Installation.replace(
          Installation.Setup.POSTGRESQL, Map.of("GRIDPANEL_SERVER_OPTS", "-Xmx1g"));
    }
    List<String> experts = Installation.get().experts(EXPERTS);
    new LifeBenchmark(Math.max(10, few / 2), experts).live();
    Map<String, Double> small = new LifeBenchmark(few, experts).live();
    Map<String, Double> large = new LifeBenchmark(many, experts).live();
    double most = SLACK * many / few;
    boolean met = true;
    System.out.printf(Locale.ROOT, "%-18s %8d ms %8d ms   ratio%n", "step; items", few, many);
    for (String step : small.keySet()) {
      double ratio = large.get(step) / small.get(step);
      met &= ratio <= most;
      System.out.printf(
          Locale.ROOT,
          "%-18s %11.0f %11.0f %7.1f%s%n",
          step,
          small.get(step),
          large.get(step),
          ratio,
          ratio <= most ? "" : "  missed");
    }
    System.out.printf(
        Locale.ROOT, "%s: each step at most %.0f times as long.%n", met ? "Met" : "Missed", most);
    System.exit(met ? 0 : 1);
  }

  private Map<String, Double> live() {
    setUp();
    ask();
    decide();
    handOver();
    System.out.printf(
        Locale.ROOT,
        "%,d items: %.0f s in all, and a bundle of %.1f MB.%n",
        items,
        milliseconds.values().stream().mapToDouble(each -> each / 1000).sum(),
        bundle.length / 1e6);
    return milliseconds;
  }

  private void setUp() {
    List<?> criteria =
        IntStream.rangeClosed(1, CRITERIA)
            .mapToObj(n -> Map.of("name", "Criterion " + n, "scale", Map.of("low", 1, "high", 10)))
            .toList();
    once(
        "create",
        () ->
            study =
                TestStudy.of("ranking", Map.of("items", List.of(), "criteria", criteria))
                    .experts(experts.toArray(String[]::new)));
    String table =
        IntStream.rangeClosed(1, items)
            .mapToObj(n -> "Breaker " + n + ",Station " + n % 20)
            .collect(Collectors.joining("\n", "item,group\n", "\n"));
    once("model import", () -> study.table("items", table));
  }

  private void ask() {
    once("open", study::open);
    PageSession expert = PageSession.of(experts.get(0));
    read(
        "an expert's page", () -> expert.get("/expert/answer.xhtml?round=1&id=" + study.id()).ok());
    List<String> questions = study.questions().stream().map(Question::id).toList();
    assertThat(questions).hasSize(items * CRITERIA);
    once("answers", () -> experts.forEach(user -> answer(user, questions)));
    once("submission", () -> study.submitAnswers(experts.get(0)));
    once("close", () -> study.post("/rounds/1/close", ""));
    once("result", study::awaitResult);
  }

  /** The experts agree on each question to within two points. */
  private void answer(String user, List<String> questions) {
    var random = new SplittableRandom(user.hashCode());
    for (List<String> some : Lists.partition(questions, Answers.MOST_AT_ONCE)) {
      List<Object> answers = new ArrayList<>();
      for (String id : some) {
        int low = 1 + Math.floorMod(id.hashCode(), 6) + random.nextInt(3);
        answers.add(Map.of("question", id, "answer", low + "-" + (low + 1 + random.nextInt(2))));
      }
      Api.as(user).post(study.path("/rounds/1/answers"), Map.of("answers", answers)).ok();
    }
  }

  private void decide() {
    PageSession page = PageSession.of("coordinator");
    String query = ".xhtml?id=" + study.id() + "&result=" + study.result();
    once("result's page", () -> page.get("/study/result" + query).ok());
    once("decision page", () -> page.get("/study/decide" + query).ok());
    once("decide", () -> study.decide(items / 10));
    once("approve", () -> study.submit().approve("coordinator"));
  }

  private void handOver() {
    String result = "/results/" + study.result();
    read("report", () -> file(result + "/report"));
    read("result's workbook", () -> file(result + "/workbook"));
    read("model's table", () -> file("/model/tables/items/file"));
    read("answer sheet", () -> file("/rounds/1/answers/template"));
    read(
        "trail check",
        () -> assertThat(study.get("/trail/verification").path("sound").asBoolean()).isTrue());
    read(
        "replay",
        () ->
            assertThat(study.get(result + "/replay").path("verdict").asText())
                .isEqualToIgnoringCase("same"));
    read("bundle", () -> bundle = file("/bundle"));
    once(
        "bundle import",
        () ->
            assertThat(
                    coordinator
                        .send("POST", "/api/records", "application/zip", bundle)
                        .ok()
                        .json()
                        .at("/verification/entries")
                        .asLong())
                .isGreaterThan((long) items * CRITERIA * EXPERTS));
  }

  private byte[] file(String route) {
    return coordinator.get(study.path(route)).ok().bytes();
  }

  /** A step that only reads counts with the best of three runs. */
  private void read(String step, Runnable work) {
    for (int run = 0; run < 3; run++) {
      once(step, work);
    }
  }

  private void once(String step, Runnable work) {
    long start = System.nanoTime();
    work.run();
    double taken = (System.nanoTime() - start) / 1e6;
    System.err.printf(Locale.ROOT, "%,d items, %s: %.0f ms%n", items, step, taken);
    milliseconds.merge(step, taken, Math::min);
  }
}
