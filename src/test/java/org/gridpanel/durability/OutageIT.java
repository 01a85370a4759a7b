package org.gridpanel.durability;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.time.Duration;
import java.util.regex.Pattern;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What people see in the browser; the drill checks the API and the record. */
@Tag("postgresql")
class OutageIT {
  private static final Duration AWAY = Duration.ofSeconds(2);

  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aClickWithoutTheDatabaseKeepsWhatWasTypedAndWorksLater() throws Exception {
    TestStudy study = TestStudy.ranking("A", "B");
    Page page = browser.signIn("coordinator");
    page.navigate("/study/settings.xhtml?id=" + study.id());
    page.getByLabel("Title").fill("Typed in the outage");
    new OutageDrill()
        .withoutDatabase(
            AWAY,
            () -> {
              page.getByText("Save the settings").click();
              assertThat(page.locator("#trouble")).containsText("Try again in a minute");
            });
    page.getByText("Save the settings").click();
    assertThat(page).hasTitle(Pattern.compile("Typed in the outage"));
  }

  @Test
  void withoutKeycloakNewcomersAreToldAndOthersWorkOn() throws Exception {
    Page working = browser.signIn("coordinator");
    Page arriving = browser.open(Browser.Width.PHONE);
    new OutageDrill()
        .withoutKeycloak(
            AWAY,
            () -> {
              arriving.navigate("/");
              assertThat(arriving.locator("main")).containsText("cannot reach its sign-in service");
              Browser.screenshot(arriving, "outage-phone");
              working.navigate("/study/new.xhtml");
              assertThat(working.locator("h1")).hasText("New study");
            });
    arriving.reload();
    Browser.completeSignIn(arriving, "expert1");
    assertThat(arriving.locator(".account")).hasText("expert1");
  }
}
