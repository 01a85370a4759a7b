package org.gridpanel.app.web.model;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.assertions.LocatorAssertions.ContainsTextOptions;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.SharedData;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The outcomes are those that the real worksheets' SOURCE.md lists. */
class WorksheetIT {
  private static final Path REPORTED = Path.of("src/test/resources/reported");

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void theRealWorksheetsAreReadAsTheyWereSaved() {
    Path folder = SharedData.path("fmea");
    var me = new Coordinator(browser.signIn("coordinator"));
    TestStudy study = TestStudy.of("fmea");
    me.open("model", study.id());
    me.follow("Import a worksheet");

    read(me, folder.resolve("fmea_dataset_combined.csv"));
    me.sees("330 to add");
    me.sees("row 289");
    me.sees("2 × 2 × 3 gives 12");

    me.click("Use another file");
    read(me, folder.resolve("data-centre-cooling-FMEA.xlsx"));
    me.sees("18 to add");

    me.click("Use another file");
    read(me, folder.resolve("ventilator-FMEA.xlsx"));
    me.sees("is off the scale of 1 to 10");
    me.looksRight("worksheet-problems");
    me.field("Leave the ratings out").check();
    me.sees("35 to add");
    assertThat(me.page().locator("#outcome thead")).not().containsText("Severity");
    me.field("Leave the ratings out").uncheck();
    me.sees("is off the scale of 1 to 10");
    me.fill("Range of the ratings", "0 to 100");
    me.field("A high detection rating means").selectOption("reversed");
    me.click("Apply to the preview");
    me.sees("35 to add");
    me.submit("Import");
    me.looksRight("worksheet");

    JsonNode model = study.get("/model");
    assertThat(model.findPath("modes")).hasSize(35);
    assertThat(model.findParent("detectionReversed").at("/range/upper").asInt()).isEqualTo(100);
    assertThat(model.findPath("detectionReversed").asBoolean()).isTrue();
  }

  @Test
  void worksheetsAsTheTradeWritesThemShowTheirRatings() {
    var me = new Coordinator(browser.signIn("coordinator"));
    TestStudy study = TestStudy.of("fmea");
    me.open("model", study.id());
    me.follow("Import a worksheet");
    for (String each :
        List.of(
            "initial-block.csv 8 7 5",
            "two-severities.csv 9 7 5",
            "french-gfd.csv 4 3 2",
            "french-plural.csv 4 3 2",
            "aiag-vda.csv 8 3 2",
            "portuguese.csv 8 3 2",
            "three-row-header.xlsx 8 3 2",
            "several-effects.csv 9 7 5")) {
      String[] fileAndRatings = each.split(" ", 2);
      read(me, REPORTED.resolve("fmea-" + fileAndRatings[0]));
      me.sees("2 to add");
      assertThat(me.page().locator("#outcome tbody tr").first())
          .containsText(fileAndRatings[1], new ContainsTextOptions().setUseInnerText(true));
      me.click("Use another file");
    }
    read(me, REPORTED.resolve("fmea-typo.csv"));
    me.looksRight("worksheet-typo");
    me.click("Read it as “Failure mode”");
    me.sees("2 to add");
    me.submit("Import");
    Assertions.assertThat(new ResultPages(me.page(), study.id()).compute())
        .contains("Stuck latch”", "(RPN) of 210");
  }

  @Test
  void anActionMarkedAsDoneIsRatedAgainInTheNextRound() {
    TestStudy study =
        TestStudy.of("fmea")
            .table("modes", "failure mode,action\nCoil burnt out,Fit a second coil\nLeak,Seal it\n")
            .experts("expert1")
            .open()
            .answer("expert1", question -> "5")
            .close();
    var me = new Coordinator(browser.signIn("coordinator"));
    me.open("model", study.id());
    me.submit("Mark as done: Leak");
    me.looksRight("actions");

    assertThat(study.open().questions().stream().map(Question::subject))
        .hasSize(3)
        .allMatch(subject -> subject.contains("Leak"));
  }

  private static void read(Coordinator me, Path file) {
    me.field("Spreadsheet").setInputFiles(file);
    me.click("Read the file");
  }
}
