package org.gridpanel.app.web.expert;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpanel.app.web.expert.Transformers.stored;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.record.replay.Receipt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnsweringIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)> & <b>rust</b>";

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void anExpertOnAPhoneAnswersOneQuestionAtATimeAndGetsAReceipt() throws IOException {
    TestStudy study = Transformers.open("expert1");
    String attachTo = "/attachments?name=oil.pdf&subject=" + study.questions().get(0).subjectId();
    byte[] pdf =
        "%PDF-1.4\n1 0 obj << >> endobj\ntrailer << >>\n%%EOF".getBytes(StandardCharsets.US_ASCII);
    Api.as("coordinator").send("POST", study.path(attachTo), "application/pdf", pdf).ok();
    Page page = browser.signIn("expert1", Browser.Width.PHONE);
    AnswerPages pages = new AnswerPages(page).open(study.id(), 1);
    assertThat(page.locator(".subject")).containsText("Acetylene has risen");
    assertThat(page.request().get(page.getAttribute(".files a", "href")).body()).isEqualTo(pdf);
    assertThat(page.locator("[aria-pressed=true]")).hasCount(0);

    pages.word("High").saved().press("Between two words").word("Medium").saved();
    Browser.screenshot(page, "answer-words-390");
    pages.press("Next");
    scrollByTouchFrom(page, page.locator(".slider .track").boundingBox());
    page.getByLabel("Lower end").press("Tab");
    Browser.screenshot(page, "answer-untouched-390");
    pages.press("Next").review();
    assertThat(stored(study)).containsExactly("High", "Medium to High");
    assertThat(page.locator(".answers li").nth(1)).containsText("Not answered");
    assertThat(page.locator(".answers .bar")).hasCount(1);

    pages.press(Transformers.LIFE);
    pages.field("From").fill("0");
    pages.saved();
    assertThat(page.locator(".tally")).hasText("2 of 18 answered");
    pages.range("4", "4").saved();
    page.click(".reason summary");
    pages.field("Your reason").fill(MARKUP);
    pages.saved().press("Next").press("Cannot judge").saved();
    List<String> versions = stored(study);
    assertThat(versions).contains("0").endsWith("4 to 4", "cannot judge");

    page.reload();
    pages.press("Back");
    assertThat(pages.field("From")).hasValue("4");
    assertThat(pages.field("To")).hasValue("4");
    assertThat(page.getByLabel("Upper end")).hasAttribute("aria-valuetext", "4 %");
    pages.range("4", "4").saved();
    Browser.screenshot(page, "answer-range-390");
    pages.review();
    assertThat(page.locator(".answers li").nth(1)).containsText(MARKUP);
    assertThat(page.locator(".answers img")).hasCount(0);
    Browser.screenshot(page, "answer-review-390");
    pages.submit();
    assertThat(stored(study)).isEqualTo(versions);
    Browser.screenshot(page, "receipt-390");

    Path file = page.waitForDownload(() -> page.click("a[href*=download]")).path();
    Receipt receipt = Json.read(Files.readString(file), Receipt.class);
    assertThat(receipt.head().verifies()).isTrue();
    assertThat(receipt.answers())
        .map(line -> line.answer().typed())
        .containsExactly("Medium to High", "4 to 4", "cannot judge");
    study.close();
    page.reload();
    assertThat(page.locator("h1")).hasText("Your answers were counted");
  }

  @Test
  void theGridAndItsCardWorkByKeyboard() {
    TestStudy study = Transformers.open("expert1");
    Page page = browser.signIn("expert1");
    AnswerPages pages = new AnswerPages(page).open(study.id(), 1);
    tabTo(page, ".cells input");
    type(page, "very h", "Tab");
    type(page, "10-60", "Enter");
    assertThat(pages.cell(Transformers.CONSEQUENCE)).hasValue("Very high");
    assertThat(pages.cell("Northfield T2: Life used")).isFocused();
    type(page, "?", "ArrowUp");
    assertThat(page.locator(".side .problem")).containsText("10 to 60 is too wide");
    Browser.screenshot(page, "answer-grid-1280");
    type(page, "40-60", "Tab", "F2", "Tab");
    pages.saved();
    assertThat(page.getByLabel("Upper end")).isFocused();
    assertThat(pages.cell(Transformers.RATE)).hasValue("");

    // The middle of 1e-5 to 10 on a log scale is 0.01.
    type(page, "", "ArrowRight", "PageUp");
    assertThat(pages.cell(Transformers.RATE)).hasValue("0.015 to 0.15");
    tabTo(page, ".group summary");
    type(page, "", "Enter", "Tab", "Enter", "Escape");
    assertThat(pages.cell(Transformers.RATE)).isFocused();
    assertThat(pages.cell("Northfield T3: Failure rate")).hasValue("0.015 to 0.15");
    assertThat(pages.cell("Riverside T1: Failure rate")).hasValue("");
    pages.saved();
    tabTo(page, "#review", "Shift+Tab");
    type(page, "", "Enter");
    tabTo(page, ".review .primary");
    type(page, "", "Enter");
    page.waitForURL("**/receipt.xhtml*");
    assertThat(page.locator("details td:last-child"))
        .hasText(
            new String[] {
              "Very high", "40-60", "0.015 to 0.15", "?", "0.015 to 0.15", "0.015 to 0.15"
            });
  }

  @Test
  void theSecondRoundShowsTheLastAnswerAmongThePanelsAndNoneOfThisRound() {
    TestStudy study = Transformers.open("expert1", "expert2", "expert3");
    study.answer("expert1", "High", "20").answer("expert2", "Low", "30");
    study.answer("expert3", null, "40.000").close().open().answer("expert2", null, "77.125");
    Page page = browser.signIn("expert1");
    AnswerPages pages = new AnswerPages(page);
    assertThat(page.navigate("/expert/answer.xhtml?id=" + study.id() + "&round=2").text())
        .doesNotContain("77.125", "40.000", study.pseudonym("expert2"));
    assertThat(page.locator(".feedback")).containsText("Too few answered");
    pages.press("Keep my answer").saved().cell(Transformers.LIFE).focus();
    // The rough numbers of 20, 30 and 40 are [20, 30], [25, 35] and [30, 40].
    assertThat(page.locator(".spread tbody td:last-child"))
        .hasText(new String[] {"25 to 35", "20", "30", "40"});
    Browser.screenshot(page, "answer-round-2-1280");

    BoundingBox track = page.locator(".slider .track").boundingBox();
    page.mouse().move(track.x + 0.1 * track.width, track.y + 4);
    page.mouse().down();
    page.mouse().move(track.x + 0.5 * track.width, track.y + 4);
    page.mouse().up();
    pages.saved();
    assertThat(stored(study)).as("the cap of 30").containsExactly("77.125", "High", "20 to 50");
    page.setViewportSize(390, 844);
    assertThat(page.locator(".turn")).containsText("2 of 18");
    Browser.screenshot(page, "answer-round-2-390");
  }

  private static void scrollByTouchFrom(Page page, BoundingBox box) {
    CDPSession device = page.context().newCDPSession(page);
    for (int step = 0; step <= 4; step++) {
      String type = step == 0 ? "touchStart" : step < 4 ? "touchMove" : "touchEnd";
      var finger = Map.of("x", box.x + box.width / 2, "y", box.y + 30.0 * step);
      String event =
          Json.write(Map.of("type", type, "touchPoints", step < 4 ? List.of(finger) : List.of()));
      device.send("Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
    }
  }

  private static void type(Page page, String text, String... keys) {
    page.keyboard().type(text);
    Stream.of(keys).forEach(page.keyboard()::press);
  }

  private static void tabTo(Page page, String selector) {
    tabTo(page, selector, "Tab");
  }

  private static void tabTo(Page page, String selector, String key) {
    for (int i = 0; i < 20 && page.locator(selector + ":focus").count() == 0; i++) {
      page.keyboard().press(key);
    }
    assertThat(page.locator(selector).first()).isFocused();
  }
}
