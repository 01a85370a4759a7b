package org.gridpanel.web.expert;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpanel.web.expert.Transformers.stored;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.RequestOptions;
import java.util.List;
import java.util.Map;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.json.Json;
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
