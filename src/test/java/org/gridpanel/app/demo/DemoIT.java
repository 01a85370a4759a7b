package org.gridpanel.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.method.Method;
import org.gridpanel.method.Methods;
import org.junit.jupiter.api.Test;

/** The first start's studies, as a newcomer's accounts find them. */
class DemoIT {
  private static final String APPROVED = "Breaker replacement programme";
  private static final String WAITING = "Substation equipment priorities";
  private static final String OPEN = "This year’s capital plan";
  private static final String LAST_PLAN = "Last year’s capital plan";
  private static final List<String> FINISHED =
      List.of(
          APPROVED,
          LAST_PLAN,
          "Maintenance strategy for breakers",
          "Breaker risk under each strategy",
          "Failure modes of a breaker",
          "Loss of a busbar",
          "Faults of overhead lines",
          "Breakers of a 35/10 kV station",
          "Whom to trust on faults and lives",
          "Health of eight old breakers");

  private final Api coordinator = Api.as("coordinator");
  private final Map<String, JsonNode> demos =
      Await.until(this::demos, all -> all.containsKey(OPEN));

  @Test
  void everyKindIsThereAndEachStudySaysWhatToLookAt() {
    assertThat(FINISHED)
        .allMatch(title -> demos.get(title).path("stage").asText().equals("approved"));
    assertThat(demos.get(WAITING).path("stage").asText()).isEqualTo("awaiting_approval");
    assertThat(demos.get(OPEN).path("stage").asText()).isEqualTo("round_open");
    assertThat(titles().stream().map(title -> demos.get(title).path("method").asText()))
        .containsAll(Methods.all().stream().map(Method::key).toList());
    assertThat(titles())
        .allSatisfy(
            title ->
                assertThat(coordinator.get(path(title, "")).ok().json().path("question").asText())
                    .contains("Look ", "demo"));
  }

  @Test
  void lastYearsPlanHasItsOutcomes() {
    JsonNode jobs = coordinator.get(path(LAST_PLAN, "/work")).ok().json().path("items");

    assertThat(jobs.findValuesAsText("state")).contains("done", "issued", "planned");
  }

  @Test
  void theOpenRoundWaitsForExpert1() {
    JsonNode own = Api.as("expert1").get(path(OPEN, "/rounds/1/questionnaire")).ok().json();
    assertThat(own.path("submittedAt").isNull()).isTrue();
    assertThat(own.path("tasks")).isNotEmpty().allMatch(task -> task.path("counting").isNull());
  }

  @Test
  void theWaitingResultWasSubmittedBySomeoneElseSoTheCoordinatorMayApproveIt() {
    assertThat(coordinator.get(result(WAITING)).ok().json().at("/submitted/pseudonym").asText())
        .startsWith("Coordinator")
        .isNotEqualTo(coordinator.get(path(WAITING, "")).ok().json().path("pseudonym").asText());
  }

  @Test
  void theAuditorCanVerifyEachAndReplayResults() {
    Api auditor = Api.as("auditor");
    for (String title : titles()) {
      assertThat(
              auditor.get(path(title, "/trail/verification")).ok().json().path("sound").asBoolean())
          .isTrue();
    }
    for (String title : List.of(APPROVED, WAITING, LAST_PLAN)) {
      assertThat(auditor.get(result(title) + "/replay").ok().json().path("verdict").asText())
          .isEqualTo("same");
    }
  }

  private static List<String> titles() {
    return Stream.concat(FINISHED.stream(), Stream.of(WAITING, OPEN)).toList();
  }

  private String path(String title, String rest) {
    return "/api/studies/" + demos.get(title).path("id").asText() + rest;
  }

  private String result(String title) {
    return path(title, "/results/" + demos.get(title).path("result").asInt());
  }

  /** The list is newest first, so the demo's own outlast any copy that a test made. */
  private Map<String, JsonNode> demos() {
    Map<String, JsonNode> byTitle = new HashMap<>();
    for (String cursor = ""; cursor != null; ) {
      JsonNode page = coordinator.get("/api/studies?limit=1000&cursor=" + cursor).ok().json();
      page.path("items").forEach(study -> byTitle.put(study.path("title").asText(), study));
      cursor = page.path("next").textValue();
    }
    return byTitle;
  }
}
