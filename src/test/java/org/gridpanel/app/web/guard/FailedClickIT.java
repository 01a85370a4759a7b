package org.gridpanel.app.web.guard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.BrowserContext.ClearCookiesOptions;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.NewStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FailedClickIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aClickWithoutANetworkOrASessionSaysSoAndKeepsWhatWasTyped() {
    Page page = browser.signIn("coordinator");
    NewStudy.open(page, "Interval ranking");
    page.getByLabel("Title").fill("Typed before");

    page.context().setOffline(true);
    page.getByText("Create the study").click();
    assertThat(page.locator("#trouble")).containsText("cannot be reached");
    page.context().setOffline(false);
    page.context().clearCookies(new ClearCookiesOptions().setName(Pattern.compile("^GRIDPANEL_")));
    page.getByText("Create the study").click();

    assertThat(page.locator("#trouble")).containsText("The page had expired");
    assertThat(page.getByLabel("Title")).hasValue("Typed before");
  }
}
