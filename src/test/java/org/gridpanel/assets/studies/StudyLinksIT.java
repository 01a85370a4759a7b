package org.gridpanel.assets.studies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From a register to studies and back, through the pages and the API. */
@Tag("any-database")
class StudyLinksIT {
  @RegisterExtension final Browser browser = new Browser();

  private final TestRegister register = TestRegister.six();
  private final Api coordinator = Api.as("coordinator");

  private String links(TestStudy study) {
    return register.path("/studies/" + study.id() + "/links");
  }

  private TestStudy linked(String... items) {
    TestStudy study = TestStudy.ranking(items).experts("expert1");
    coordinator.patch(links(study), Map.of("byName", true)).ok();
    return study;
  }

  private static JsonNode warnings(TestStudy study) {
    return study.get("/results/" + study.result() + "/decisions").path("warnings");
  }

  @Test
  void anAssetDecidedOnTwiceGivesAWarningUntilTheFirstIsSuperseded() {
    TestStudy first = linked("cb 1", "CB-02").open().answer("expert1", "9", "2");
    assertThat(register.get("/assets/1/studies").at("/items/0/ratings")).isEmpty();
    first.close().decide(1).submit();
    TestStudy second =
        linked("CB3", "CB1")
            .member("coordinator", "expert2")
            .open()
            .answer("expert1", "3", "8")
            .close()
            .decide(1);
    assertThat(warnings(second)).isEmpty();
    first.approve("coordinator");

    String title = first.get("").path("title").asText();
    assertThat(warnings(second)).hasSize(1);
    assertThat(warnings(second).at("/0/message").asText()).contains("CB1", title, "Replace");
    JsonNode toStranger = Api.as("expert2").get(second.path("/results/1/decisions")).ok().json();
    assertThat(toStranger.path("warnings")).hasSize(1);
    assertThat(toStranger.toString()).doesNotContain(title, first.id());
    Api.as("expert2").delete(links(second)).expect(404);

    JsonNode told = register.get("/assets/1/studies").at("/items/1");
    assertThat(told.at("/decisions/0/action").asText()).isEqualTo("Replace");
    assertThat(told.at("/ratings/0/answer").asText()).isEqualTo("9");
    assertThat(told.at("/ratings/0/expert").asText()).isEqualTo(first.pseudonym("expert1"));

    Page page = browser.signIn("coordinator");
    page.navigate("/study/decide.xhtml?id=" + second.id() + "&result=1");
    assertThat(page.locator("#overlaps").innerText()).contains(title);
    page.selectOption("[id='plan:by']", "true");
    page.fill("[id='plan:amount']", "£30,000");
    page.click("[id='plan:cut']");
    page.fill("[id='plan:lines:0:cost']", "24k");
    page.fill("[id='plan:lines:1:cost']", "£12 500");
    page.click("[id='plan:save']");
    page.getByText("at a cost of £24k. The budget is £30k.").waitFor();
    Browser.screenshot(page, "links-decide");
    assertThat(second.post("/results/1/submit", Map.of()).json().path("warnings")).hasSize(1);
    page.reload();
    assertThat(page.locator("#overlaps").innerText()).contains(title);
    assertThat(second.get("/trail/verification").path("sound").asBoolean()).isTrue();
    page.navigate(register.page("asset") + "&asset=1&view=studies");
    page.locator("#studies summary").last().click();
    assertThat(page.locator("#studies").innerText()).contains(title, "Rank 1 of 2", "Replace");
    Browser.screenshot(page, "links-asset");

    first.open().answer("expert1", "2", "9").close().decide(1).submit().approve("coordinator");
    assertThat(warnings(second)).isEmpty();
    assertThat(register.get("/assets/1/studies").at("/items/1/decisions/0/superseded").asBoolean())
        .isTrue();
  }

  @Test
  void pickedAssetsBecomeAStudyAndAnOlderOneIsMatchedByName() {
    Page page = browser.signIn("coordinator");
    page.navigate(register.page("new-study") + "&assets=1,2,4");
    assertThat(page.locator("legend").first().innerText()).contains("these 3 assets");
    Browser.screenshot(page, "links-new-study");
    page.fill("[id='study:title']", "Their health");
    page.click("[id='study:create']");
    page.waitForURL("**/study/overview.xhtml*");
    assertThat(page.locator("#register").innerText()).startsWith("Linked to");

    String made =
        register
            .post("/studies?assets=1,2", Map.of("method", "ranking", "title", "Urgency"))
            .json()
            .path("id")
            .asText();
    coordinator.post("/api/studies/" + made + "/copies", Map.of("title", "Next year")).ok();
    assertThat(register.get("/assets/2/studies").findValuesAsText("title"))
        .containsExactly("Next year", "Urgency", "Their health");

    register.assets(
        "asset,name,class,installed\nA1,Q1,33 kV breaker,1990\nA2,Q1,33 kV breaker,1991\n");
    TestStudy older = TestStudy.ranking("cb 1", "The old one", "CB-05", "Q1");
    page.navigate("/study/overview.xhtml?id=" + older.id());
    page.locator("#register a[href$='" + register.id() + "']").click();
    assertThat(page.locator("#summary").innerText()).contains("2 of 4 items matched");
    Browser.screenshot(page, "links-match");
    page.click("[id='links:rows:0:assets:1:pick']");
    page.locator("[id='links:rows:0:tag'][value='A2']").waitFor();
    page.fill("[id='links:rows:1:tag']", "CB9");
    page.click("[id='links:save']");
    page.getByText("No asset has the number").waitFor();
    page.fill("[id='links:rows:1:tag']", "cb3");
    page.click("[id='links:save']");
    page.getByText("4 of 4 items linked").waitFor();
    assertThat(coordinator.get(links(older)).json().findValuesAsText("tag"))
        .containsExactly("CB1", "CB3", "CB5", "A2");
    page.navigate(register.page("studies"));
    assertThat(page.locator("#studies tbody tr").count()).isEqualTo(4);
    Browser.screenshot(page, "links-studies");

    coordinator.delete(links(older)).ok();
    assertThat(register.get("/assets/5/studies").path("items")).isEmpty();
    assertThat(register.get("/trail/verification").path("sound").asBoolean()).isTrue();
  }
}
