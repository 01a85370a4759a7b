package org.gridpanel.app.web.rounds;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.RoundPages;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RoundPagesIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aCoordinatorPreviewsOpensAmendsClosesAndReopensARound() {
    TestStudy study =
        TestStudy.of("ranking", Path.of("src/test/resources/transformers-model.json"))
            .experts("expert1")
            .member("expert", "expert2", "Riverside");
    Page page = browser.signIn("coordinator");
    RoundPages rounds = new RoundPages(page, study.id()).show();
    page.click("#choose summary");
    page.getByLabel("Find by item").fill("failure");
    page.click("text=Untick all 6");
    assertThat(page.locator("[id='next:count']")).containsText("12 of 18");
    page.getByLabel("Riverside T3: Failure rate").check();
    assertThat(page.locator("td[data-label=Questions]")).hasText(new String[] {"13", "7"});
    Page preview = page.waitForPopup(() -> page.getByLabel("Preview for expert2").click());
    new AnswerPages(preview).cell("Riverside T1: Life used").fill("120");
    assertThat(preview.locator(".problem")).containsText("120 is off the scale");
    assertThat(preview.locator(".cells input")).hasCount(7);
    preview.close();
    page.getByLabel("Deadline").fill(LocalDate.now().plusDays(9) + "T17:00");
    pictures(page, "rounds-next");
    rounds.openAsShown();
    assertThat(study.list("/rounds/1/questions")).hasSize(13);
    assertThat(study.list("/rounds/1/answers")).isEmpty();
    assertThat(page.locator(".page-head time")).containsText("17:00");

    study.experts("expert3");
    amend(rounds.show(), "Ask them too", "Ask this expert");
    assertThat(page.locator("#progress tbody tr")).hasCount(3);
    page.click("text=Withdraw a question");
    page.getByLabel("Question to withdraw").selectOption("Riverside T3: Failure rate");
    page.click("text=Withdraw the question");
    assertThat(page.locator("#messages")).containsText("The reason is missing");
    pictures(page, "round-amend");
    confirm(page, "Withdraw the question");
    assertThat(page.locator(".page-head")).containsText("12 questions");

    AnswerPages expert = new AnswerPages(browser.signIn("expert1")).open(study.id(), 1);
    expert.answerAll("High", "20-30", "?", "lots").submit();
    rounds.show();
    assertThat(page.locator("#progress tbody tr").first()).containsText("3 of 12");
    assertThat(page.locator("h2").first()).hasText("1 of 3 experts has submitted");
    pictures(page, "rounds-open");
    page.click("#review");
    assertThat(page.locator("#counts tbody tr").first().locator("td"))
        .hasText(new String[] {"2", "0", "1", "9"});
    assertThat(page.locator("#unfinished")).containsText("Northfield T2: Life used");
    pictures(page, "round-close");

    rounds.closeRound();
    study.awaitResult();
    rounds.show();
    assertThat(page.locator("h1")).hasText("Open round 2");
    page.click("text=Reopen round 1");
    confirm(page, "Reopen the round");
    assertThat(page.locator("h1")).hasText("Round 1 is open");
  }

  @Test
  void importedRowsOfChancesLeadToARoundOfWhatTheResultWouldAskNext() {
    TestStudy study = TestStudy.fromTemplate("diagram", "breaker").experts("expert1").open();
    var csv = new StringBuilder("item;criterion;expert;answer\n");
    for (Question row : study.questions()) {
      String ranges = String.join("|", Collections.nCopies(row.form().parts().size(), "5-90"));
      csv.append(String.join(";", row.subject(), row.aspect(), "expert1", ranges)).append('\n');
    }
    study.upload(
        "/rounds/1/answers/file", "rows.csv", csv.toString().getBytes(StandardCharsets.UTF_8));
    List<String> advised = study.close().output().askNext();
    assertThat(advised).isNotEmpty().hasSizeLessThan(study.questions().size());

    Page page = browser.signIn("coordinator");
    page.navigate("/study/rounds.xhtml?id=" + study.id() + "&from=" + study.result());
    new RoundPages(page, study.id()).openAsShown();
    assertThat(study.list("/rounds/2/questions"))
        .map(question -> question.path("id").asText())
        .containsExactlyInAnyOrderElementsOf(advised);
    page.click("text=Preview as an expert");
    new AnswerPages(page).press("Show the grid");
    assertThat(page.locator(".cells input")).hasCount(advised.size());
    page.locator(".cells input").first().fill("20-70 | 10-30");
    Browser.screenshot(page, "answer-rows-1280");
  }

  @Test
  void anEmptyStudySaysWhyNoRoundCanOpen() {
    Page page = browser.signIn("coordinator");
    new RoundPages(page, TestStudy.of("ranking").id()).show();
    assertThat(page.locator(".notice.warn")).containsText("Add at least one expert.");
    assertThat(page.locator("[id='next:open']")).isDisabled();
    pictures(page, "rounds-empty");
  }

  private static void amend(RoundPages rounds, String link, String button) {
    rounds.page().click("text=" + link);
    confirm(rounds.page(), button);
  }

  private static void confirm(Page page, String button) {
    page.getByLabel("Why?").fill("Agreed at the meeting.");
    page.click("button:has-text('" + button + "')");
    page.waitForSelector("#progress");
  }

  private static void pictures(Page page, String name) {
    page.setViewportSize(390, 844);
    Browser.screenshot(page, name + "-390");
    page.setViewportSize(1280, 800);
    Browser.screenshot(page, name + "-1280");
  }
}
