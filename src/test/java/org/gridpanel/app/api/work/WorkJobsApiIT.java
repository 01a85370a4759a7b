package org.gridpanel.app.api.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;

class WorkJobsApiIT {
  private final Api coordinator = Api.as("coordinator");

  @Test
  void jobsAreListedChangedAndTakenBack() {
    TestStudy study = TestStudy.ranking("CB1", "CB2", "CB3").experts("expert1").open();
    study.answer("expert1", "9", "7", "2").close().decide(2).submit().approve("coordinator");
    List<JsonNode> jobs = study.list("/work?state=planned&state=issued&dueUntil=2099-05-01");
    assertThat(jobs).map(job -> job.path("subject").asText()).containsExactly("CB1", "CB2");
    String id = jobs.get(0).path("id").asText();
    String first = "/api/work/" + id;
    assertThat(coordinator.get(study.path("/work?dueFrom=soon")).expect(400).text())
        .contains("a date");
    Api.as("expert1").get(first).expect(404);

    coordinator
        .patch(first + "?version=1", Map.of("owner", "expert1", "clear", List.of("due")))
        .ok();
    coordinator.patch(first + "?version=1", Map.of("owner", "Depot")).expect(409);
    JsonNode done =
        Api.as("expert1")
            .patch(first, Map.of("state", "done", "doneOn", "2024-02-29", "actualCost", 1200.5))
            .ok()
            .json();
    assertThat(done.toString())
        .contains("\"state\":\"done\"", "\"due\":null", "1200.5", "\"progress\"");
    assertThat(Api.as("expert1").get("/api/work?mine=true&state=done&limit=1000").ok().text())
        .contains(id);

    coordinator.patch(first, Map.of("state", "planned")).expect(400);
    Object change = Map.of("state", "cancelled", "reason", "The site closes.");
    Object all =
        Map.of(
            "items",
            jobs.stream().map(job -> Map.of("job", job.path("id"), "change", change)).toList());
    assertThat(coordinator.patch("/api/work", all).ok().json().path("changed").asInt())
        .isEqualTo(2);
    assertThat(coordinator.patch("/api/work", all).ok().json().path("changed").asInt()).isZero();
    assertThat(study.get("/work/" + id).path("doneOn").isNull()).isTrue();
    assertThat(study.list("/trail?topic=jobs")).hasSize(4);
    assertThat(study.get("/trail/verification").path("sound").asBoolean()).isTrue();
  }
}
