package org.gridpanel.app.web.register.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.Map;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestRegister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RegisterEditPagesIT {
  @RegisterExtension final Browser browser = new Browser();

  private final TestRegister register = TestRegister.six();
  private Page page;

  @Test
  void aClassIsChangedAfterItsEffectIsSeenAndAStaleReviewIsNotSaved() {
    page = browser.signIn("coordinator");
    page.navigate(register.page("classes"));
    page.click("a:text-is('33 kV breaker')");
    page.fill("[data-key=failure_cost]", "120 934");
    page.getByLabel("Confirm k").check();
    review("The total risk rises by £3.3k a year");
    Browser.screenshot(page, "class-review");

    Api.as("coordinator")
        .patch(
            register.path("/classes/33%20kV%20breaker"),
            Map.of("cells", Map.of("replace_cost", "60k")))
        .ok();
    page.click("[id='review:save']");
    shows("#messages", "changed elsewhere");
    review("rises by £3.3k");
    save();

    JsonNode saved = register.get("/classes").at("/items/1");
    assertThat(saved.at("/failureCost/lower").asInt()).isEqualTo(120_934);
    assertThat(saved.path("replaceCost").asInt()).isEqualTo(60_000);
    assertThat(saved.path("starters").toString()).doesNotContain("\"k\"");

    page.click("a:has-text('housing')");
    page.getByLabel("Remove reading 3").click();
    page.getByLabel("that have “Some”").waitFor();
    review("The total risk falls");
    shows("#losses", "“Some” for “housing” in 33 kV breaker, on 1 asset");
    Browser.screenshot(page, "input-review");
    page.click("[id='review:back']");
    page.getByLabel("that have “Some”").selectOption("Substantial");
    review("The total risk rises");
    save();
    // That reading's collar puts CB1 beside CB4.
    assertThat(register.get("/assets/count?band=5").path("assets").asInt()).isEqualTo(2);
  }

  @Test
  void aRegisterIsStartedSetUpAndGivenItsClassesFromATable() {
    page = browser.signIn("coordinator");
    page.click("a:text-is('New register')");
    page.getByLabel("Title").fill("Started by hand");
    page.getByLabel("Currency").fill("eur");
    page.click("[id='register:create']");
    page.waitForURL("**/register/import.xhtml?*");

    page.navigate(register.page("settings"));
    page.getByLabel("The year that").fill("2028");
    review("The total risk rises");
    save();
    assertThat(register.get("").path("year").asInt()).isEqualTo(2028);

    page.navigate(register.page("class-import") + "&table=classes");
    page.fill(
        "[id='paste:cells']",
        ""
            + ""
            + "class,expected_life,k,failure_cost,replace_cost,"
            + "inspect_every\n"
            + "Cable,60..80,0.001,£9k,40k,5");
    page.click("[id='paste:read']");
    shows("#effect", "stays the same");
    Browser.screenshot(page, "class-import");
    page.click("[id='import:finish']");
    shows("#classes", "60 to 80 years");
  }

  @Test
  void twoPeoplesEditsOfAnAssetMergeOrClashVisibly() {
    page = browser.signIn("coordinator", Browser.Width.PHONE);
    page.navigate(register.page("asset-edit") + "&asset=5");
    Api.as("coordinator")
        .patch(
            register.path("/assets/5"),
            Map.of("cells", Map.of("station", "North", "name", "Theirs")))
        .ok();
    page.fill("[data-key=name]", "Mine");
    page.click("summary:has-text('withdraw a health')");
    page.getByLabel("Given health").fill("");
    page.click("[id='form:check']");
    shows("#messages", "“Name” is now “Theirs”");
    review("The risk of CB5 falls");
    Browser.screenshot(page, "asset-review");
    save();
    assertThat(register.get("/assets/5").toString()).contains("North", "Mine");

    page.navigate(register.page("asset-edit") + "&asset=5&task=inspect");
    page.getByLabel("leaks").selectOption("Substantial");
    review("The risk of CB5 rises");
    shows(".review table", "8.0");
    save();
  }

  @Test
  void aClassIsCopiedConfirmedAndRemovedAndAnAssetAddedAndRetired() {
    page = browser.signIn("coordinator");
    page.navigate(register.page("class") + "&class=33+kV+breaker&copy=1");
    page.fill("[data-key=class]", "Air blast");
    review("stays the same");
    save();
    page.click("[id='form:all']");
    PlaywrightAssertions.assertThat(page.getByLabel("Confirm leaks")).isChecked();
    page.click("[id='form:checkFigures']");
    save();
    assertThat(register.get("/classes").at("/items/4/starters")).isEmpty();
    page.click("[id='form:remove']");
    save();
    assertThat(register.get("/classes").path("items")).hasSize(4);

    page.navigate(register.page("input") + "&class=33+kV+breaker&input=leaks");
    page.click("[id='form:remove']");
    page.click("[id='review:save']");
    shows("#messages", "Tick the box");
    page.getByLabel("Take them off").check();
    save();

    page.navigate(register.page("asset-edit"));
    page.fill("[data-key=asset]", "CB7");
    page.selectOption("[id='form:class']", "132 kV breaker");
    page.fill("[data-key=installed]", "1990");
    review("The risk of CB7 rises");
    save();
    page.navigate(register.page("asset-edit") + "&asset=7&task=retire");
    review("The risk of CB7 falls");
    save();
    assertThat(register.get("").path("retired").asInt()).isEqualTo(1);
  }

  private void review(String effect) {
    page.click("[id='form:check']");
    shows("#effect", effect);
  }

  private void save() {
    page.click("[id='review:save']");
    shows("#messages", "Saved");
  }

  private void shows(String selector, String text) {
    PlaywrightAssertions.assertThat(page.locator(selector)).containsText(text);
  }
}
