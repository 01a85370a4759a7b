package org.gridpanel.app.web.expert;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Firefox;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FirefoxIT {
  private static final String MODEL =
      """
      {"items": [{"name": "CB1"}],
       "criteria": [{"name": "Risk", "scale": {"low": 0, "high": 10}},
         {"name": "Cost", "scale": {"low": 0, "high": 50000}},
         {"name": "Wear", "scale": {"low": 0, "high": 1}},
         {"name": "Noise", "scale": {"low": 0, "high": 1}}]}""";

  @RegisterExtension final Firefox firefox = new Firefox();

  @Test
  void anExpertAnswersInGermanFromSignInToReceipt() {
    TestStudy study = TestStudy.of("ranking", MODEL).experts("expert1").open();
    Page page = firefox.onPhone("de-DE");
    page.navigate("/expert/answer.xhtml?id=" + study.id() + "&round=1");
    Browser.completeSignIn(page, "expert1");
    AnswerPages pages = new AnswerPages(page);

    type(page, "0,5", "2,125");
    pages.saved().press("Weiter");
    type(page, "1.500", "22.000");
    pages.saved().press("Weiter");
    BoundingBox track = page.locator(".slider .track").boundingBox();
    page.mouse().move(track.x + 0.25 * track.width, track.y + 4);
    page.mouse().down();
    page.mouse().move(track.x + 0.6 * track.width, track.y + 4);
    page.mouse().up();
    pages.saved();

    page.reload();
    assertThat(pages.field("Von")).hasValue("0,25");
    assertThat(pages.field("Bis")).hasValue("0,6");
    assertThat(page.locator(".tally")).hasText("3 von 4 beantwortet");
    Browser.screenshot(page, "firefox-slider-390");
    pages.press("Weiter").press("Kann ich nicht beurteilen").saved().review();
    assertThat(page.locator(".said"))
        .hasText(
            new String[] {
              "0,5 bis 2,125", "1500 bis 22000", "0,25 bis 0,6", "kann ich nicht beurteilen"
            });
    Browser.screenshot(page, "firefox-review-390");
    page.click(".review .primary");
    page.waitForURL("**/expert/receipt.xhtml*");
    assertThat(page.locator("details tbody tr")).hasCount(4);
    page.locator("details summary").first().click();
    Browser.screenshot(page, "firefox-receipt-390");

    JsonNode tasks =
        Api.as("expert1").get(study.path("/rounds/1/questionnaire")).ok().json().path("tasks");
    assertThat(tasks)
        .map(task -> task.at("/saved/answer"))
        .map(
            answer ->
                answer.path("kind").asText()
                    + " "
                    + answer.path("lower").asDouble()
                    + " "
                    + answer.path("upper").asDouble())
        .containsExactly(
            "estimate 0.5 2.125",
            "estimate 1500.0 22000.0",
            "estimate 0.25 0.6",
            "cannot-judge 0.0 0.0");
  }

  private static void type(Page page, String from, String to) {
    page.locator(".ends input").first().pressSequentially(from);
    page.locator(".ends input").last().pressSequentially(to);
  }
}
