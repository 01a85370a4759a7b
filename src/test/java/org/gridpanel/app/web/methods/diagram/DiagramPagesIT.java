package org.gridpanel.app.web.methods.diagram;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.RoundPages;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DiagramPagesIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void fromTheTemplateThroughTwoExpertsTablesToAnApprovedDecision() {
    TestStudy study = TestStudy.of("diagram");
    Page page = browser.signIn("coordinator");
    page.navigate("/study/model.xhtml?id=" + study.id());
    save(page, "Start from the breaker template");
    for (String table : List.of("Weather", "Loading", "Safety", "Environment")) {
      field(page, table).uncheck();
    }
    save(page, "Save the choice");
    assertThat(page.locator("#asking")).containsText("there are 9 now");
    look(page, "editor");
    study.member("expert", "expert1").member("expert", "expert2", "Network");
    new RoundPages(page, study.id()).openRound();

    AnswerPages first = new AnswerPages(browser.signIn("expert1")).open(study.id(), 1);
    first.answerAll(
        "55-65 | 35-45",
        "45-55 | 45-55",
        "35-45 | 55-65",
        "65-75 | 15-25 | 5-15",
        "75-85 | 5-15 | 5-15",
        "75-85 | 5-15 | 5-15",
        "85-95 | 5-15 | 0-5",
        "55-65 | 15-25 | 15-25",
        "65-75 | 15-25 | 5-15");
    Browser.screenshot(first.page(), "diagram-grid");
    first.submit();
    answerOnAPhone(study);

    new RoundPages(page, study.id()).closeRound();
    ResultPages results = new ResultPages(page, study.id());
    Assertions.assertThat(results.await()).startsWith("Choose Major maintenance.");
    results.analysis();
    assertThat(page.locator("#advice li").first()).containsText("Breaker");
    assertThat(page.locator("#chart-sweep")).containsText("Tipping point");
    look(page, "result");

    page.locator("#evidence svg a").first().click();
    assertThat(page.locator(".supposed")).containsText("Weather = Bad");
    // The loading was not asked, so its row for bad weather is the template's.
    assertThat(page.locator("#evidence tr:has-text('Loading'):has-text('High')"))
        .containsText("60%");
    page.locator("#evidence")
        .screenshot(
            new Locator.ScreenshotOptions()
                .setPath(Path.of("target/screenshots/diagram-evidence.png")));

    page.click("a:text-is('What to ask next')");
    assertThat(page.locator("[id='next:count']")).containsText("6 of 9 will be asked");

    results.await();
    results
        .choose("Major maintenance", "Overhaul in spring")
        .submit("The panel agrees.")
        .approve("Go ahead.");
    Assertions.assertThat(results.reportText("diagram-report"))
        .contains("Choose “Major maintenance”. It is one of", "Overhaul in spring");
  }

  private void answerOnAPhone(TestStudy study) {
    AnswerPages expert =
        new AnswerPages(browser.signIn("expert2", Browser.Width.PHONE)).open(study.id(), 1);
    Page page = expert.page();
    assertThat(page.locator(".question"))
        .containsText("Weather is “Bad”. How likely is each state of Network?");
    page.getByLabel("Good: a word").selectOption("Very likely");
    page.getByLabel("Bad: a word").selectOption("Even");
    assertThat(page.locator(".coherence")).containsText("The low ends already add up to 120 %");
    expert.saved();
    Browser.screenshot(page, "diagram-row-390");
    page.reload();
    assertThat(page.getByLabel("Bad: a word")).hasValue("Even");
    page.getByLabel("Bad: a word").selectOption("Unlikely");
    assertThat(page.locator(".coherence")).containsText("These can add up to 100 %");
    expert.saved().submit();
  }

  @Test
  void aDiagramIsDrawnFromNothingAndSolvedWithoutAPanel() {
    String id = TestStudy.of("diagram").id();
    Page page = browser.signIn("coordinator");
    page.navigate("/study/model.xhtml?id=" + id);
    addNode(page, "Plan <b>", "decision", "Replace\nKeep");
    addNode(page, "Fault", "chance", "Yes\nNo");
    field(page, "Yes").fill("10 to 20");
    field(page, "No").fill("50 to 60");
    new ResultPages(page, id).button("Save the table").click();
    assertThat(page.locator(".ui-messages-error"))
        .containsText("The high ends add up to only 80 %");
    field(page, "No").fill("80 to 90");
    save(page, "Save the table");
    addNode(page, "Cost", "value", "", "Plan <b>", "Fault");
    assertThat(page.locator("#gaps")).containsText("Fill in the values of Cost.");
    field(page, "Replace, Fault: Yes").fill("30");
    field(page, "Replace, Fault: No").fill("30");
    field(page, "Keep, Fault: Yes").fill("100");
    field(page, "Keep, Fault: No").fill("0");
    save(page, "Save the table");
    look(page, "matrix");
    page.locator("#diagram svg a:has-text('Fault')").click();
    assertThat(field(page, "Yes")).hasValue("10 to 20");
    page.waitForLoadState();
    field(page, "States or options").fill("No\nYes");
    save(page, "Save the node");
    assertThat(page.locator("#numbers input[aria-label]").first()).hasValue("80 to 90");
    look(page, "node");

    // Keeping costs at most 0.2 * 100, which is 10 less than replacing.
    Assertions.assertThat(new ResultPages(page, id).compute())
        .contains(
            "Keep wins whatever the truth is within the model's ranges",
            "by at least 10 in expected Cost.");
  }

  private static void addNode(
      Page page, String name, String kind, String states, String... parents) {
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Add a node")).click();
    page.locator("#node h2:text-is('A new node')").waitFor();
    page.waitForLoadState();
    field(page, "Name").fill(name);
    field(page, "Kind").selectOption(kind);
    if (!states.isEmpty()) {
      field(page, "States or options").fill(states);
    }
    Stream.of(parents).forEach(parent -> field(page, parent).check());
    save(page, "Add the node");
    assertThat(page.locator("#diagram svg")).containsText(name);
  }

  private static Locator field(Page page, String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  /** Clicks a button that leads to a fresh page. */
  private static void save(Page page, String button) {
    page.evaluate("document.body.dataset.stale = ''");
    new ResultPages(page, "").button(button).click();
    page.waitForSelector("body:not([data-stale])");
    page.waitForLoadState();
  }

  private static void look(Page page, String name) {
    for (int width : new int[] {390, 1280}) {
      page.setViewportSize(width, 800);
      Browser.screenshot(page, "diagram-" + name + "-" + width);
      Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(width);
    }
  }
}
