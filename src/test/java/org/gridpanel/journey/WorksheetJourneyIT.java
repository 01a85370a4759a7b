package org.gridpanel.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.RoundPages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From last year's FMEA worksheet to a signed report, through the pages alone. */
class WorksheetJourneyIT {
  private static final String LEAK = "Interrupter: Gas leak";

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
    String[] ratings = "9 3 2  9 4-5 7  5 4 2  7 6 4  8 3 5-6  10 1 4  3 6 5".split(" +", -1);
    answers.open(study, 1).answerAll(ratings).submit();
    rounds.closeRound().openRound();
    answers.open(study, 2).answerAll("9", "1", "2", "7", "1-2", "2").submit();
    rounds.closeRound();

    ResultPages results = new ResultPages(page, study);
    Assertions.assertThat(results.await())
        .contains("Latch stuck in hardened grease) leads clearly");
    assertThat(page.locator("#chart-before-after .when-wide")).containsText("After: " + LEAK);
    // Before: 7 × 6 × 4. After: 7 × 1 × 2 to 7 × 2 × 2.
    String beforeAndAfter = "168.0 168.0 14.00 28.00";
    Assertions.assertThat(page.locator("tr:has-text('Replace the seals')").first().innerText())
        .containsIgnoringWhitespaces(beforeAndAfter);
    assertThat(page.locator("#cautions")).containsText("Bushing: Flashover");
    Assertions.assertThat(results.reportText("fmea-draft")).contains("DRAFT");

    results.decide(2, "Inspect at the next outage");
    page.getByLabel("Action for Bushing: Flashover").fill("Coat with silicone");
    page.getByLabel("Reason for Bushing: Flashover").fill("Staff could be hurt.");
    Assertions.assertThat(results.submit("").approve("Agreed.").reportText("fmea"))
        .contains("APPROVED", "Which failure modes need action next?", "Act on 3 of 7 items.")
        .contains("Against the ranking: Staff could be hurt.", "Before and after action")
        .contains(beforeAndAfter, "Стручњак Š", "Hash of that entry")
        .doesNotContain("DRAFT");
  }
}
