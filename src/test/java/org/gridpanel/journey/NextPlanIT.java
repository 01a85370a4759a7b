package org.gridpanel.journey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;

/** Rolling the worked plan forward before its first year is out, and changing one's mind. */
class NextPlanIT {
  private final Api coordinator = Api.as("coordinator");
  private final TestRegister register = TestRegister.six();

  @Test
  void aReleasedJobIsCancelledAndOneThatIsBeingFinishedStays() {
    Object terms = Map.of("terms", Map.of("budgets", List.of(200_000, 60_000, 60_000)));
    TestStudy first =
        TestStudy.existing(register.post("/plans", terms).json().path("id").asText())
            .awaitResult()
            .submit()
            .approve("coordinator");
    issue("CB2");
    assertThat(first.get("/plan/next").findValuesAsText("ground"))
        .containsExactly("slipped", "planned", "issued");
    assertThat(coordinator.post(first.path("/plan/next"), Map.of()).expect(409).text())
        .contains("CB4", "short");
    assertThat(
            coordinator
                .post(first.path("/plan/next"), Map.of("finishing", List.of(2)))
                .expect(400)
                .text())
        .contains("CB2", "due before 2028");

    // With no money after 2028, CB2 has to go.
    Object wishes =
        Map.of(
            "finishing",
            List.of(4),
            "release",
            List.of(2),
            "terms",
            Map.of("budgets", List.of(24_000, 0)));
    List<String> made =
        Stream.of(1, 2)
            .parallel()
            .map(click -> first.post("/plan/next", wishes).json().path("id").asText())
            .distinct()
            .toList();
    assertThat(made).hasSize(1);
    TestStudy second = TestStudy.existing(made.get(0)).awaitResult();
    issue("CB6");
    second.post("/plan/refresh", Map.of());
    assertThat(second.awaitResult().get("/plan").path("steers").findValuesAsText("reason"))
        .containsExactly("Issued under last year’s plan.");
    assertThat(second.get("/results/2/plan/moves").at("/jobs/0/causes").findValuesAsText("kind"))
        .containsExactly("budget");
    second.submit().approve("coordinator");

    assertThat(jobs(first)).containsExactlyInAnyOrder("CB4 planned", "CB2 cancelled");
    assertThat(jobs(second)).containsExactly("CB6 issued");
    coordinator.put(first.path("/plan/terms"), Map.of("budgets", List.of(24_000))).ok();
    first.awaitResult().submit();
    assertThat(
            coordinator
                .post(first.path("/results/2/approve"), Map.of("reason", "Again."))
                .expect(409)
                .text())
        .contains("Next year’s plan is approved");
    assertThat(List.of(first.get("/trail/verification"), second.get("/trail/verification")))
        .allMatch(verdict -> verdict.path("sound").asBoolean());
  }

  private void issue(String tag) {
    register.post("/handover/file?name=orders.csv", "asset,state\n%s,APPR\n".formatted(tag));
  }

  private static List<String> jobs(TestStudy plan) {
    return plan.list("/work").stream()
        .map(job -> job.path("subject").asText() + " " + job.path("state").asText())
        .toList();
  }
}
