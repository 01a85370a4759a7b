package org.gridpanel.app.web.methods.lines;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.RoundPages;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LinesPagesIT {
  @RegisterExtension final Browser browser = new Browser();

  private static void paste(Coordinator me, String cells) {
    me.follow("Import or paste");
    me.fill("Cells", cells);
    me.click("Read the cells");
    me.page().waitForSelector("[id='import:finish']");
    me.submit("Import");
  }

  @Test
  void aFleetIsRatedApprovedAndLentToATree() throws IOException {
    TestStudy study = TestStudy.of("lines").experts("expert1");
    Page page = browser.signIn("coordinator");
    var me = new Coordinator(page);
    me.open("model", study.id());
    paste(
        me,
        """
        line,length_km,condition,weather,staff
        Ridge,40,,,
        Valley,60,0.6 to 0.8,Mild,0.7
        Coast,25,Poor,Harsh,Adequate
        """);
    me.follow("Faults by month");
    paste(me, Files.readString(Path.of("examples/line-faults.csv")));
    me.looksRight("lines-faults");
    me.follow("Model settings");
    me.fill("First month of the window", "April");
    me.fill("Months in the window", "2");
    me.submit("Save the settings");
    me.looksRight("lines-rules");

    new RoundPages(page, study.id()).openRound();
    new AnswerPages(browser.signIn("expert1"))
        .open(study.id(), 1)
        .answerAll("0 to 0.2", "0.9", "0.1")
        .submit();
    new RoundPages(page, study.id()).closeRound();
    ResultPages result = new ResultPages(page, study.id());
    org.assertj.core.api.Assertions.assertThat(result.await()).startsWith("Put Ridge first.");
    me.looksRight("lines-answer");
    result.analysis();
    // p = 0.4 * 56 / 200 = 0.112, and p * 0.828 / (p * 0.828 + (1 - p) * 0.172) = 0.3778.
    me.sees("Ridge is likeliest to have a short circuit from April to May: 38%");
    me.field("Condition").fill("50");
    me.sees("With these ratings");
    me.field("Weather").fill("50");
    me.field("Staff").fill("50");
    me.sees("With these ratings: 11.2%, in place of 37.8%");
    assertThat(page.locator("#chart-months")).containsText("Valley");
    me.looksRight("lines-result");
    result.decide(1, "Inspect").submit("Please check.").approve("Agreed.");

    TestStudy tree =
        TestStudy.of("tree").table("nodes", "node,gate,inputs\nOutage,OR,Ridge\nRidge");
    me.open("model", tree.id() + "&view=files");
    page.selectOption("select[id$=':study']", study.id());
    me.submit("Take the figures");
    me.open("model", tree.id() + "&node=Ridge");
    assertThat(page.locator("#drawing")).containsText("38%");
    me.sees("From result 1 of");
  }
}
