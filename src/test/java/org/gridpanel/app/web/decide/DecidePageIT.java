package org.gridpanel.app.web.decide;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext.ClearCookiesOptions;
import com.microsoft.playwright.Page;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DecidePageIT {
  private static final String LEAVING_IS_QUESTIONED =
      "!dispatchEvent(new Event('beforeunload', {cancelable: true}))";

  @RegisterExtension final Browser browser = new Browser();

  /** With room for two, Alpha is surely in, Delta surely out, and the others overlap. */
  private static TestStudy ranked() {
    return TestStudy.ranking("Alpha", "Bravo", "Charlie", "Delta")
        .set("secondApprover", true)
        .member("coordinator", "coordinator2")
        .experts("expert1")
        .open()
        .answer("expert1", "9-10", "5-7", "4-6", "1-2")
        .close();
  }

  @Test
  void goingAgainstTheRankingNeedsAReasonAndASecondCoordinatorSignsOff() {
    TestStudy study = ranked();
    Page page = browser.signIn("coordinator");
    ResultPages results = new ResultPages(page, study.id());
    results.await();
    page.click("#decide");
    page.getByLabel("How many, or how much?").fill("2");
    results.button("Set the line").click();
    assertThat(page.locator("#zones dd")).hasText(new String[] {"1", "2", "1"});
    results.button("Submit for approval").click();
    assertThat(page.locator("#messages")).containsText("No item has an action");

    page.fill("[id='plan:allAction']", "Replace");
    page.fill("[id='plan:allDue']", "2099-05-01");
    results.button("Fill all surely in").click();
    assertThat(page.getByLabel("Due date for Alpha")).hasValue("2099-05-01");
    assertThat(page.getByLabel("Action for Bravo")).isEmpty();

    page.getByLabel("Action for Delta").fill("Overhaul");
    page.getByLabel("Due date for Delta").fill("2020-03-01");
    results.button("Submit for approval").click();
    assertThat(page.locator("table.plan")).containsText("2020 has passed. Is that meant?");
    assertThat(page.getByLabel("Action for Delta")).hasValue("Overhaul");
    results.button("Submit for approval").click();
    assertThat(page.locator("#messages")).containsText("Delta: It is surely below the cut line");
    page.getByLabel("Reason for Delta").fill("Its bay is open anyway.");
    results.submit("Please check Delta.");
    assertThat(page.locator("#bar")).containsText("another coordinator must approve it");
    assertThat(results.button("Approve")).hasCount(0);

    Page second = browser.signIn("coordinator2");
    ResultPages review = new ResultPages(second, study.id());
    second.navigate("/study/rounds.xhtml?id=" + study.id());
    assertThat(second.locator("main")).containsText("Closed rounds");
    assertThat(second.locator("#reopening")).hasCount(0);
    second.navigate("/study/overview.xhtml?id=" + study.id());
    second.click(".checklist >> text=Review");
    assertThat(second.locator("#actions")).containsText("Against the ranking: Its bay is open");
    review.button("Reject").click();
    assertThat(second.locator("#messages")).containsText("The reason");
    review.reject("Name an owner.");

    page.reload();
    results.button("Rework a copy").click();
    page.getByLabel("Owner for Alpha").fill("Ђорђе");
    results.button("Submit for approval").click();
    assertThat(page.locator("#messages")).containsText("2020 has passed. Is that meant?");
    results.submit("");
    Assertions.assertThat(review.approve("Agreed.").reportText("decided"))
        .contains("APPROVED", "Result 2", "Alpha Surely in Replace Ђорђе 1 May 2099")
        .contains("Against the ranking: Its bay is open anyway.", "Approved by coordinator2")
        .doesNotContain("DRAFT");
  }

  @Test
  void aLaterResultTakesOverTheDecisionsUnderABudgetAndSupersedesTheApprovedOne() {
    TestStudy study = ranked().decide(1).submit().approve("coordinator2");
    study.analyse(Map.of("pool", "envelope"));
    Page page = browser.signIn("coordinator");
    ResultPages results = new ResultPages(page, study.id());
    Assertions.assertThat(results.await()).startsWith("The cut line funds 1 of 4 items: Alpha.");
    assertThat(page.locator("#earlier-line")).isVisible();
    page.click("#decide");
    results.button("Start from the decisions on result 1").click();
    page.getByText("are taken over").waitFor();
    page.waitForLoadState();
    assertThat(page.getByLabel("Action for Alpha")).hasValue("Replace");

    page.getByLabel("What limits you?").selectOption("true");
    page.getByLabel("How many, or how much?").fill("50000");
    results.button("Set the line").click();
    for (String item : new String[] {"Alpha", "Bravo", "Charlie", "Delta"}) {
      page.getByLabel("Cost of " + item).fill("30000,5");
    }
    assertThat(page.locator("#saving")).hasText("Not saved yet");
    results.button("Save").click();
    assertThat(page.locator("#saving")).hasText("Saved");
    assertThat(page.locator("#zones dd")).hasText(new String[] {"1", "0", "3"});
    assertThat(page.locator("#basis")).containsText("Cost played no part in the order");
    assertThat(page.locator("#cutInWords"))
        .hasText("Act on 1 of 4 items, at a cost of 30,000.50. The budget is 50,000.");
    results.submit("");
    study.approve("coordinator2");

    page.navigate("/study/result.xhtml?id=" + study.id() + "&result=1");
    assertThat(page.locator("#state")).hasText("Superseded");
    Assertions.assertThat(results.reportText("superseded")).contains("SUPERSEDED");
  }

  @Test
  void nothingTypedIsLostToAFailedSaveToAnEarlierPlanOrToAnothersChange() {
    TestStudy study = ranked().decide(1).analyse(Map.of("pool", "envelope"));
    Page page = browser.signIn("coordinator");
    ResultPages results = new ResultPages(page, study.id());
    page.navigate("/study/decide.xhtml?id=" + study.id() + "&result=2");
    page.getByLabel("Owner for Alpha").fill("Workshop");
    page.getByLabel("Note to the approver").fill("Typed early.");
    results.button("Start from the decisions on result 1").click();
    assertThat(page.getByLabel("Action for Alpha")).hasValue("Replace");
    assertThat(page.getByLabel("Owner for Alpha")).hasValue("Workshop");
    assertThat(page.getByLabel("Note to the approver")).hasValue("Typed early.");
    page.getByLabel("Note to the approver").fill("");

    page.getByLabel("Action for Bravo").fill("Overhaul");
    page.getByLabel("How many, or how much?").fill("22.000");
    results.button("Save").click();
    assertThat(page.locator("main")).containsText("Write 22000 if the point marks thousands");
    assertThat(page.locator("#saving")).hasText("Not saved yet");
    Assertions.assertThat(page.evaluate(LEAVING_IS_QUESTIONED)).isEqualTo(true);

    page.getByLabel("How many, or how much?").fill("2");
    page.context().clearCookies(new ClearCookiesOptions().setName(Pattern.compile("^GRIDPANEL_")));
    results.button("Save").click();
    assertThat(page.locator("#trouble")).containsText("What you typed is back");
    assertThat(page.getByLabel("Action for Bravo")).hasValue("Overhaul");

    page.getByLabel("Owner for Alpha").fill("Stores");
    study.decide(1);
    results.button("Save").click();
    assertThat(page.locator("#messages")).containsText("the owner for Alpha is now “Maintenance”");
    Browser.screenshot(page, "decide-clash-1280");
    results.button("Save").click();
    assertThat(page.locator("#saving")).hasText("Saved");
    Assertions.assertThat(page.evaluate(LEAVING_IS_QUESTIONED)).isEqualTo(false);
    Assertions.assertThat(study.get("/results/2/decisions").path("plan").findValuesAsText("owner"))
        .containsExactly("Stores", "");

    study.decide(3);
    results.button("Submit for approval").click();
    assertThat(page.locator("#messages")).containsText("Nothing was submitted");
    assertThat(page.getByLabel("Action for Charlie")).hasValue("Replace");
    Assertions.assertThat(study.get("/results/2").path("state").asText()).isEqualTo("computed");
  }

  @Test
  void aBudgetFundsTheBestSetOfAmountsUpToTheReport() {
    TestStudy study =
        TestStudy.ranking("Alpha")
            .table("items", "item,cost\nAlpha,90\nBravo,30\nCharlie,30\nDelta,30\nEcho,30")
            .rule("scores", "amounts")
            .experts("expert1")
            .open()
            .answer("expert1", "9-10", "7-8", "5-6", "3-5", "2-4")
            .close();
    Page page = browser.signIn("coordinator");
    ResultPages results = new ResultPages(page, study.id());
    results.await();
    page.click("#decide");
    page.getByLabel("What limits you?").selectOption("true");
    page.getByLabel("How many, or how much?").fill("90");
    page.fill("[id='plan:allAction']", "Replace");
    results.button("Fill all above the line").click();
    String basis = "3 items with a total score of 17, for 90";
    assertThat(page.locator("#basis")).containsText(basis);
    assertThat(page.locator("tr.last-above")).containsText("Delta");
    assertThat(page.getByLabel("Action for Delta")).hasValue("Replace");
    assertThat(page.getByLabel("Action for Alpha")).isEmpty();
    look(page, "budget");
    results.submit("");
    assertThat(page.locator("#basis")).containsText(basis);
    look(page, "budget-sign-off");
    Assertions.assertThat(study.get("/results/1/decisions").path("above").asInt()).isEqualTo(3);
    Assertions.assertThat(results.reportText("budget").replaceAll("\\s+", " ")).contains(basis);
  }

  private static void look(Page page, String name) {
    for (int width : new int[] {390, 1280}) {
      page.setViewportSize(width, 800);
      Browser.screenshot(page, name + "-" + width);
    }
  }
}
