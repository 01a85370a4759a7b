package org.gridpanel.panel.approval;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ProvenanceIT {
  private static final String ITEMS = "/model/tables/items/rows";

  @RegisterExtension final Browser browser = new Browser();

  private final Api coordinator = Api.as("coordinator");

  @Test
  void theResultTheSignOffAndTheReportSayWhatADecisionRestsOn() {
    TestStudy study = TestStudy.ranking().table("items", "item,cost\nAlpha,40000\nמפסק 2,25000");
    study.experts("expert1", "expert2").seat("expert", "On paper").weight("expert1", 2).open();
    String rows =
        "item,expert,lower,upper\nAlpha,On paper,7,8\nמפסק 2,On paper,2,3\nAlpha,expert2,5,5";
    study.upload("/rounds/1/answers/file", "paper.csv", rows.getBytes(UTF_8));
    study.answer("expert1", "8-9", "2").answer("expert2", "7-9", "3").close();
    String alpha = study.output().standings().get(0).subjectId();
    Object typed = Map.of("subjectId", alpha, "action", "Replace", "cost", 9000);
    coordinator
        .put(study.path("/results/1/decisions"), Map.of("count", 1, "items", List.of(typed)))
        .ok();
    study.submit();
    String[] statements = {
      "6 answers from 3 experts, as of round 1.",
      "2 of 6 answers were entered by",
      "on behalf of 1 expert.",
      "weights are unequal, from 1 to 2. Left at the standard: 2 experts. Set by",
      "The model’s cost was typed over for Alpha."
    };

    Page page = browser.signIn("coordinator");
    ResultPages results = new ResultPages(page, study.id());
    results.await();
    results.analysis();
    assertThat(page.locator("#provenance").innerText()).contains(statements);
    assertThat(page.locator("#provenance-entered")).containsText("On paper");
    assertThat(page.locator("#overtaken")).hasCount(0);
    page.click("#decide");
    assertThat(page.locator("#actions")).containsText("Cost 9,000, typed over the model’s 40,000");
    assertThat(page.locator("#provenance").innerText()).contains(statements);

    study.open().answer("expert1", "1", "9").close();
    page.fill("[id='signoff:reason']", "Agreed.");
    results.button("Approve").click();
    assertThat(page.locator("#messages")).containsText("overtaken while this page was open");
    assertThat(page.locator("#overtaken")).containsText("Round 2 has closed");
    assertThat(coordinator.post(study.path("/results/1/approve"), Map.of()).expect(400).text())
        .contains("needs a reason", "Round 2 has closed");
    page.locator("#provenance summary").all().forEach(summary -> summary.click());
    Browser.screenshot(page, "provenance-sign-off");
    page.fill("[id='signoff:reason']", "The outage is booked.");
    results.button("Approve").click();
    page.getByText("already overtaken when it was approved").waitFor();

    study.post(study.memberPath("On paper") + "/remove", Map.of("reason", "Retired."));
    assertThat(results.reportText("provenance"))
        .contains(statements)
        .contains("Why it was approved all the same: “The outage is booked.”")
        .contains("Since the approval: The panel has changed: 1 expert was removed.")
        .contains("Alpha 9,000 Typed over the model’s 40,000", "25,000 The model")
        .contains(study.pseudonym("expert1") + " 2 Set by")
        .doesNotContain("expert1", "expert2", "On paper", "Answers entered for experts");
    assertThat(study.get("/results/2/provenance").at("/statements/0/text").asText())
        .endsWith("4 of them were given in an earlier round.");
  }

  @Test
  void undoingAnEditBringsTheEarlierResultBackAndLeavesItNotOvertaken() {
    TestStudy study = TestStudy.ranking("Alpha", "Bravo").experts("expert1", "expert2").open();
    study.answer("expert1", "9", "2").answer("expert2", "1", "4").close();
    String row = study.path(ITEMS + "/" + study.list(ITEMS).get(0).path("id").asText());
    coordinator.patch(row, Map.of("cells", Map.of("item", "Renamed"))).ok();
    Page page = browser.signIn("coordinator");
    page.navigate("/study/overview.xhtml?id=" + study.id());
    assertThat(page.locator(".checklist .next")).containsText("Result 1 is overtaken");
    assertThat(page.locator(".checklist .next")).containsText(" to “Renamed”");
    Browser.screenshot(page, "provenance-overview");

    study.analyse(Map.of());
    coordinator.patch(row, Map.of("cells", Map.of("item", "Alpha"))).ok();
    study.post(ITEMS, Map.of("cells", Map.of("item", "By mistake")));
    coordinator.delete(study.path(ITEMS + "/" + study.list(ITEMS).get(2).path("id").asText())).ok();
    study.weight("expert2", 9).analyse(Map.of()).weight("expert2", 1);
    page.reload();
    assertThat(page.locator("#opening")).containsText("Alpha");
    assertThat(page.locator(".checklist")).not().containsText("overtaken");
    assertThat(new ResultPages(page, study.id()).await()).contains("Alpha");
    assertThat(page.locator("h1")).containsText("Result 1");
    assertThat(overtaken(study, 1)).isEmpty();
    assertThat(overtaken(study, 2).toString()).contains("The model has changed");
    assertThat(overtaken(study, 3).toString()).contains("1 expert has another weight");
  }

  @Test
  void answersThatAnEditStoppedAreNamedAndCanBeAskedAgain() {
    String criteria = "/model/tables/criteria/rows";
    TestStudy study = TestStudy.ranking("Alpha").experts("expert1", "expert2");
    study.post(criteria, Map.of("cells", Map.of("criterion", "Wear", "low", "1", "high", "10")));
    study.open().answer("expert1", "9", "2").answer("expert2", "8", "4").close();
    String wear = criteria + "/" + study.list(criteria).get(1).path("id").asText();
    coordinator
        .patch(study.path(wear + "?confirm=true"), Map.of("cells", Map.of("high", "100")))
        .ok();
    study.analyse(Map.of());
    Page page = browser.signIn("coordinator", Browser.Width.PHONE);
    ResultPages results = new ResultPages(page, study.id());
    results.await();
    assertThat(page.locator("#uncounted")).containsText("2 answers to 1 question no longer count.");
    assertThat(results.reportText("uncounted")).contains("Alpha: Wear 2 answers of round 1");
    results.analysis();
    page.click("#provenance-uncounted summary");
    Browser.screenshot(page, "provenance-phone");
    page.getByText("Ask again").click();
    page.waitForURL(url -> url.contains("rounds.xhtml") && url.contains("again=1"));
  }

  @Test
  void aResultThatTheFirstReleaseStoredHasItsProvenanceToo() throws IOException {
    byte[] bundle = Files.readAllBytes(Path.of("src/test/releases/0.1.0/bundle.zip"));
    Api importer = Api.as("coordinator2");
    JsonNode record = importer.send("POST", "/api/records", "application/zip", bundle).ok().json();
    String route = "/api/studies/" + record.path("id").asText() + "/results/1/provenance";
    // The count is that of the bundle's entry which closed round 1.
    assertThat(importer.get(route).ok().text())
        .contains("24 answers from 4 experts", "Every cost is the model’s", "\"overtaken\":[]");
  }

  private static JsonNode overtaken(TestStudy study, int result) {
    return study.get("/results/" + result + "/provenance").path("overtaken");
  }
}
