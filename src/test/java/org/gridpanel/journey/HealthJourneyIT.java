package org.gridpanel.journey;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.NewStudy;
import org.gridpanel.harness.TestRegister;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HealthJourneyIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aPanelsJudgementGoesFromThePhoneToTheAsset() {
    TestRegister register = TestRegister.six();
    Page lead = browser.signIn("coordinator");
    lead.navigate(register.page("asset") + "&asset=1&view=facts");
    lead.setInputFiles(
        "[id='photos:file']", new FilePayload("plate.png", "image/png", lead.screenshot()));
    lead.click("[id='photos:add']");
    assertThat(lead.locator(".photos img")).hasCount(1);
    Browser.screenshot(lead, "health-photos");

    NewStudy.open(lead, "Health review");
    assertThat(lead.locator("[id='study:create']")).isHidden();
    lead.click("#from-register a[href*='" + register.id() + "']");
    lead.fill("[id='study:title']", "Breakers’ health");
    lead.click("[id='study:create']");
    lead.waitForURL("**/study/**");
    TestStudy study =
        TestStudy.existing(lead.url().replaceFirst(".*id=([^&]*).*", "$1"))
            .experts("expert1", "expert2", "expert3");
    lead.navigate("/study/model.xhtml?id=" + study.id());
    lead.click("text=Add or remove assets");
    lead.fill("[id='copy:remove']", "CB5\nCB6");
    lead.click("[id='copy:change']");
    assertThat(lead.locator("#copied tbody tr")).hasCount(4);
    Browser.screenshot(lead, "health-model");
    study
        .open()
        .answer("expert2", "8-9", "Good", "Worn", "8")
        .answer("expert3", "8-9", "Good", "Poor", "8");

    Page phone = browser.signIn("expert1", Browser.Width.PHONE);
    phone.navigate("/expert/answer.xhtml?id=" + study.id() + "&round=1");
    assertThat(phone.locator(".attributes")).containsText("Medium (4 May 2026)");
    assertThat(phone.locator(".files img")).isVisible();
    assertFalse(phone.content().contains("The register has"));
    Browser.screenshot(phone, "health-card");
    phone.locator("fieldset button:has-text('End of life')").click();
    assertThat(phone.locator(".comparison")).containsText("The register has 7.0 (Poor).");
    phone.click("text=Give numbers instead");
    phone.locator("details.numbers input").last().fill("9");
    Await.until(() -> study.get("/first-views").toString(), views -> views.contains("8 to 9"));
    assertThat(phone.locator(".comparison")).containsText("Your first view, “End of life”");
    Browser.screenshot(phone, "health-compared");

    study.close().submit().approve("coordinator");
    lead.navigate("/study/result.xhtml?id=" + study.id());
    // CB1 goes from Poor to End of life, CB2 from Worn to Good, and CB3 from Worn to Poor.
    assertThat(lead.locator("#headline")).containsText("They move 3 of 4 assets");
    assertThat(lead.locator("#homecoming")).containsText("is now the health of 4 assets");
    Browser.assertShort(lead);
    lead.click("#analysis");
    assertThat(lead.locator("#first-views")).containsText("and then changed 1.");
    Browser.screenshot(lead, "health-result");
    Api.as("coordinator").get(study.path("/results/1/report")).ok();
    lead.navigate(register.page("asset") + "&asset=1");
    assertThat(lead.locator("main")).containsText("8.0 to 9.0");
    Browser.screenshot(lead, "health-asset");
  }
}
