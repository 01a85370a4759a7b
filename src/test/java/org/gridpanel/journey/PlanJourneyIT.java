package org.gridpanel.journey;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.app.cli.Run;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.RoundPages;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** From a register to an approved plan, through one round and one pinned job. */
class PlanJourneyIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aRegisterBecomesAnApprovedPlanWhoseBundleCannotBeChanged(@TempDir Path folder)
      throws IOException {
    TestRegister register = TestRegister.six();
    Page page = browser.signIn("coordinator");
    page.navigate(register.page("portfolio"));
    page.locator("a[href*='new-plan']").first().click();
    page.getByLabel("Number of years").selectOption("3");
    page.getByLabel("2030", new Page.GetByLabelOptions().setExact(true))
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
    page.getByLabel("2027").fill("£200k");
    page.getByLabel("2028").fill("60 000");
    page.getByText("Make the plan").click();
    page.waitForURL("**/study/result.xhtml*");
    TestStudy study = TestStudy.existing(page.url().replaceFirst(".*id=([^&]+).*", "$1"));
    var results = new ResultPages(page, study.id());
    assertThat(results.await()).contains("over three years to replace 3 assets");
    // The worked plan saves 6897.00.
    assertThat(page.innerText(".finding")).contains("£6.9k in the middle", "putting the work off");
    assertThat(page.innerText("#firmness")).contains("at most");
    assertThat(page.innerText("#most-doubted")).contains("CB2");

    results.button("Add experts, then ask them").click();
    page.waitForURL("**/people.xhtml*");
    study.experts("expert1", "expert2", "expert3");
    results.await();
    results.button("Ask the panel about these").click();
    page.waitForSelector("#progress");
    assertThat(study.latestRound().questions())
        .extracting(Question::subject)
        .contains("CB2")
        .doesNotContain("CB6");
    List.of("expert1", "expert2", "expert3")
        .forEach(expert -> study.answer(expert, question -> "7"));
    new RoundPages(page, study.id()).closeRound();
    results.await();
    assertThat(page.innerText("#changes")).contains("Since result 1", "The doubt fell");

    page.getByText("Left out", new Page.GetByTextOptions().setExact(true)).click();
    page.locator("#left-out a:text-is('CB1')").click();
    page.getByLabel("What it must get").selectOption("Replace in 2029");
    page.getByLabel("Reason").fill("The bay is rebuilt that year.");
    results.button("Save and plan again").click();
    page.locator("#steering").waitFor();
    assertThat(page.innerText("#steering")).startsWith("Steering 1 asset costs £");
    page.click("#steering a");
    page.navigate(page.url() + "&asset=1");
    assertThat(page.getByLabel("Reason").inputValue()).isEqualTo("The bay is rebuilt that year.");

    page.click("#decide");
    results.submit("For the board.").approve("");
    results.await();
    Browser.assertShort(page);
    assertThat(results.reportText("plan-report"))
        .contains(
            "over three years to replace",
            "Each job’s evidence",
            "Replace in 2029 (Pinned)",
            "The bay is rebuilt that year.");

    byte[] bundle = Api.as("coordinator").get(study.path("/bundle")).ok().bytes();
    Path file = Files.write(folder.resolve("plan.zip"), bundle);
    assertThat(Run.of("verify", file)).matches(run -> run.exit() == 0);
    String output = study.get("/results/3").findValue("snapshot").path("output").asText();
    for (String place : List.of("jobs/year", "years/price", "summary/bound")) {
      Files.write(file, bundle);
      change(file, output, place);
      assertThat(Run.of("verify", file).exit()).as(place).isEqualTo(1);
    }
  }

  /** Adds 1 to the first cell of a table's column, in the bundle's document of a result. */
  private static void change(Path bundle, String hash, String place) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(bundle);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      Path document =
          files.filter(each -> each.toString().contains(hash)).findFirst().orElseThrow();
      JsonNode result = Json.read(Files.readString(document), JsonNode.class);
      for (JsonNode table : result.path("tables")) {
        for (int at = 0; at < table.path("columns").size(); at++) {
          if (place.equals(
              table.path("name").asText()
                  + "/"
                  + table.path("columns").get(at).path("key").asText())) {
            ArrayNode cells = (ArrayNode) table.at("/rows/0/cells");
            cells.set(at, cells.get(at).asInt() + 1);
          }
        }
      }
      Files.writeString(document, Json.write(result));
    }
  }
}
