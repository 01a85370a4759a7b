package org.gridpanel.app.web.convergence;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.app.cli.Run;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ConvergencePageIT {
  private static final String[] EXPERTS = {"expert1", "expert2", "expert3", "expert4", "expert5"};

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aCoordinatorSetsTheRuleOpensTheProposedRoundAndIsToldToStop(@TempDir Path folder)
      throws IOException {
    TestStudy study =
        TestStudy.ranking("CB1 <Northfield>", "CB2", "CB3", "CB4", "CB5").experts(EXPERTS);
    Page page = browser.signIn("coordinator");
    setTheRule(page, study);

    study.open();
    Api.as("coordinator").patch(study.path("/stopping-rule"), Map.of("leading", 2)).expect(409);
    study
        .answer("expert1", "10", "4", "3", "1", "2")
        .answer("expert2", "10", "4", "3", "3", "2")
        .answer("expert3", "10", "4", "3", "1", "2")
        .answer("expert4", "3", "10", "3", "3", "2")
        .answer("expert5", "3", "10", "3", "1", "2")
        .close();
    ResultPages result = new ResultPages(page, study.id());
    result.await();
    result.analysis();
    String robustness =
        "If any one of the 5 experts is left out, CB1 <Northfield> can fall from first to rank 2.";
    assertThat(page.locator("#robustness")).containsText(robustness);
    pictures(page, "convergence-result");
    assertThat(result.reportText("convergence-report"))
        .contains(robustness, "How robust the ranks are");
    page.click("#convergence");
    assertThat(page.locator("#reason"))
        .containsText("2 of 5 questions are unsettled and can still change first place");
    assertThat(page.locator("#camps dd"))
        .hasText(new String[] {"expert1, expert2, expert3", "expert4, expert5"});
    // The ten pairs differ by 42, 36, 0, 12 and 0 in all, on a scale 9 wide.
    assertThat(page.locator("#agreement strong")).hasText("80%");
    pictures(page, "convergence-go-on");
    page.click("#camps a");
    assertThat(page.locator("h1")).containsText("CB1 <Northfield>");
    page.goBack();
    page.click("text=Open round 2 with 2 questions");
    assertThat(page.locator("#messages")).containsText("Round 2 is open");

    answerAgain(study);
    page.navigate("/study/rounds.xhtml?id=" + study.id());
    page.click("text=See the advice");
    assertThat(page.locator("#verdict")).hasText("You can stop here");
    assertThat(page.locator("#movement"))
        .containsText("CB2 is first. The last round changed first place.");
    assertThat(page.locator("#movement tbody tr").first().locator("td"))
        .hasText(new String[] {"CB2", "2", "1"});
    pictures(page, "convergence-stop");
    page.click("#questions summary");
    page.click("#questions >> text=CB3");
    assertThat(page.locator("main")).containsText("Not asked again in round 2");

    assertThat(study.get("/convergence").at("/measures/1/asked").asInt()).isEqualTo(2);
    assertThat(study.list("/convergence/questions"))
        .map(each -> each.path("status").asText())
        .containsExactly("harmless", "agreed", "agreed", "agreed", "agreed");
    Api.as("coordinator").post(study.path("/convergence/round"), Map.of()).expect(409);
    Api.as("expert1").get(study.path("/convergence")).expect(403);
    Path bundle =
        Files.write(
            folder.resolve("study.zip"),
            Api.as("coordinator").get(study.path("/bundle")).ok().bytes());
    assertThat(Run.of("verify", bundle)).matches(run -> run.exit() == 0);
  }

  @Test
  void theAdviceGoesByTheCutLineAndPassesOverWhatWasLeftOut() {
    TestStudy study =
        TestStudy.ranking(
                IntStream.rangeClosed(1, 82).mapToObj(k -> "CB" + k).toArray(String[]::new))
            .experts("expert1", "expert2", "expert3");
    List<String> five =
        study
            .get("/preview")
            .path("tasks")
            .valueStream()
            .limit(5)
            .map(each -> each.at("/question/id").asText())
            .toList();
    study.post("/rounds", Map.of("questions", five));
    study
        .latestRound()
        .answer("expert1", "10", "8", "6", "4")
        .answer("expert2", "8", "10", "3", "5")
        .answer("expert3", "9", "9", "5", "4");
    Page page = browser.signIn("coordinator");
    page.navigate("/study/round-close.xhtml?round=1&id=" + study.id());
    assertThat(page.locator("#unanswered li")).hasText(new String[] {"CB5: Risk"});
    pictures(page, "closing-unanswered");
    assertThat(study.post("/rounds/1/close", "").json().path("warning").asText())
        .contains("1 question", "CB5: Risk");
    assertThat(study.awaitResult().output().warnings())
        .containsExactly("Not ranked for lack of answers: CB5.");

    study.decide(3);
    Await.until(() -> study.get("/convergence"), state -> !state.path("working").asBoolean());
    page.navigate("/study/convergence.xhtml?id=" + study.id());
    assertThat(page.locator("#reason"))
        .containsText("3 of 5 questions are unsettled and can still change who is funded");
    assertThat(page.locator("#left-out")).containsText("77 questions left out on purpose");
    pictures(page, "convergence-cut-line");
    Browser.assertShort(page);
    page.getByLabel("Deadline").fill("2020-01-01T12:00");
    page.click("text=Open round 2 with 3 questions");
    assertThat(page.locator("#messages")).containsText("must lie in the future");
    assertThat(page.getByLabel("Deadline")).hasValue("2020-01-01T12:00");
    page.click("#left-out a");
    pictures(page, "rounds-left-out");
    page.click("text=Bring back all 77");
    assertThat(page.locator("[id='next:count']")).containsText("80 of 82 will be asked");
  }

  private static void setTheRule(Page page, TestStudy study) {
    page.navigate("/study/rounds.xhtml?id=" + study.id());
    page.click("#stopping a");
    page.getByLabel("How many leading ranks matter?").fill("1");
    page.getByLabel("Agreement that settles").fill("120");
    page.click("text=Save the rule");
    assertThat(page.locator("#messages")).containsText("from 50% to 100%");
    pictures(page, "convergence-rule");
    page.getByLabel("Agreement that settles").fill("92,5 %");
    page.click("text=Save the rule");
    assertThat(page.locator("#stopping")).containsText("(without one, first place)");
    assertThat(study.get("/stopping-rule").at("/rule/agreement").asDouble()).isEqualTo(0.925);
    pictures(page, "convergence-rounds");
  }

  private void answerAgain(TestStudy study) {
    Page expert = browser.signIn("expert1", Browser.Width.PHONE);
    expert.navigate("/expert/answer.xhtml?id=" + study.id() + "&round=2");
    expert.click("text=3 earlier answers carried forward");
    assertThat(expert.locator("#carried li").first()).hasText("CB3: Risk 3 from round 1");
    Browser.screenshot(expert, "convergence-carried-390");
    study.latestRound();
    Stream.of(EXPERTS).forEach(each -> study.answer(each, "6", "9"));
    study.close();
  }

  private static void pictures(Page page, String name) {
    page.setViewportSize(390, 844);
    Browser.screenshot(page, name + "-390");
    page.setViewportSize(1280, 800);
    Browser.screenshot(page, name + "-1280");
  }
}
