package org.gridpanel.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.RoundPages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * From last year's FMEA worksheet to a signed report and next year's study, through the pages
 * alone.
 */
class WorksheetJourneyIT {
  private static final String LEAK = "Interrupter: Gas leak";
  private static final String LATCH =
      "Operating mechanism: Fails to open (Latch stuck in hardened grease)";
  private static final String APPROVED = "Inspect at the next outage";

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aWorksheetIsRatedRatedAgainAfterActionAndReported() {
    Page page = browser.signIn("coordinator");
    Founder founder = new Founder(page);
    String study =
        founder.create(
            "FMEA worksheet",
            "Breaker FMEA",
            "Which failure modes need action next?",
            "Reports may name the experts");
    founder.upload(Path.of("examples/breaker-fmea.csv"));
    String link = founder.invite("EXPERT", "Стручњак Š");
    Page expert = browser.signIn("expert3");
    expert.navigate(link);
    Founder.accept(expert);
    AnswerPages answers = new AnswerPages(expert);

    RoundPages rounds = new RoundPages(page, study).openRound();
    // Severity, occurrence and detection of the seven rows; the leak is the fourth.
    String[] ratings = "10 10 10  9 4-5 7  5 4 2  7 6 4  8 3 5-6  10 1 4  3 6 5".split(" +", -1);
    answers.open(study, 1).answerAll(ratings).submit();
    rounds.closeRound();
    // The worksheet has that row at 9 × 1 to 2 × 2 after its action.
    ResultPages results = new ResultPages(page, study);
    Assertions.assertThat(results.await())
        .containsPattern("^Deal first with “[^”]*Trip coil burnt out\\)”\\.");
    rounds.openRound();
    answers.open(study, 2).answerAll("9", "1", "2", "7", "1-2", "2").submit();
    rounds.closeRound();

    Assertions.assertThat(results.await())
        .containsPattern("^Deal first with “[^”]*Latch stuck in hardened grease\\)”\\.");
    results.analysis();
    assertThat(page.locator("#chart-before-after .when-wide")).containsText("After: " + LEAK);
    // Before: 7 × 6 × 4. After: 7 × 1 × 2 to 7 × 2 × 2.
    String beforeAndAfter = "168 168 14 28";
    Assertions.assertThat(page.locator("tr:has-text('Replace the seals')").first().textContent())
        .containsIgnoringWhitespaces(beforeAndAfter);
    assertThat(page.locator("#cautions")).containsText("Bushing: Flashover");
    Assertions.assertThat(results.reportText("fmea-draft")).contains("DRAFT");

    results.decide(2, APPROVED);
    page.getByLabel("Action for Bushing: Flashover").fill("Coat with silicone");
    page.getByLabel("Reason for Bushing: Flashover").fill("Staff could be hurt.");
    Assertions.assertThat(results.submit("").approve("Agreed.").reportText("fmea"))
        .contains("APPROVED", "Which failure modes need action next?", "Act on 3 of 7 items.")
        .contains("Against the ranking: Staff could be hurt.", "Before and after action")
        .contains(beforeAndAfter, "Стручњак Š", "Hash of that entry")
        .doesNotContain("DRAFT");

    followUp(page, study, answers);
    nextYear(page, study, answers);
  }

  private void followUp(Page page, String study, AnswerPages answers) {
    page.navigate("/study/model.xhtml?id=" + study);
    assertThat(latch(page)).containsText(APPROVED);
    latch(page).getByText("Mark as done").click();
    latch(page).locator(".badge.ok").waitFor();
    page.waitForLoadState();
    looksRight(page, "fmea-actions");
    page.navigate("/study/overview.xhtml?id=" + study);
    assertThat(page.locator(".checklist")).containsText("1 action is done: rate it again.");
    assertThat(page.locator(".checklist")).not().containsText("overtaken");

    // With one expert every question is unsettled, yet no row is asked as it was before its action.
    page.navigate("/study/convergence.xhtml?id=" + study);
    page.click("#adjust");
    RoundPages rounds = new RoundPages(page, study).openAsShown();
    answers.open(study, 3).answer(LATCH + ": Severity after action", "9");
    assertThat(answers.cell(LATCH + ": Severity")).hasCount(0);
    assertThat(answers.cell(LEAK + ": Severity")).hasCount(0);
    answers.answer(LATCH + ": Occurrence after action", "2");
    Assertions.assertThat(
            Api.as("expert3")
                .get("/api/studies/" + study + "/rounds/3/questionnaire")
                .ok()
                .json()
                .toString())
        .contains(APPROVED)
        .doesNotContain("Operate the breaker once a year");
    rounds.closeRound();
    new ResultPages(page, study).await();
    new ResultPages(page, study).analysis();
    // Before: 9 × 4 to 5 × 7. After: 9 × 2 × 7.
    Assertions.assertThat(
            page.locator("tr:has-text('Latch'):has-text('252'):has-text('126')")
                .first()
                .textContent())
        .contains(APPROVED);
  }

  private void nextYear(Page page, String study, AnswerPages answers) {
    page.navigate("/study/copy.xhtml?id=" + study);
    looksRight(page, "fmea-copy");
    page.getByText("Create the copy").click();
    page.waitForURL("**/study/overview.xhtml*");
    String copy = page.url().replaceAll(".*id=([^&]*).*", "$1");
    page.navigate("/study/model.xhtml?id=" + copy);
    assertThat(latch(page)).containsText("9 · 2 · 7");
    assertThat(page.locator("#modes .badge.ok")).hasCount(0);
    assertThat(page.locator("tr:has-text('Flashover')")).containsText("Coat with silicone");

    new RoundPages(page, copy).openRound();
    answers.open(copy, 1).answer(LATCH + ": Severity", "8");
  }

  private static void looksRight(Page page, String name) {
    for (int width : new int[] {390, 1280}) {
      page.setViewportSize(width, 800);
      Browser.screenshot(page, name + "-" + width);
    }
  }

  private static Locator latch(Page page) {
    return page.locator("#modes tr:has-text('Latch stuck')");
  }
}
