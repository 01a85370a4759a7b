package org.gridpanel.app.web.model;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.gridpanel.app.web.model.Coordinator.MARKUP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.NewStudy;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ModelPagesIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void rowsAndRulesAreEditedAndAStalePageIsRefused() {
    var me = new Coordinator(browser.signIn("coordinator"));
    NewStudy.open(me.page(), "Interval ranking");
    me.click("Create the study");
    me.sees("The title is missing.");
    me.looksRight("new");
    String id = me.create("RPN priorities", MARKUP);
    me.sees("No equipment yet");

    me.follow("Add item");
    me.fill("Item", MARKUP);
    me.fill("Severity", "11");
    me.fill("Name of a new attribute", "Maker");
    me.fill("Its value", "Acme");
    me.click("Save");
    me.sees("Severity: ");
    me.fill("Severity", "7,5");
    me.looksRight("row");
    me.submit("Save");
    assertThat(me.page().locator("tbody tr")).containsText(MARKUP);
    assertThat(me.page().locator("tbody td")).hasText(new String[] {"7.5", "Acme"});
    me.page().getByText("Experts see 1 of 1 further column").click();
    me.field("Maker").uncheck();
    me.looksRight("shown");
    me.submit("Save what experts see");
    me.sees("Experts see 0 of 1 further column");

    me.follow(MARKUP);
    var otherTab = new Coordinator(me.page().context().newPage());
    otherTab.open("model", id);
    otherTab.follow("Model settings");
    otherTab.fill("Width cap", "3");
    otherTab.submit("Save the settings");
    assertThat(otherTab.field("Width cap")).hasValue("3");
    otherTab.looksRight("rules");
    me.fill("Severity", "2");
    me.click("Save");
    me.sees("The model was changed elsewhere");
    assertThat(me.field("Severity")).hasValue("2");

    me.open("overview", id);
    assertThat(me.page().locator("[aria-current=step]"))
        .containsText("Give a generic failure rate");
    me.looksRight("overview");
    me.follow("Open the model");
    me.follow(MARKUP);
    me.page().click("summary:has-text('Remove this item')");
    me.submit("Remove it");
    me.sees("No equipment yet");
  }

  @Test
  void aModelLeavesAsAFileAndComesBack(@TempDir Path folder) throws IOException {
    var me = new Coordinator(browser.signIn("coordinator"));
    TestStudy study = TestStudy.of("diagram");
    me.open("model", study.id());
    me.follow("Files and sources");
    me.looksRight("files");
    me.page().getByText("Breaker maintenance").click();
    me.submit("Replace the model");
    me.follow("Files and sources");
    var download =
        me.page().waitForDownload(() -> me.page().locator("#writers .button").first().click());
    Path file = folder.resolve(download.suggestedFilename());
    download.saveAs(file);

    TestStudy other = TestStudy.of("diagram");
    me.open("model", other.id());
    me.follow("Files and sources");
    me.field("File").setInputFiles(Files.writeString(folder.resolve("notes.txt"), "Hello"));
    me.click("Read the file");
    me.sees("notes.txt cannot be read as a model");
    me.field("File").setInputFiles(file);
    me.submit("Read the file");
    assertEquals(8, other.get("/model").findPath("nodes").size());
  }

  @Test
  void anAuditorPagesThroughTheRowsAndCannotChangeThem() {
    TestStudy study =
        TestStudy.ranking(
            IntStream.rangeClosed(1, 101).mapToObj(n -> "CB" + n).toArray(String[]::new));
    var auditor = new Coordinator(browser.signIn("auditor"));
    auditor.open("model", study.id());
    auditor.follow("Next");
    assertThat(auditor.page().locator("tbody tr")).hasText(new String[] {"CB101"});
    auditor.follow("CB101");
    assertThat(auditor.field("Item")).isDisabled();
    assertThat(auditor.page().locator("main button")).hasCount(0);
    for (String page : List.of("import", "settings", "person", "copy")) {
      String address = "/study/" + page + ".xhtml?table=items&id=" + study.id();
      assertEquals(403, auditor.page().request().get(address).status(), page);
    }
  }

  @Test
  void aFigureIsTakenFromAnotherStudysResult() {
    TestStudy lines =
        TestStudy.of("lines").table("lines", Path.of("examples", "lines.csv")).analyse(Map.of());
    TestStudy tree = TestStudy.fromTemplate("tree", "uncleared-fault");
    var me = new Coordinator(browser.signIn("coordinator"));
    me.open("model", tree.id());
    me.follow("Files and sources");
    me.page().locator("#borrow select").first().selectOption(lines.id());
    me.field("Item").selectOption("New line");
    me.looksRight("borrowing");
    me.submit("Take the figures");
    JsonNode model = tree.get("/model");
    assertTrue(model.findValuesAsText("name").contains("New line"));
    assertTrue(model.findValuesAsText("study").contains(lines.id()));
  }
}
