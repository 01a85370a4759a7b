package org.gridpanel.web.setup;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.gridpanel.web.setup.Coordinator.MARKUP;

import org.gridpanel.harness.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ModelPagesIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void rowsAndRulesAreEditedAndAStalePageIsRefused() {
    var me = new Coordinator(browser.signIn("coordinator"));
    me.page().navigate("/study/new.xhtml");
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

    me.follow(MARKUP);
    var otherTab = new Coordinator(me.page().context().newPage());
    otherTab.open("model", id);
    otherTab.follow("Rules");
    otherTab.fill("Width cap", "3");
    otherTab.submit("Save the rules");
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
}
