package org.gridpanel.app.web.expert;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpanel.app.web.expert.Transformers.stored;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.RequestOptions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NothingIsLostIT {
  private static final String ENDPOINT = "**/expert/answers";
  private static final String FIRST = "CB1: Risk";
  private static final String SECOND = "CB2: Risk";

  @RegisterExtension final Browser browser = new Browser();

  private TestStudy study;
  private Page page;
  private AnswerPages pages;

  @BeforeEach
  void openARound() {
    study = TestStudy.ranking("CB1", "CB2").experts("expert1", "expert2").open();
    page = browser.signIn("expert1");
    pages = new AnswerPages(page).open(study.id(), 1);
  }

  @Test
  void answersOutlastALostConnectionAReloadAndALostReply() {
    page.context().setOffline(true);
    enter(FIRST, "3-5");
    assertThat(page.locator("#alerts")).containsText("kept on this device");
    Browser.screenshot(page, "answer-offline-1280");
    assertThat(stored(study)).isEmpty();
    page.context().setOffline(false);
    pages.saved();
    assertThat(stored(study)).containsExactly("3-5");

    page.route(
        ENDPOINT,
        route -> {
          route.fetch();
          route.abort();
        });
    enter(SECOND, "6");
    assertThat(page.locator("#saving")).hasText("1 not saved");
    enter(SECOND, "7");
    page.reload();
    assertThat(pages.cell(SECOND)).hasValue("7");
    assertThat(page.locator("#saving")).hasText("1 not saved");
    assertThat(stored(study)).containsExactly("3-5", "6");
    page.unroute(ENDPOINT);
    page.reload();
    pages.saved();
    assertThat(stored(study)).containsExactly("3-5", "6", "7");
  }

  @Test
  void answersOfAClosedTabGoFromAnyPageOfTheirAuthorAndTheReceiptNamesTheLate() {
    answerOfflineAndCloseTheTab(FIRST, "3-5");
    page.context().clearCookies();
    page.navigate("/");
    Browser.completeSignIn(page, "expert2");
    page.evaluate(
        "import('/resources/gridpanel/answer/unsent.js').then(() => new"
            + " Promise(done => setTimeout(done)))");
    assertThat(page.locator("#unsent")).isEmpty();

    page.context().clearCookies();
    page.route(ENDPOINT, Route::abort);
    page.navigate("/");
    Browser.completeSignIn(page, "expert1");
    assertThat(page.locator("#unsent"))
        .containsText(Pattern.compile("1 answer to round 1 .* waits.*cannot be reached"));
    new Coordinator(page).looksRight("answers-waiting");
    assertThat(stored(study)).isEmpty();
    page.navigate("/expert/practice.xhtml");
    page.unroute(ENDPOINT);
    page.reload();
    Await.until(() -> stored(study), List.of("3-5")::equals);

    pages.open(study.id(), 1).saved();
    answerOfflineAndCloseTheTab(FIRST, "4-6");
    page.navigate("/");
    assertThat(page.locator("main")).containsText("Sent and saved: 1 answer");

    pages.open(study.id(), 1).answer(SECOND, "11");
    assertThat(page.locator("#saving")).hasText("1 not valid");
    pages.submit();
    assertThat(page.locator("#unfinished")).containsText("CB2: Risk: “11”");
    pages.open(study.id(), 1).press("Questions");
    answerOfflineAndCloseTheTab(SECOND, "9");
    study.close();
    page.navigate("/expert/receipt.xhtml?id=" + study.id() + "&round=1");
    assertThat(page.locator("#unsent"))
        .containsText(Pattern.compile("1 answer missed round 1.*CB2: Risk: “9”"));
    new Coordinator(page).looksRight("receipt-missed");
    assertThat(stored(study)).containsExactly("3-5", "4-6", "11");
  }

  private void answerOfflineAndCloseTheTab(String label, String typed) {
    BrowserContext device = page.context();
    device.setOffline(true);
    enter(label, typed);
    assertThat(page.locator("#alerts")).containsText("kept on this device");
    Browser.closeCutOff(page);
    device.setOffline(false);
    page = device.newPage();
    pages = new AnswerPages(page);
  }

  @Test
  void anAnswerThatCouldBeTwoNumbersDoesNotCountUntilItIsClear() {
    study =
        TestStudy.of(
                "ranking",
                """
        {"items": [{"name": "CB1"}],
                 "criteria": [{"name": "Cost", "scale": {"low": 0, "high": 50000}},
          {"name": "Risk", "scale": {"low": 1, "high": 10}}]}""")
            .experts("expert1")
            .open();
    pages.open(study.id(), 1).answer(FIRST, "2.125");
    for (String typed : List.of("22,000", "22.000")) {
      pages.answer("CB1: Cost", typed);
      assertThat(page.locator("#saving")).hasText("1 not valid");
    }
    pages.cell("CB1: Cost").click();
    assertThat(page.locator(".outcome")).containsText("Write 22000 if the point marks thousands");
    assertThat(pages.field("From")).hasValue("22.000");
    pages.answer("CB1: Cost", "22000");
    assertThat(page.locator("#saving")).hasText("All saved");
    assertThat(study.get("/rounds/1/answers").findValues("lower"))
        .extracting(JsonNode::asDouble)
        .containsExactly(2.125, 22000.0);
  }

  @Test
  void anAnswerOutlastsAnExpiredSignInAndGoesToNobodyElse() {
    page.context().clearCookies();
    enter(SECOND, "8");
    assertThat(page.locator("#alerts")).containsText("Your sign-in has expired");

    Page other = page.context().newPage();
    other.navigate("/");
    Browser.completeSignIn(other, "expert2");
    enter(SECOND, "8");
    assertThat(page.locator("#alerts")).containsText("Someone else has signed in");
    assertThat(stored(study)).isEmpty();

    page.context().clearCookies();
    enter(SECOND, "8");
    pages.press("Sign in again");
    Browser.completeSignIn(page, "expert1");
    pages.saved();
    assertThat(page.locator(".side h2")).hasText("CB2");
    assertThat(stored(study)).containsExactly("8");
  }

  @Test
  void aSecondTabFollowsAndAChangeFromElsewhereIsPutToTheExpert() {
    AnswerPages tab = new AnswerPages(page.context().newPage()).open(study.id(), 1);
    tab.answer(FIRST, "2");
    assertThat(pages.cell(FIRST)).hasValue("2");
    pages.answer(FIRST, "3");
    assertThat(tab.cell(FIRST)).hasValue("3");
    tab.page().close();

    study.answer("expert1", "9", "9");
    enter(FIRST, "4");
    enter(SECOND, "5");
    assertThat(page.locator("#alerts")).containsText("2 changes could not be saved");
    assertThat(page.locator(".outcome")).containsText("changed elsewhere to “9”");
    Browser.screenshot(page, "answer-conflict-1280");
    pages.press("Take the other").press("Show the first").press("Keep the one from here").saved();
    assertThat(pages.cell(SECOND)).hasValue("9");
    assertThat(stored(study)).containsExactly("2", "3", "9", "9", "4");
  }

  @Test
  void anAnswerThatMissesTheCloseStaysOnScreenAndIsSavedAfterReopening() {
    pages.answer(FIRST, "2").submit();
    pages.open(study.id(), 1).answer(FIRST, "3");
    study.close();
    enter(SECOND, "6");
    assertThat(page.locator("#alerts")).containsText("Round 1 is closed. 1 change came too late");
    assertThat(pages.cell(SECOND)).hasValue("6");
    assertThat(pages.cell(SECOND)).not().isEditable();
    page.navigate("/expert/receipt.xhtml?id=" + study.id() + "&round=1");
    assertThat(page.locator("#differences td")).hasText(new String[] {"2", "3"});
    assertThat(page.locator("main")).containsText("1 answer missed round 1");
    Browser.screenshot(page, "receipt-different-1280");

    study.post("/rounds/1/reopen", Map.of("reason", "One answer was late."));
    pages.open(study.id(), 1).saved();
    assertThat(stored(study)).containsExactly("2", "3", "6");
  }

  @Test
  void onlyThePageItselfCanSave() {
    Map<String, Object> save =
        Map.of(
            "question",
            study.questions().get(0).id(),
            "answer",
            "5",
            "reason",
            "",
            "version",
            0,
            "key",
            "k");
    Map<String, Object> call =
        Map.of(
            "study",
            study.id(),
            "round",
            1,
            "expert",
            study.pseudonym("expert1"),
            "preview",
            false,
            "submit",
            false,
            "saves",
            List.of(save));
    assertThat(post(RequestOptions.create().setData(Json.write(call)))).isEqualTo(403);
    assertThat(post(fromScript(Json.write(call)).setHeader("Sec-Fetch-Site", "cross-site")))
        .isEqualTo(403);
    assertThat(post(fromScript("{\"study\": 1"))).isEqualTo(400);
    assertThat(stored(study)).isEmpty();
    assertThat(post(fromScript(Json.write(call)))).isEqualTo(200);
    assertThat(stored(study)).containsExactly("5");
    assertThat(page.navigate("/expert/answer.xhtml?id=" + study.id() + "&preview=all").status())
        .isEqualTo(403);
  }

  private static RequestOptions fromScript(String body) {
    return RequestOptions.create().setHeader("X-Requested-With", "XMLHttpRequest").setData(body);
  }

  private int post(RequestOptions request) {
    return page.request().post("/expert/answers", request).status();
  }

  private void enter(String label, String typed) {
    pages.cell(label).fill(typed);
    pages.cell(label).press("Enter");
  }
}
