package org.gridpanel.app.web.accessibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.junit.jupiter.InjectSoftAssertions;
import org.assertj.core.api.junit.jupiter.SoftAssertionsExtension;
import org.gridpanel.core.judgment.Scales;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.MailServer;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An expert's way from the invitation to the feedback in each language, on a phone. */
@ExtendWith(SoftAssertionsExtension.class)
class LanguagesIT {
  /** Words that English has and the other three lack. */
  private static final Pattern ENGLISH =
      Pattern.compile(
          "(?i)\\b(the|you|your|and|is|of|to|with|this|how|round|answers?|low|"
              + "high|saved|next|years?)\\b");

  @InjectSoftAssertions SoftAssertions softly;
  @RegisterExtension final Browser browser = new Browser();
  @RegisterExtension final MailServer mail = new MailServer();

  @Test
  void signingInFollowsTheBrowser() {
    Page page = Inspection.equip(browser.open(Browser.Width.PHONE));
    speak(page, "de-CH");
    page.navigate("/");
    assertThat(page.locator("body").innerText()).contains("Konto anlegen", "Sprachmodell");
    look(page, "de", "sign-in");
    page.click("#kc-registration a");
    page.locator("#firstName").waitFor();
    assertThat(page.locator("body").innerText()).contains("Ihr Name", "Benutzername");
    look(page, "de", "registration");
  }

  @Test
  void anExpertMeetsNoEnglish() throws IOException {
    mail.adopt().start();
    TestStudy study =
        TestStudy.of(
                "ranking",
                Map.of(
                    "items",
                    List.of(Map.of("name", "CB1")),
                    "criteria",
                    List.of(
                        Map.of(
                            "name", "SF6", "scale", Scales.byName("breaker-condition").scale()))))
            .set("title", "110 kV")
            .seat("expert", "E5");
    Api.as("coordinator")
        .patch(study.path(study.memberPath("E5")), Map.of("email", mail.address("e5")))
        .ok();
    String link =
        study
            .post(study.memberPath("E5") + "/invitation", Map.of("language", "fr"))
            .json()
            .path("link")
            .asText();
    assertThat(mail.await("e5", "Invitation").body())
        .contains("Bonjour E5,")
        .doesNotContainPattern(ENGLISH);

    Page page = Inspection.equip(browser.signIn("expert5", Browser.Width.PHONE));
    speak(page, "de");
    page.navigate(link);
    look(page, "de", "invitation");
    page.click("[id='invitation:accept']");
    page.getByText("Sie nehmen jetzt").waitFor();
    study.open();
    assertThat(mail.await("e5", "Runde 1 ist offen").body().replaceAll("http.*", ""))
        .contains("1 Frage ")
        .doesNotContainPattern(ENGLISH);

    study.answer("expert5", "Poor").submitAnswers("expert5");
    String round = ".xhtml?round=1&id=" + study.id();
    for (String language : List.of("de", "fr", "es")) {
      speak(page, language);
      page.navigate("/expert/answer" + round);
      page.locator("#saving").waitFor();
      look(page, language, "answer");
      page.navigate("/expert/receipt" + round);
      page.locator("details").evaluateAll("all => all.forEach(each => each.open = true)");
      look(page, language, "receipt");
    }
    speak(page, "de");
    for (String name : List.of("offline", "record", "missing", "practice")) {
      page.navigate("/expert/" + name + round);
      look(page, "de", name);
    }
    page.locator("#quiz input[inputmode]")
        .evaluateAll("all => all.forEach((field, i) => field.value = i % 2 ? '1.500,5' : '0,5')");
    page.click("#quiz button");
    page.getByText("0,5 bis 1.500,5").first().waitFor();
    look(page, "de", "practice-marked");
    study.close();
    page.navigate("/expert/feedback" + round);
    page.click("#spreads button");
    page.locator("#spreads").getByText("CB1").first().waitFor();
    look(page, "de", "feedback");

    refusalsOfTheApi(study);
    coordinatorsPage(study);
  }

  private static void refusalsOfTheApi(TestStudy study) {
    Api expert = Api.as("expert5");
    String submit = study.path("/rounds/1/submit");
    assertThat(expert.post(submit).json().path("detail").asText()).isEqualTo("Round 1 is closed.");
    assertThat(expert.with("Accept-Language", "es").post(submit).json().path("detail").asText())
        .isEqualTo("La ronda 1 está cerrada.");
  }

  private void coordinatorsPage(TestStudy study) {
    Page coordinator = browser.signIn("coordinator");
    speak(coordinator, "de");
    coordinator.navigate("/study/people.xhtml?id=" + study.id());
    assertThat(coordinator.getAttribute("html", "lang")).isEqualTo("en");
    assertThat(coordinator.locator("body").innerText())
        .contains("Sign out")
        .doesNotContain("Sprachmodell");
    assertThat(coordinator.locator("[id='add:language']").innerText()).contains("Deutsch");
    Browser.screenshot(coordinator, "language-people");
  }

  private static void speak(Page page, String language) {
    page.context().setExtraHTTPHeaders(Map.of("Accept-Language", language));
  }

  private void look(Page page, String language, String name) {
    page.waitForLoadState();
    Browser.screenshot(page, "language-" + language + "-" + name);
    String text =
        (page.title() + " " + page.locator("body").innerText())
            .replaceAll("„answer“|Expert \\w+", "");
    softly.assertThat(page.getAttribute("html", "lang")).as(name).isEqualTo(language);
    softly.assertThat(text).as(name).doesNotContainPattern(ENGLISH);
    softly.assertThat(Inspection.faults(page)).as(name).isEmpty();
  }
}
