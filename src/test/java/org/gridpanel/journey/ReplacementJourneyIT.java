package org.gridpanel.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.Map;
import org.gridpanel.harness.AnswerPages;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.RoundPages;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From an empty study and a fleet file to an approved plan, in a browser. */
class ReplacementJourneyIT {
  private static final String MARKUP = "<img src=x> #{1+1}";

  @RegisterExtension final Browser browser = new Browser();

  private Page page;

  @Test
  void aFleetFileAndADrawnStationLeadToAnApprovedPlan() {
    page = browser.signIn("coordinator");
    Founder founder = new Founder(page);
    String id = founder.create("Breaker replacement", "Breakers at North", "Which to replace?");
    look("empty");

    follow("Import fleet records");
    field("Spreadsheet").setInputFiles(Path.of("examples/replacement/fleet.csv"));
    button("Read the file").click();
    page.getByText("“1” was taken for a failure").waitFor();
    press("Import");
    founder.paste(
        "Breakers",
        """
        breaker,block,class,age,failure_cost,price,years_since_overhaul
        Old supply,Line 1,35 kV,40,7400,7000,12
        Young supply,Line 2,35 kV,20,7400,7000,3
        Feeder,,SF6,30,15000 to 22000,,5
        """);
    drawTheStation();
    follow("Model settings");
    field("Budget").fill("12000");
    press("Save");

    String link = founder.invite("EXPERT", "Ann");
    Page expert = browser.signIn("expert1");
    expert.navigate(link);
    Founder.accept(expert);
    RoundPages rounds = new RoundPages(page, id).openRound();
    new AnswerPages(expert)
        .open(id, 1)
        .answer("Class SF6: Typical life", "30-36")
        .answer("Old supply: Condition", "7-9")
        .answer("Young supply: Condition", "4")
        .answer("Feeder: Condition", "6")
        .answer("Feeder: Price of replacing", "4000-4800")
        .saved();
    rounds.closeRound();

    // 12000 buys the feeder's breaker, which is a cut by itself, and one of the two supplies'.
    // Replacing the older of those leaves the lower product.
    ResultPages result = new ResultPages(page, id);
    assertTrue(result.await().startsWith("Replace Old supply and Feeder"));
    assertThat(page.locator("#cautions")).containsText("Due for overhaul: Old supply.");
    result.analysis();
    page.getByText("Mark the paths and cuts").click();
    follow("Line 1 · Line 2");
    assertThat(page.locator("#marked")).isVisible();
    look("result");

    result.choose("Best plan", "Order the breakers");
    look("decide");
    result.submit("Within the budget.").approve("Agreed.");
    assertTrue(
        result.reportText("replacement").contains("Best plan: replace Old supply and Feeder"));
    var replay = Api.as("coordinator").get("/api/studies/" + id + "/results/1/replay").ok();
    assertEquals("same", replay.json().path("verdict").asText());
  }

  @Test
  void theExampleIsDrawnAndItsSeveritiesGoToAnRpnStudy() {
    TestStudy station = TestStudy.fromTemplate("replacement", "substation").analyse(Map.of());
    page = browser.signIn("coordinator");
    page.navigate("/study/model.xhtml?id=" + station.id());
    follow("K · A · B · G");
    assertThat(page.locator("#marked")).containsText("the cut K · A · B · G");
    look("example");
    new ResultPages(page, station.id()).await();
    look("example-result");

    page.navigate("/study/model.xhtml?view=files&id=" + TestStudy.of("rpn").id());
    page.getByRole(AriaRole.COMBOBOX).selectOption(station.id());
    press("Take the figures");
    assertThat(page.locator("tbody tr").nth(4)).containsText("2.06");
  }

  private void drawTheStation() {
    follow("Editor");
    addBlock("Line 1", "Grid", "Bus");
    addBlock("Line 2", "Grid", "Bus");
    addBlock(MARKUP, "Bus", "Town");
    field("Source").selectOption("Grid");
    field("Sink").selectOption("Town");
    press("Save the ends");
    assertThat(page.locator("#unavailability")).isVisible();
    assertThat(page.locator("img[src=x]")).hasCount(0);

    loading(() -> page.locator(".graph a").last().click());
    field("Name of the block").fill("Bay");
    field("Repair time, hours").fill("-8");
    button("Save the block").click();
    assertThat(page.locator(".ui-messages-error")).containsText("Repair time, hours");
    field("Repair time, hours").fill("8");
    field("Feeder").check();
    press("Save the block");
    assertThat(page.locator("#gaps")).hasCount(0);
    assertThat(page.locator("#ageing")).containsText("“SF6” has no ageing curve");
    follow("Line 2 · Bay");
    assertThat(page.locator("#marked")).containsText("the path Line 2 · Bay");
    look("editor");
  }

  private void addBlock(String name, String from, String to) {
    field("Name of the block").fill(name);
    field("From node").fill(from);
    field("To node").fill(to);
    press("Add the block");
  }

  private Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  private Locator button(String name) {
    return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name)).first();
  }

  private void press(String name) {
    loading(() -> button(name).click());
  }

  private void follow(String link) {
    var named = new Page.GetByRoleOptions().setName(link).setExact(true);
    loading(() -> page.getByRole(AriaRole.LINK, named).first().click());
  }

  private void loading(Runnable action) {
    page.evaluate("document.documentElement.classList.add('left')");
    action.run();
    page.waitForSelector("html:not(.left)");
    page.waitForLoadState();
  }

  private void look(String name) {
    for (int width : new int[] {390, 1280}) {
      page.setViewportSize(width, 800);
      Browser.screenshot(page, "replacement-" + name + "-" + width);
      assertEquals(width, page.evaluate("document.documentElement.scrollWidth"), name);
    }
  }
}
