package org.gridpanel.app.web.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.MailServer;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From an approval to finished work, as its coordinator and an owner meet it. */
class WorkPagesIT {
  private static final LocalDate TODAY = LocalDate.now(ZoneOffset.UTC);

  @RegisterExtension final Browser browser = new Browser();
  @RegisterExtension final MailServer mail = new MailServer();

  @Test
  void jobsAreIssuedTogetherAndTheirOwnerFinishesOne() {
    TestStudy study = approved("expert1", -3, 5, 400);
    String list = "/work/index.xhtml?study=" + study.id();
    Page lead = browser.signIn("coordinator");
    var me = new Coordinator(lead);
    me.open("overview", study.id());
    me.follow("3 jobs");
    assertThat(lead.innerText("#headline")).startsWith("1 job is overdue, and 1 is due by ");
    lead.check("[id='jobs:all']");
    me.sees("3 jobs picked");
    lead.getByLabel("Pick CB3").uncheck();
    me.sees("2 jobs picked");
    me.looksRight("work");
    me.submit("Issue");
    assertThat(lead.locator(".job-list .badge").allInnerTexts())
        .containsExactly("Issued", "Issued", "Planned");

    assertThat(lead.waitForDownload(() -> me.click("CSV")).path()).content().hasLineCount(4);

    me.follow("CB1: Replace");
    assertThat(lead.innerText("#why")).contains("It leaks.");
    me.fill("Actual cost, if known", "£50k");
    Page owner = browser.signIn("expert1");
    var they = new Coordinator(owner);
    owner.navigate(list);
    they.follow("CB1: Replace");
    assertThat(owner.content()).doesNotContain("It leaks.", "/study/", "task=cancel");
    they.fill("Actual cost, if known", "£420k");
    they.click("Mark as done");
    they.sees("£420k is far from the estimate of £45k");
    they.fill("Actual cost, if known", "£42k");
    they.submit("Mark as done");
    me.click("Mark as done");
    me.sees("The actual cost is now £42");
    me.looksRight("job");

    lead.navigate(list);
    me.follow("CB2: Replace");
    me.follow("Defer");
    me.fill("New due date", "2020-03-01");
    me.fill("Reason", "No outage");
    me.click("Defer the job");
    me.sees("Work cannot be put off to a day in the past");
    assertThat(lead.getByLabel("Reason").inputValue()).isEqualTo("No outage");

    lead.navigate(list + "&view=spend");
    me.sees("£42k is spent");
    JsonNode spend = Api.as("coordinator").get("/api/work/spend?study=" + study.id()).ok().json();
    assertThat(spend.findValues("spent")).extracting(JsonNode::asDouble).containsOnlyOnce(42_000.0);
    assertThat(
            Api.as("expert2").get("/api/work/spend?study=" + study.id()).ok().json().path("items"))
        .isEmpty();
    assertThat(study.get("/trail/verification").path("sound").asBoolean()).isTrue();
  }

  @Test
  void anOwnerGetsOneMailAWeekForTheJobsOfTwoStudiesThatHaveJustComeDue() throws IOException {
    TestStudy first = approved("expert2", 0, 2, -31);
    TestStudy second = approved("expert2", -29);
    TestStudy elsewhere = approved("expert2", -1);
    TestStudy over = approved("expert2", 0, 0);
    List<JsonNode> ended = over.list("/work");
    for (int place = 0; place < 2; place++) {
      Api.as("coordinator")
          .patch(
              "/api/work/" + ended.get(place).path("id").asText(),
              Map.of("state", place == 0 ? "done" : "cancelled", "reason", "It is over."))
          .ok();
    }
    address(over, "owner");
    address(first, "owner");
    address(second, "owner");
    address(elsewhere, "other");
    mail.start();
    mail.adopt();
    MailServer.Received reminder = mail.await("owner", "2 jobs of yours have come due");
    assertThat(reminder.body())
        .contains("- CB1: Replace", "/work/job.xhtml?job=J")
        .doesNotContain("CB2", "CB3");
    mail.await("other", "1 job of yours has come due");

    // Another job comes due within the week. The third mail shows that a sweep has passed since.
    makeDueToday(first, 2);
    address(elsewhere, "third");
    makeDueToday(elsewhere, 0);
    mail.await("third", "1 job of yours has come due");
    assertThat(mail.received()).hasSize(3);
    assertThat(first.list("/mail").size() + second.list("/mail").size()).isEqualTo(1);
  }

  private void address(TestStudy study, String user) {
    Api.as("coordinator")
        .patch(study.path(study.memberPath("expert2")), Map.of("email", mail.address(user)))
        .ok();
  }

  /** The place is that in the list by due date. */
  private static void makeDueToday(TestStudy study, int place) {
    String job = study.list("/work").get(place).path("id").asText();
    Api.as("coordinator").patch("/api/work/" + job, Map.of("due", TODAY.toString())).ok();
  }

  /** Has one job for each of these days from today, on CB1, CB2 and so on. */
  private static TestStudy approved(String owner, int... days) {
    TestStudy study = TestStudy.ranking("CB1", "CB2", "CB3").experts("expert1", "expert2").open();
    study.answer("expert1", "9", "6", "3").close();
    JsonNode lines = study.get("/results/1/decisions").path("lines");
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < days.length; i++) {
      items.add(
          Map.of(
              "subjectId",
              lines.get(i).at("/standing/subjectId"),
              "action",
              "Replace",
              "owner",
              owner,
              "due",
              TODAY.plusDays(days[i]).toString(),
              "cost",
              45_000,
              "reason",
              "It leaks."));
    }
    Api.as("coordinator")
        .put(
            study.path("/results/1/decisions"),
            Map.of("count", days.length, "currency", "GBP", "items", items))
        .ok();
    return study.submit().approve("coordinator");
  }
}
