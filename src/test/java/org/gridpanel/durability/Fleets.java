package org.gridpanel.durability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.TestStudy;

/** Invented ranking studies of any size, the same on every run. */
public final class Fleets {
  private static final int STATIONS = 5;

  private Fleets() {}

  public static TestStudy ranking(int items) {
    return TestStudy.ranking()
        .table(
            "items",
            IntStream.range(0, items)
                .mapToObj(i -> "Breaker " + i + ",Station " + i % STATIONS + ",1000\n")
                .collect(Collectors.joining("", "item,group,cost\n", "")));
  }

  /** With an open round, and seats "expert1" and on that nobody has taken. */
  public static TestStudy awaitingImport(int items, int experts) {
    TestStudy study = ranking(items);
    IntStream.rangeClosed(1, experts).forEach(n -> study.seat("expert", "expert" + n));
    return study.open();
  }

  /** Imports an answer by each expert to each item. */
  public static TestStudy importAnswers(TestStudy study, int items, int experts) {
    var random = new Random(1);
    var csv = new StringBuilder("item,expert,lower,upper\n");
    for (int item = 0; item < items; item++) {
      for (int n = 1; n <= experts; n++) {
        int lower = 1 + item % 5 + random.nextInt(3);
        csv.append(
            "Breaker %s,expert%s,%s,%s\n".formatted(item, n, lower, lower + random.nextInt(3)));
      }
    }
    return study.upload(
        "/rounds/" + study.round() + "/answers/file",
        "answers.csv",
        csv.toString().getBytes(UTF_8));
  }

  /** Fails unless the server finds the study's chain, signatures and tables sound. */
  public static void requireSound(Api api, String study) {
    JsonNode verdict = api.get("/api/studies/" + study + "/trail/verification").ok().json();
    assertThat(verdict.path("sound").asBoolean()).as("%s", verdict).isTrue();
  }
}
