package org.gridpanel.method.calibration;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.io.table.answers.ExcaliburFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CalibrationJourneyIT {
  private static final Path ANSWERS = Path.of("examples/calibration.dtt");

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void excaliburFilesBecomeApprovedWeightsForAnotherStudy() throws IOException {
    TestStudy study =
        TestStudy.of("calibration")
            .modelFile(ANSWERS)
            .modelFile(Path.of("examples/calibration.rls"))
            .experts("expert1", "expert2", "expert3", "expert4")
            .open();
    study.upload("/rounds/1/answers/file", "calibration.dtt", Files.readAllBytes(ANSWERS)).close();

    Page page = browser.signIn("coordinator");
    ResultPages results = new ResultPages(page, study.id());
    assertThat(results.await()).startsWith("Use the pooled answers.");
    results.analysis();
    page.getByLabel("Question", new Page.GetByLabelOptions().setExact(true))
        .selectOption(new SelectOption().setLabel("Peak load (seed)"));
    assertThat(page.locator("[id='ranges:chart']")).containsText("peak load of station North");
    assertThat(page.locator("[id='ranges:chart']")).containsText("expert2");
    assertThat(page.locator("#chart-weights")).containsText("expert4");
    Browser.screenshot(page, "calibration-result");
    Path written =
        page.waitForDownload(() -> page.getByText("Answers for Excalibur").click()).path();
    assertThat(new ExcaliburFile("out.dtt", Files.readAllBytes(written)).assessments().lines())
        .hasSize(48);

    page.click("#decide");
    Browser.screenshot(page, "calibration-decide");
    results.submit("").approve("Agreed.");
    assertThat(results.reportText("calibration"))
        .contains("Adopt the result as it stands", "Drive life", "Earned in this study: 4 experts")
        .contains("48 of 48 answers were entered by")
        .doesNotContain("No cut line");
    assertThat(study.get("/trail/verification").path("sound").asBoolean()).isTrue();

    TestStudy other = TestStudy.ranking("A", "B").experts("expert1", "expert2", "expert5");
    page.navigate("/study/people.xhtml?id=" + other.id());
    page.getByText("Use earned weights").click();
    page.getByText("See its weights").first().click();
    page.getByText("The new weights").waitFor();
    Browser.screenshot(page, "earned-weights");
    page.getByText("Use these weights").click();
    page.getByText("The weights are set").waitFor();
    // expert2 held 2 of 10 seeds and earns next to nothing, so expert1 has the share of both.
    Map<String, Double> weights =
        other.list("/members").stream()
            .collect(
                Collectors.toMap(m -> m.path("name").asText(), m -> m.path("weight").asDouble()));
    assertThat(weights.get("expert1")).isCloseTo(2, within(1e-3));
    assertThat(weights.get("expert2")).isBetween(0.0, 1e-3);
    assertThat(weights.get("expert5")).isEqualTo(1);
    assertThat(other.list("/trail").get(0).path("sentence").asText())
        .contains("took the weights from result 1");

    other.weight("expert2", 0.5).open();
    Stream.of("expert1", "expert2", "expert5").forEach(expert -> other.answer(expert, "2", "8"));
    assertThat(
            other.close().get("/results/1/provenance").path("weights").findValuesAsText("origin"))
        .satisfiesExactlyInAnyOrder(
            origin -> assertThat(origin).startsWith("Earned in result 1 of “Test calibration"),
            origin -> assertThat(origin).startsWith("Set by "),
            origin -> assertThat(origin).isEqualTo("Left at the standard"));
  }

  @Test
  void anExpertGivesQuantilesAndNeverMeetsATrueValue() {
    TestStudy study =
        TestStudy.of("calibration")
            .table(
                "quantities",
                "item,unit,true_value,log\nFaults,faults,73219,no\nHours,h,86421,yes\n")
            .experts("expert1")
            .open();
    Page page = browser.signIn("expert1", Browser.Width.PHONE);
    new AnswerPages(page).open(study.id(), 1);
    List<String> typed = List.of("10", "20", "45");
    for (int i = 0; i < typed.size(); i++) {
      page.locator("main input[inputmode]:visible").nth(i).fill(typed.get(i));
    }
    page.keyboard().press("Tab");
    Await.until(
        () -> study.list("/rounds/1/answers").toString(),
        stored -> stored.contains("10 | 20 | 45"));
    Browser.screenshot(page, "quantiles-phone");
    assertThat(page.content()).contains("Faults").doesNotContain("73219", "86421");
    study.close();
    for (String route :
        List.of(
            "",
            "/model",
            "/model/tables/quantities/rows",
            "/rounds/1/questionnaire",
            "/results/1",
            "/results/1/formats/rls",
            "/results/1/charts/scores/file",
            "/trail",
            "/bundle")) {
      Api.Reply reply = Api.as("expert1").get(study.path(route));
      assertThat(reply.status())
          .as(route)
          .isEqualTo(route.isEmpty() || route.endsWith("questionnaire") ? 200 : 403);
      assertThat(reply.text()).doesNotContain("73219", "86421");
    }
  }

  @Test
  void theQuizCountsTheRangesThatHeld() {
    Page page = browser.signIn("expert1", Browser.Width.PHONE);
    page.navigate("/expert/practice.xhtml");
    for (int i = 0; i < 10; i++) {
      // Every true value lies between 1 and a million.
      page.fill("[id='quiz:guess:" + i + ":low']", "0");
      page.fill("[id='quiz:guess:" + i + ":high']", i < 4 ? "1e6" : "0,5");
    }
    Browser.screenshot(page, "practice-phone");
    page.getByText("Show the true values").click();
    assertThat(page.locator("#score")).hasText("4 of 10 ranges held the truth");
    assertThat(page.locator("main")).containsText("too narrow");
    Browser.screenshot(page, "practice-marked-phone");
  }
}
