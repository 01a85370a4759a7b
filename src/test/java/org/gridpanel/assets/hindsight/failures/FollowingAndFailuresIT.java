package org.gridpanel.assets.hindsight.failures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A register follows a job, takes failures, and has its k refitted to them. */
class FollowingAndFailuresIT {
  @RegisterExtension final Browser browser = new Browser();

  private final Api coordinator = Api.as("coordinator");
  private final TestRegister register = TestRegister.six();

  private TestStudy replacingCb1() {
    TestStudy study = TestStudy.ranking("CB1", "CB2").experts("expert1");
    coordinator
        .patch(register.path("/studies/" + study.id() + "/links"), Map.of("byName", true))
        .ok();
    return study.open().answer("expert1", "9", "2").close().decide(1).submit();
  }

  private List<String> tagsInService() {
    return register.get("/assets").findValuesAsText("tag");
  }

  @Test
  void theRegisterFollowsItsCoordinatorAtOnceAndAnybodyElseWhenOneAgrees() {
    TestStudy study = replacingCb1().approve("coordinator").member("coordinator", "expert2");
    TestStudy second = replacingCb1();
    assertThat(second.get("/results/1/decisions").path("warnings")).hasSize(1);
    String job = "/api/work/" + study.get("/work").at("/items/0/id").asText();
    register.post("/failures/file", "asset,date\nCB1,2027-02-01\nCB1,2027-06-01");

    coordinator
        .patch(
            job,
            Map.of(
                "state", "done", "doneOn", "2027-03-31", "estimate", 50_000, "actualCost", 56_000))
        .ok();
    assertThat(second.get("/results/1/decisions").path("warnings")).isEmpty();
    assertThat(register.get("/failures").findValuesAsText("tag"))
        .containsExactly("CB1", "CB1 (replaced 2027)");
    assertThat(
            register
                .post("/failures/file", "asset,date\nCB1,2027-02-01\nCB1,2027-06-01")
                .json()
                .path("unchanged")
                .asInt())
        .isEqualTo(2);
    assertThat(register.get("/hindsight/costs").at("/items/0/costs/actual").asInt())
        .isEqualTo(56_000);
    coordinator.patch(job, Map.of("successorTag", "CB2")).expect(400);
    coordinator.patch(job, Map.of("state", "issued", "reason", "The wrong bay.")).ok();
    assertThat(register.get("/failures").findValuesAsText("asset")).containsExactly("1", "1");

    Api.as("expert2")
        .patch(job, Map.of("state", "done", "doneOn", "2027-04-30", "successorTag", "N1"))
        .ok();
    assertThat(tagsInService()).contains("CB1").doesNotContain("N1");
    var me = new Coordinator(browser.signIn("coordinator"));
    me.page().navigate(job.replace("/api/work/", "/work/job.xhtml?job="));
    me.sees("The register does not show this yet");
    me.page().navigate(register.page("portfolio"));
    me.sees("CB1 was replaced on 2027-04-30 by N1");
    me.looksRight("waiting-work");
    me.submit("Take in");
    assertThat(tagsInService()).hasSize(6).contains("N1").doesNotContain("CB1");
    me.page().navigate(register.page("asset") + "&asset=1&view=work");
    me.looksRight("replaced");
    me.follow("its successor");
    me.sees("It took the place of its predecessor on 30 Apr 2027");
    me.page().navigate(register.page("hindsight"));
    me.sees("12% over");
    assertThat(register.get("/trail/verification").path("sound").asBoolean()).isTrue();
  }

  @Test
  void failuresAreRecordedCorrectedAndErasedAndLeadToAnotherK() {
    var me = new Coordinator(browser.signIn("coordinator"));
    me.page().navigate(register.page("hindsight"));
    me.looksRight("hindsight-empty");
    me.follow("Import failures");
    String file =
        "ASSETNUM,FAILDATE,ACTTOTALCOST\nCB6,2027-02-03,900\nCB6,2027-12-31,\nCB9,2027-01-01,";
    me.fill("Cells", file);
    me.click("Read the cells");
    me.sees("The register has no asset “CB9”");
    me.page().getByLabel("Leave out faulty rows").check();
    me.sees("2 new failures");
    me.looksRight("failure-import");
    me.page().click("[id$=finish]");
    me.page().waitForURL("**/hindsight.xhtml*");

    me.page().navigate(register.page("asset") + "&asset=4&view=work");
    me.follow("Record a failure");
    me.fill("Failed on", "2027-05-06");
    me.fill("Cost, in GBP", "£120k");
    me.fill("What happened", Coordinator.MARKUP);
    me.submit("Record the failure");
    me.sees("£120k");
    me.page().click("#failures li a.button");
    me.fill("Failed on", "2027-05-07");
    me.fill("Reason for the change", "A slip.");
    me.looksRight("failure");
    me.submit("Save");
    me.sees("7 May 2027");
    coordinator
        .post(register.path("/failures/3/withdraw"), Map.of("reason", "Stale.", "version", 1))
        .expect(409);
    me.page().navigate(register.page("failures"));
    me.looksRight("failures");

    me.page().navigate(register.page("hindsight") + "&to=2027-12-31");
    // The six worked assets' rates add up to 0.156.
    me.sees("There were 3 failures, against 0.16 expected");
    me.looksRight("hindsight");
    me.page().click("#refits a.button");
    me.sees("2 failures from 2027-01-01 to 2027-12-31");
    me.looksRight("refit");
    me.submit("Save");
    // 0.000052 * 2 / 0.00148202
    assertThat(
            register.get("/hindsight/failures?to=2027-12-31").at("/classes/0/refit/k").asDouble())
        .isEqualTo(0.0702);
    coordinator.post(register.path("/classes/11%20kV%20breaker/refit?to=2027-12-31")).expect(409);
    me.page().navigate(register.page("class") + "&class=11+kV+breaker");
    me.sees("Fitted to 2 failures");

    register.post("/failures/1/withdraw", Map.of("reason", "Only a test trip."));
    assertThat(register.post("/failures/file?skipFaulty=true", file).json().path("kept").asInt())
        .isEqualTo(1);
    String text = register.get("/texts?find=onerror").at("/items/0/id").asText();
    register.post("/texts/erase", Map.of("texts", List.of(text), "reason", "It names a person."));
    assertThat(register.get("/assets/4/failures").at("/items/0/note").asText())
        .isEqualTo("[erased]");
    assertThat(register.get("/trail/verification").path("sound").asBoolean()).isTrue();
  }
}
