package org.gridpanel.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.UUID;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Browser.Width;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.RoundPages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From an empty study to an audited approval, through Keycloak and the pages alone. */
class PanelJourneyIT {
  @RegisterExtension final Browser browser = new Browser();

  private final String title = "Breakers " + UUID.randomUUID().toString().substring(0, 8);

  @Test
  void threeExpertsConvergeInTwoRoundsAndASecondCoordinatorApproves() {
    Page page = browser.signIn("coordinator");
    Founder founder = new Founder(page);
    String study =
        founder.create(
            "Interval ranking",
            title,
            "Which breaker goes first?",
            "A second coordinator must approve");
    founder.paste("Items", "Item\tGroup\nNorth CB1\tNorth\nNorth CB2\tNorth\nSouth CB1\tSouth\n");
    founder.paste("Criteria", "Criterion\tLow end\tHigh end\nRisk\t1\t10\n");

    var desk =
        new AnswerPages(join(founder.invite("EXPERT", "Desk expert"), "expert1", Width.DESKTOP));
    var phone =
        new AnswerPages(join(founder.invite("EXPERT", "Field expert"), "expert2", Width.PHONE));
    var newcomer = new AnswerPages(register(founder.invite("EXPERT", "New expert")));
    Page second = join(founder.invite("COORDINATOR", "Approver"), "coordinator2", Width.DESKTOP);
    Page auditor = join(founder.invite("AUDITOR", "Inspector"), "auditor", Width.DESKTOP);

    RoundPages rounds = new RoundPages(page, study).openRound();
    start(desk).answerAll("7", "8-9", "2-3").submit();
    start(phone).range("3", "3").press("Next").range("7", "8").press("Next");
    phone.range("1", "2").saved().submit();
    start(newcomer).answerAll("5", "8", "cannot judge").submit();
    rounds.closeRound();
    ResultPages results = new ResultPages(page, study);
    Assertions.assertThat(results.await()).startsWith("Put North CB2");

    rounds.openRound();
    start(desk).answer("North CB2: Risk", "4-5").submit();
    assertThat(start(phone).page().locator(".feedback")).containsText("3");
    phone.range("8", "8").press("Next").range("4", "5").saved().submit();
    start(newcomer).answerAll("9", "5").submit();
    rounds.closeRound();
    Assertions.assertThat(results.await()).startsWith("Put North CB1 first.");
    assertThat(page.locator("#cautions")).containsText("South CB1: Only 2 answered");

    // 7 (carried), 8 and 9 have the rough numbers [7, 8], [7.5, 8.5] and [8, 9].
    page.locator("#short-list").getByText("North CB1").click();
    assertThat(page.locator("#place")).hasText("Rank 1 of 3, at 7.5 to 8.5.");
    assertThat(page.locator(".asked tr:has-text('Desk expert')"))
        .containsText("Carried from round 1");

    results.await();
    results.decide(1, "Replace").submit("The panel agrees now.");
    assertThat(results.button("Approve")).hasCount(0);
    Assertions.assertThat(new ResultPages(second, study).approve("Go ahead.").reportText("journey"))
        .contains("APPROVED", "Which breaker goes first?", "Replace: North CB1")
        .contains("Approved by Approver", "7.5 8.5")
        .doesNotContain("DRAFT", "Desk expert");

    audit(auditor, new ResultPages(auditor, study));
  }

  private static void audit(Page auditor, ResultPages pages) {
    auditor.locator(".tabs").getByText("Trail").click();
    assertThat(auditor.locator("#entries .sentence").first())
        .hasText("Approver approved result 2.");
    assertThat(auditor.locator("#entries"))
        .containsText("Field expert answered “North CB1: Risk” in round 2.");
    auditor.waitForLoadState();
    pages.button("Verify the chain").click();
    assertThat(auditor.locator("#verdict .ok")).containsText("The trail is unbroken");
    pages.button("Recompute result 2").click();
    assertThat(auditor.locator("#replays .ok")).containsText("tables agree");
  }

  private Page join(String link, String user, Width width) {
    Page page = browser.open(width);
    page.navigate(link);
    Browser.completeSignIn(page, user);
    Founder.accept(page);
    return page;
  }

  private Page register(String link) {
    Page page = browser.open(Width.DESKTOP);
    page.navigate(link);
    Browser.register(page, "new-" + UUID.randomUUID(), "New");
    Founder.accept(page);
    return page;
  }

  /** Opens what is due from the expert's home page, where other tests' rounds wait too. */
  private AnswerPages start(AnswerPages expert) {
    expert.page().navigate("/index.xhtml?q=" + title.replace(' ', '+'));
    expert.page().click("article:has-text('" + title + "') a[href^='/expert/answer']");
    expert.page().waitForSelector("#saving");
    return expert;
  }
}
