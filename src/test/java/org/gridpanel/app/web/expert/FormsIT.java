package org.gridpanel.app.web.expert;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.AnswerForm;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.judgment.Scales;
import org.gridpanel.core.text.Messages;
import org.gridpanel.harness.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The scripts of the forms with several parts, on their own: what they show and what they type. */
class FormsIT {
  private static final String MOUNT =
      """
      async ([kind, question, words]) => {
        document.body.dataset.words = words;
        const module = await import(`/resources/gridpanel/answer/${kind}.js`);
        const typed = document.createElement("output");
        const form = module[kind](JSON.parse(question), (text) => {
          typed.textContent = text;
          form.show(text, []);
        });
        form.show("", []);
        document.body.replaceChildren(form.node, typed);
      }
      """;

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aRowShowsWhatItAllowsAndHowToMendIt() {
    Page page = mount("row", new AnswerForm.Row(List.of("good", "fair", "bad")), Scales.PERCENT);
    fill(page, "20", "70", "10", "30");
    assertThat(page.locator(".coherence")).containsText("That leaves 0 to 70 % for “bad”.");

    // [20, 70], [10, 30], [30, 40] leave the first state 100 - 70 to 100 - 40.
    fill(page, "20", "70", "10", "30", "30", "40");
    assertThat(page.locator("output")).hasText("20 to 70 | 10 to 30 | 30 to 40");
    assertThat(page.locator(".allowed"))
        .hasText(new String[] {"The others allow 30 to 60 %", "", ""});

    fill(page, "10", "20", "10", "30", "30", "30");
    assertThat(page.locator(".coherence")).containsText("only 80 %. Raise them by 20 or more");
    fill(page, "60", "70", "30", "30", "30", "40");
    assertThat(page.locator(".coherence"))
        .containsText("add up to 120 %. Lower them by 20 or more");
    page.click("text=Scale to fit");
    assertThat(page.locator("output")).hasText("50 to 58.4 | 25 | 25 to 33.4");
    assertThat(page.locator(".coherence")).hasText("These can add up to 100 %.");
  }

  @Test
  void quantilesMarkANumberThatFallsOrRepeats() {
    Page page = mount("quantiles", new AnswerForm.Quantiles(List.of(0.05, 0.5, 0.95)), Scales.AGE);
    assertThat(page.locator(".quantile").last()).containsText("5 in 100 that the truth is above");
    fill(page, "10", "30", "20");
    assertThat(page.locator("output")).hasText("10 | 30 | 20");
    assertThat(page.locator("[aria-invalid=true]")).hasValue("20");
    assertThat(page.getByText("Two of your numbers are equal")).isHidden();
    fill(page, "30", "30", "30");
    assertThat(page.getByText("Two of your numbers are equal")).isVisible();
    assertThat(page.locator("[aria-invalid=true]")).hasCount(0);
  }

  private Page mount(String kind, AnswerForm form, Scale scale) {
    Page page = browser.open(Browser.Width.PHONE);
    page.navigate("/problem.xhtml");
    String words = Json.write(Messages.ENGLISH.under("js.answer."));
    page.evaluate(MOUNT, List.of(kind, Json.write(Map.of("form", form, "scale", scale)), words));
    return page;
  }

  private static void fill(Page page, String... texts) {
    for (int i = 0; i < texts.length; i++) {
      page.locator("input").nth(i).fill(texts[i]);
    }
  }
}
