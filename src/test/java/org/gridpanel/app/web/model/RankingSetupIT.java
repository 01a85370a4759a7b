package org.gridpanel.app.web.model;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpanel.app.web.model.Coordinator.MARKUP;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.NewStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RankingSetupIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void sixtyBreakersArePastedAndGetCriteriaOfEveryKind() {
    var me = new Coordinator(browser.signIn("coordinator"));
    NewStudy.open(me.page(), "Interval ranking");
    me.field("Title").fill("Breakers 2027");
    me.page().getByText("The six breaker criteria").click();
    me.submit("Create the study");
    String id = me.studyId();

    pasteBreakers(me);
    me.page().getByRole(AriaRole.SEARCHBOX).fill("station 3");
    me.submit("Search");
    me.sees("10 of 60 match");
    me.looksRight("items");

    me.follow("Criteria");
    me.follow("Add criterion");
    me.field("Scale").selectOption("Safety");
    me.sees("Staff are hardly ever exposed.");
    assertThat(me.field("Reversed")).isChecked();
    me.looksRight("criterion");
    me.field("Scale").selectOption("Ageing");
    me.sees("In its first decade of service.");
    me.field("Name of the criterion").fill("Age in years");
    me.field("Its values come from").selectOption("Age");
    me.submit("Save and add another");
    me.sees("holds years, not grades");
    defineOwnScale(me);
    me.sees("0 to 80 years");
    me.sees("Not asked: known from the column “Age”");
    me.looksRight("criteria");
    me.follow(MARKUP);
    assertThat(me.field("Likeliest").nth(1)).hasValue("0.1");
    me.submit("Save");

    me.follow("Model settings");
    me.page().getByText("The panel", new Page.GetByTextOptions().setExact(true)).click();
    me.submit("Save the settings");
    me.looksRight("ranking-rules");

    JsonNode model = Api.as("coordinator").get("/api/studies/" + id + "/model").ok().json();
    assertThat(model.findPath("panelRatesImportance").asBoolean()).isTrue();
    assertThat(model.findPath("items").findValuesAsText("name")).doesNotContain("Private");
    JsonNode scale = model.findPath("criteria").get(7).path("scale");
    // Evenly spread on a log scale from 0.001 to 10: a hundredfold apart.
    assertThat(scale.findValues("mode").stream().map(JsonNode::asDouble))
        .containsExactly(0.001, 0.1, 10.0);
    assertThat(scale.path("maxWidth").asDouble()).isEqualTo(100);
    assertThat(scale.path("words").get(0).path("description").asText()).isEqualTo("Dry | clean");
  }

  private static void pasteBreakers(Coordinator me) {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(
                n -> "CB %d\tStation %d\t%d\t%d\tx\n".formatted(n + 1, n / 10, n + 5, 900 + n))
            .collect(Collectors.joining());
    String table = "Breaker\tWhere\tAge\tPrice\tPrivate\n" + rows;
    me.follow("Import or paste");
    me.looksRight("import");
    me.fill("Cells", table.replace("\t901\t", "\t1,234\t").replace("\t903\t", "\tdear\t"));
    me.click("Read the cells");
    me.sees("2 problems to mend");
    assertThat(me.page().locator("#outcome tbody th"))
        .hasText(new String[] {"row 3, column D (Price)", "row 5, column D (Price)"});
    assertThat(me.page().locator("[id='import:finish']")).hasCount(0);
    me.looksRight("import-problems");

    me.click("Use another file");
    me.fill("Cells", table);
    me.click("Read the cells");
    me.sees("60 to add");
    me.page().getByLabel("B Where").selectOption("Group");
    me.page().waitForSelector("#outcome th:text-is('Group')");
    me.page().getByLabel("E Private").selectOption("Leave out");
    me.page().waitForSelector("#outcome:not(:has(th:text-is('Private')))");
    me.looksRight("import-preview");
    me.submit("Import");
  }

  private static void defineOwnScale(Coordinator me) {
    me.field("Scale").selectOption("A scale of my own");
    me.fill("Low end", "0,001");
    me.fill("High end", "10");
    me.field("Log scale").check();
    me.click("Offer words too");
    me.fill("Word 1", "Dry");
    me.field("When to choose it").first().fill("Dry | clean");
    me.fill("Word 2", "Damp");
    me.fill("Word 3", "Dripping");
    me.fill("Name of the criterion", MARKUP);
    me.fill("Width cap", "100");
    me.looksRight("own-scale");
    me.submit("Save");
  }
}
