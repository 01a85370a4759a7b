package org.gridpanel.app.web.result;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ResultPagesIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aNumberLeadsToItsAnswersAndAnotherPoolingShowsWhichRanksMove() throws Exception {
    // Means: North 5 and South 4. Envelopes: North 5 and South 1 to 10, whose middle is 5.5.
    TestStudy study =
        TestStudy.ranking("North <b>1</b>", "South", "West")
            .experts("expert1", "expert2", "expert3")
            .open()
            .answer("expert1", "5", "1", "2")
            .answer("expert2", "5", "1", "2-3")
            .answer("expert3", "5", "10")
            .close()
            .analyse(Map.of("pool", "mean", "revision", "none"));
    Page page = browser.signIn("coordinator");
    ResultPages results = new ResultPages(page, study.id());

    Assertions.assertThat(results.await()).startsWith("Put North <b>1</b> first.");
    assertThat(page.locator("#cautions")).containsText("West: Only 2 answered");
    Path svg = page.waitForDownload(() -> page.getByText("Download SVG").first().click()).path();
    Assertions.assertThat(Files.readString(svg)).contains("North &lt;b&gt;1&lt;/b&gt;");

    page.locator("#short-list").getByText("South").click();
    assertThat(page.locator("#place")).hasText("Rank 2 of 3, at 4.");
    assertThat(page.locator(".asked .when-wide svg")).containsText("expert3");
    assertThat(page.locator("#table-answers tr:has-text('expert3')")).containsText("10");

    results.await();
    results.analysis();
    page.getByLabel("Pooling").selectOption("envelope");
    assertThat(page.locator("#settings")).containsText("from the lowest answer to the highest");
    results.button("See which ranks move").click();
    page.locator("#moves").waitFor();
    assertThat(page.locator("#moves h2")).hasText("2 of 3 ranks differ from result 2.");
    assertThat(page.locator("#moves tbody tr").first())
        .containsText(Pattern.compile("South\\s+2\\s+1"));
    assertThat(page.locator(".result-list tbody tr")).hasCount(3);
  }

  @Test
  void aStudyWithoutARoundIsComputedFromItsModelAndAFailureSaysWhy() {
    TestStudy study = TestStudy.of("fmea");
    Page page = browser.signIn("coordinator");
    ResultPages results = new ResultPages(page, study.id());
    page.navigate("/study/result.xhtml?id=" + study.id());
    assertThat(page.locator("main")).containsText("The model is not complete.");

    study.table("modes", Path.of("examples/breaker-fmea.csv"));
    Assertions.assertThat(results.compute()).contains("Fails to open");
    results.analysis().button("Compute from the present model").click();
    page.getByText("Nothing that goes into result 1 has changed.").waitFor();

    study
        .list("/model/tables/modes/rows")
        .forEach(
            row ->
                Api.as("coordinator")
                    .delete(study.path("/model/tables/modes/rows/" + row.path("id").asText()))
                    .ok());
    page.reload();
    results.button("Compute again").click();
    page.locator("#failure").waitFor();
    assertThat(page.locator("#failure")).containsText("Import a worksheet, or add failure modes.");
    page.getByText("See result 1").click();
    assertThat(page.locator("main")).containsText("Fails to open");
  }

  @Test
  void aLongRankingIsShownAndDecidedAPageAtATime() {
    String[] items = IntStream.rangeClosed(1, 230).mapToObj(i -> "CB" + i).toArray(String[]::new);
    TestStudy study =
        TestStudy.ranking(items)
            .experts("expert1")
            .open()
            .answer("expert1", q -> (1000 - Integer.parseInt(q.subject().substring(2))) + "e-2")
            .close();
    Page page = browser.signIn("coordinator");
    ResultPages results = new ResultPages(page, study.id());
    results.await();
    assertThat(page.locator("#short-list tbody tr")).hasCount(8);
    assertThat(page.locator("#decide")).hasText("Set a cut line");

    page.getByText("All 230 rows").first().click();
    page.getByText("Next").click();
    assertThat(page.locator(".figures tbody td").first()).hasText("CB101");
    page.getByLabel("Name to find").fill("cb22");
    results.button("Find").click();
    assertThat(page.locator(".figures tbody tr")).hasCount(11);

    results.await();
    page.click("#decide");
    page.locator("[id='plan:amount']").waitFor();
    Browser.assertShort(page);
    results.await();
    results.decide(150, "Inspect");
    page.getByLabel("Owner for CB100").fill("North crew");
    results.button("Next").click();
    assertThat(page.getByLabel("Action for CB150")).hasValue("Inspect");
    assertThat(page.getByLabel("Action for CB151")).isEmpty();
    results.button("Previous").click();
    assertThat(page.getByLabel("Owner for CB100")).hasValue("North crew");
    Assertions.assertThat(results.await()).startsWith("Act on 150 of 230 items: CB1, CB2");
    assertThat(page.locator("#chart-near-cut")).containsText("CB151");
    page.navigate("/study/overview.xhtml?id=" + study.id());
    assertThat(page.locator("#headline")).containsText("Act on 150 of 230 items");
    Browser.assertShort(page);
    study.submit();
    page.navigate("/study/decide.xhtml?id=" + study.id());
    Browser.assertShort(page);
  }
}
