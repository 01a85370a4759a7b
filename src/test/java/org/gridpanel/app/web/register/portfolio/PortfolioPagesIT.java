package org.gridpanel.app.web.register.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.TestRegister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PortfolioPagesIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aNumberOpensItsAssetsAndOneOfThemItsWorkings() {
    TestRegister register = TestRegister.whole();
    Page page = browser.signIn("coordinator");
    page.navigate(register.page("portfolio"));
    // The reference: 2,117,456 a year, from 1,844,131 to 2,972,843, and 78 at the end of life
    assertThat(page.locator("#total").innerText())
        .contains("£1.8m to £3.0m", "£2.1m", "480 assets");
    shoot(page, "portfolio");
    page.locator(".risk-matrix .sum a").last().click();
    assertThat(page.locator("#count").innerText()).isEqualTo("78 assets");
    page.waitForLoadState();
    assertThat(page.locator("#assets tbody tr").count()).isEqualTo(25);
    page.locator("[data-pick]").first().check();
    shoot(page, "assets");

    page.locator(".list-pages a", new Page.LocatorOptions().setHasText("Last")).click();
    page.waitForURL("**page=4");
    page.reload();
    assertThat(page.locator("#assets tbody tr").count()).isEqualTo(3);
    page.locator("#pick-all").check();
    assertThat(page.locator("#picked strong").innerText()).isEqualTo("4 picked");
    page.locator("#picked a").first().click();
    page.waitForURL("**assets=*");
    assertThat(page.locator("#count").innerText()).isEqualTo("4 assets");
    page.locator("#picked button").click();

    page.navigate(register.page("portfolio") + "&year=2037");
    Locator cell = page.locator(".risk-matrix .concern-3 a").first();
    String count = cell.innerText();
    cell.click();
    assertThat(page.locator("#count").innerText()).startsWith(count + " asset");
    page.locator(".asset-filter summary").click();
    shoot(page, "assets-in-2037");
    page.locator("a.sort").first().click();
    page.waitForURL("**year=2037&sort=asset");
    assertThat(page.locator("#assets .who > a:not(.sort)").allInnerTexts()).isNotEmpty().isSorted();

    page.navigate(register.page("assets"));
    page.locator("#search").fill("cb-0002");
    page.locator("#search").press("Enter");
    page.waitForURL("**search=cb-0002*");
    Path file = page.waitForDownload(() -> page.getByText("CSV").click()).path();
    assertThat(file).content().hasLineCount(2).contains("CB-0002");
    page.locator("#assets td.who a").click();
    assertThat(page.locator("#steps").innerText()).contains("It is 57 years old");
    assertThat(page.locator("#readings").innerText()).contains("Missing", "Out of date");
    shoot(page, "asset");
  }

  @Test
  void anEmptyRegisterLeadsToTheImportAndUnscoredAssetsAreCounted() {
    TestRegister register = TestRegister.empty();
    Page page = browser.signIn("coordinator");
    page.navigate(register.page("portfolio"));
    assertThat(page.locator(".empty a.primary").getAttribute("href"))
        .isEqualTo(register.page("import"));
    shoot(page, "portfolio-empty");
    register.assets("asset,class,installed,health\nA,33 kV breaker,1980,5..7\nB,33 kV breaker,,");
    page.reload();
    shoot(page, "portfolio-unscored");
    page.locator("#total").getByText("1 asset that cannot be scored").click();
    page.locator("#assets td.who a").click();
    assertThat(page.locator("#verdict").innerText()).startsWith("It cannot be scored");
    page.navigate(register.page("asset") + "&asset=1");
    assertThat(page.locator("#origin").innerText()).contains("imported or typed for 2027");
    shoot(page, "asset-given");
  }

  /** Nothing may reach past the edge of a phone. */
  private static void shoot(Page page, String name) {
    Browser.screenshot(page, name);
    page.setViewportSize(390, 844);
    Browser.screenshot(page, name + "-phone");
    assertThat(page.evaluate("document.documentElement.scrollWidth")).as(name).isEqualTo(390);
    page.setViewportSize(1280, 800);
  }
}
