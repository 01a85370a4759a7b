package org.gridpanel.app.web.trail;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.ResultPages;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TrailPageIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void anAuditorReadsFiltersVerifiesAndRecomputesButChangesNothing() throws Exception {
    String[] items = IntStream.rangeClosed(1, 30).mapToObj(i -> "CB" + i).toArray(String[]::new);
    TestStudy study = TestStudy.ranking(items).experts("expert1").open();
    study.answer("expert1", question -> "3-4").answer("expert1", "8-9").close();
    Page page = browser.signIn("auditor");
    ResultPages pages = new ResultPages(page, study.id());
    Locator sentences = page.locator("#entries .sentence");

    page.navigate("/study/trail.xhtml?id=" + study.id());
    assertThat(sentences.first()).containsText("had result 1 computed");
    page.getByText("Older entries").click();
    assertThat(sentences.last()).containsText("created the study");

    page.getByLabel("About").selectOption("ANSWERS");
    page.getByLabel("Done by").selectOption(study.pseudonym("expert1"));
    page.getByLabel("Item or words").fill("8-9");
    pages.button("Filter").click();
    assertThat(sentences).hasCount(1);
    assertThat(page.locator("#entries del")).hasText("3-4");
    assertThat(page.locator("#entries ins")).hasText("8-9");
    assertThat(page.getByLabel("About")).hasValue("ANSWERS");
    page.fill("#to", "2001-01-01");
    pages.button("Filter").click();
    page.getByText("No entry matches").waitFor();
    page.waitForLoadState();

    pages.button("Verify the chain").click();
    assertThat(page.locator("#verdict .ok")).containsText("The trail is unbroken");
    pages.button("Recompute result 1").click();
    assertThat(page.locator("#replays .ok")).containsText("tables agree");
    assertThat(page.locator("#heads li")).containsText("Round closed");
    Path zip = page.waitForDownload(() -> pages.button("Download the record").click()).path();
    Assertions.assertThat(Files.readAllBytes(zip)).startsWith('P', 'K');

    pages.await();
    pages.analysis();
    assertThat(page.getByLabel("Pooling")).isDisabled();
    page.click("#decide");
    assertThat(page.locator("#signoff")).containsText("has not been submitted");
    assertThat(page.locator("main button")).hasCount(0);
  }

  @Test
  void anExpertGetsNoneOfThesePages() {
    TestStudy study = TestStudy.ranking("A", "B").experts("expert1").open();
    study.answer("expert1", "3", "4").close();
    Page page = browser.signIn("expert1");
    for (String name : "trail result workings figures decide result-file".split(" ", -1)) {
      String address = "/study/" + name + ".xhtml?result=1&format=pdf&id=" + study.id();
      Assertions.assertThat(page.request().get(address).status()).as(name).isEqualTo(403);
    }
  }
}
