package org.gridpanel.journey;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.junit.jupiter.InjectSoftAssertions;
import org.assertj.core.api.junit.jupiter.SoftAssertionsExtension;
import org.gridpanel.app.cli.Run;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * The whole loop on the six worked assets, from the plan of 2027 to work done under that of 2028.
 */
@ExtendWith(SoftAssertionsExtension.class)
@Tag("any-database")
class TwoYearsIT {
  private static final String RESULTS = "job,work_order,state,done_on,actual_cost,new_tag\n";

  @RegisterExtension final Browser browser = new Browser();

  @InjectSoftAssertions private SoftAssertions softly;

  private final Api coordinator = Api.as("coordinator");
  private final TestRegister register = TestRegister.six();

  @Test
  void noJobIsLostOrDoubledAndEveryTrailVerifies(@TempDir Path folder) throws IOException {
    TestStudy first = firstPlan();
    Page page = browser.signIn("coordinator");
    approve(page, first);
    Map<String, String> ids = export(page, first);
    softly.assertThat(ids).containsOnlyKeys("CB2", "CB3", "CB4", "CB6");

    importResults(
        page,
        "%s,4001,COMP,2027-05-14,181000,CB4N\n%s,4002,INPRG,,,\n%s,4003,APPR,,,\n"
            .formatted(ids.get("CB4"), ids.get("CB3"), ids.get("CB6")),
        "3 jobs were updated");
    recordNews(page);
    coordinator.patch(register.path("?confirm=true"), Map.of("year", 2028)).ok();
    page.navigate(register.page("hindsight") + "&from=2027-01-01&to=2027-12-31");
    softly
        .assertThat(page.innerText("#failure-verdict"))
        .contains("There was 1 failure", "too early");
    softly.assertThat(page.innerText("main")).contains("£170k", "£181k");
    Browser.screenshot(page, "two-years-hindsight");

    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    // Only a failure since the first plan was made can have moved a job.
    recordFailure(page, today);
    TestStudy second = roll(page, first);
    readWhatMoved(page, first, second, today);
    approve(page, second);
    page.navigate("/study/result.xhtml?id=" + first.id());
    softly.assertThat(page.innerText("#job-standing")).contains("has taken over 2 other jobs");
    importResults(page, ids.get("CB3") + ",4002,COMP,2028-02-20,56000,\n", "1 job was updated");

    softly
        .assertThat(jobs(first))
        .containsExactlyInAnyOrder("CB4 done 2027 4001", "CB2 cancelled 2029 ");
    softly
        .assertThat(jobs(second))
        .containsExactlyInAnyOrder(
            "CB3 done 2028 4002", "CB6 issued 2028 4003", "CB1 planned 2029 ");
    softly
        .assertThat(register.get("/handover/changes").path("items").findValuesAsText("job"))
        .hasSize(5)
        .doesNotHaveDuplicates()
        .containsAll(ids.values());
    for (String scope : List.of(first.path(""), second.path(""), register.path(""))) {
      JsonNode verdict = coordinator.get(scope + "/trail/verification").ok().json();
      softly.assertThat(verdict.path("sound").asBoolean()).as("%s", verdict).isTrue();
      Path bundle =
          Files.write(
              folder.resolve("bundle.zip"), coordinator.get(scope + "/bundle").ok().bytes());
      softly.assertThat(Run.of("verify", bundle)).matches(run -> run.exit() == 0);
    }
  }

  /** The worked plan, with room in 2027 for a pinned job besides. */
  private TestStudy firstPlan() {
    Object terms = Map.of("terms", Map.of("budgets", List.of(225_000, 60_000, 60_000)));
    TestStudy plan = TestStudy.existing(register.post("/plans", terms).json().path("id").asText());
    plan.experts("expert1").weight("expert1", 2).member("auditor", "auditor").awaitResult();
    coordinator
        .put(
            plan.path("/plan/steers/3"),
            Map.of("action", "replace", "year", 2027, "reason", "No spares."))
        .ok();
    return plan.awaitResult();
  }

  private void approve(Page page, TestStudy plan) {
    var results = new ResultPages(page, plan.id());
    results.await();
    page.click("#decide");
    page.getByLabel("Note to the approver").waitFor();
    softly.assertThat(page.innerText("main")).doesNotContain("already in an approved decision");
    results.submit("For the board.").approve("");
    results.await();
  }

  /** Each job's id, by its asset. */
  private static Map<String, String> export(Page page, TestStudy plan) throws IOException {
    new ResultPages(page, plan.id()).await();
    page.getByText("Export jobs").click();
    List<String> lines =
        Files.readAllLines(
            page.waitForDownload(() -> page.getByText("Download CSV").click()).path());
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .collect(Collectors.toMap(cells -> cells[2], cells -> cells[0]));
  }

  private void importResults(Page page, String rows, String outcome) {
    page.navigate(register.page("work-import"));
    page.locator("textarea").fill(RESULTS + rows);
    page.getByText("Read the cells").click();
    page.click("[id='import:finish']");
    page.getByText(outcome).waitFor();
  }

  private void recordFailure(Page page, LocalDate day) {
    page.navigate(register.page("failure") + "&asset=1");
    page.getByLabel("Failed on").fill(day.toString());
    page.getByLabel("Cost, in GBP").fill("42k");
    page.getByText("Record the failure").click();
    page.waitForURL("**/asset.xhtml*");
  }

  /** CB1 fails and is found worn out, and CB2 is found as good as new. */
  private void recordNews(Page page) {
    recordFailure(page, LocalDate.of(2027, 1, 1));

    page.navigate(register.page("import") + "&table=inspections");
    page.locator("textarea")
        .fill(
            """
        asset,inspected,housing,leaks,mechanism,partial_discharge,contact_resistance,trip_time
        CB1,2027-08-10,Substantial,Substantial,Substantial,Medium,As new,Fail
        CB2,2027-09-01,None,None,None,Low,As new,Pass
        """);
    page.getByText("Read the cells").click();
    page.click("[id='import:finish']");
    page.waitForURL("**/portfolio.xhtml*");
  }

  private TestStudy roll(Page page, TestStudy first) {
    page.navigate(register.page("studies"));
    page.getByText("Plan next year").click();
    // CB3 has slipped into a year that CB6 is issued for: 55,000 and 24,000 of 60,000.
    softly.assertThat(page.innerText("#cautions")).containsPattern("CB3, CB6 .*£19.000 short");
    softly
        .assertThat(page.innerText("#commitments"))
        .contains("Slipped", "Issued")
        .doesNotContain("CB4", "CB2");
    screenshots(page, "next-plan");
    page.getByLabel("2028", new Page.GetByLabelOptions().setExact(true)).fill("£80k");

    page.getByText("Make next year’s plan").click();
    page.waitForURL("**/study/result.xhtml*");
    TestStudy second =
        TestStudy.existing(page.url().replaceFirst(".*id=([^&]+).*", "$1")).awaitResult();

    softly
        .assertThat(first.post("/plan/next", Map.of()).json().path("id").asText())
        .isEqualTo(second.id());
    softly
        .assertThat(second.get("/model").at("/model/copy/assets").findValuesAsText("tag"))
        .contains("CB4N")
        .doesNotContain("CB4");
    softly
        .assertThat(second.list("/members"))
        .filteredOn(member -> member.path("role").asText().equals("expert"))
        .singleElement()
        .matches(member -> member.path("weight").asDouble() == 2);
    Api.as("expert1").get(second.path("")).ok();
    softly.assertThat(second.get("/plan").at("/terms/budgets/1").asDouble()).isEqualTo(60_000);
    return second;
  }

  private void readWhatMoved(Page page, TestStudy first, TestStudy second, LocalDate failed) {
    String day = failed.format(DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH));
    new ResultPages(page, second.id()).await();
    page.getByText("See what moved and why").click();
    softly
        .assertThat(page.innerText("#moved"))
        .isEqualTo("Of last year’s 3 remaining jobs, 1 stands, 1 moves and 1 drops out; 1 is new.");
    screenshots(page, "what-moved");
    softly.assertThat(page.innerText("#shifts tr:has-text('CB3')")).contains("It was due in 2027");
    softly
        .assertThat(page.innerText("#shifts tr:has-text('CB2')"))
        .contains("inspected on 1 Sep 2027");
    softly
        .assertThat(page.innerText("#shifts tr:has-text('CB1')"))
        .contains("failed on " + day, "inspected on 10 Aug 2027");

    second.member("auditor", "expert2");
    softly
        .assertThat(Api.as("expert2").get(second.path("/results/1/plan/moves")).ok().text())
        .contains("not open to you")
        .doesNotContain("failed on", first.id());
  }

  private static List<String> jobs(TestStudy plan) {
    return plan.list("/work").stream()
        .map(
            job ->
                String.join(
                    " ",
                    job.path("subject").asText(),
                    job.path("state").asText(),
                    job.path("due").asText().substring(0, 4),
                    job.path("workOrder").asText()))
        .toList();
  }

  private static void screenshots(Page page, String name) {
    Browser.screenshot(page, name);
    page.setViewportSize(390, 844);
    Browser.screenshot(page, name + "-phone");
    page.setViewportSize(1280, 800);
  }
}
