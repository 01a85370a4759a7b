package org.gridpanel.app.web.register.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridpanel.app.cli.Run;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.MailServer;
import org.gridpanel.harness.TestRegister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A register's people and trail in the browser. */
class RegisterPeopleIT {
  @RegisterExtension final Browser browser = new Browser();
  @RegisterExtension final MailServer server = new MailServer();
  private final TestRegister register =
      TestRegister.empty()
          .assets("asset,class,installed,Inspector\nCB1,33 kV breaker,1979,Second Auditor\n");

  @Test
  void anAuditorIsInvitedChecksTheTrailAndIsErased() throws IOException {
    server.adopt().start();
    Page lead = browser.signIn("coordinator");
    lead.navigate(register.page("people"));
    lead.getByLabel("Names").fill("Second Auditor <" + server.address("second") + ">");
    press(lead, "Add and make links");
    String link = lead.locator("#link-0").inputValue();
    Browser.screenshot(lead, "register-people");
    assertThat(server.await("second", "Invitation").body())
        .contains("to the register “Test register", "as an auditor", link);

    Page auditor = browser.signIn("expert4", Browser.Width.PHONE);
    auditor.navigate(link);
    shows(auditor, "You can read and check the whole register");
    press(auditor, "Accept the invitation");
    auditor.waitForURL("**/register/portfolio.xhtml*");
    auditor.navigate(register.page("trail"));
    auditor.getByLabel("About").selectOption("Assets");
    press(auditor, "Filter");
    PlaywrightAssertions.assertThat(auditor.locator("#entries > li")).hasCount(1);
    press(auditor, "Verify the chain");
    shows(auditor, "Verified.");
    Browser.screenshot(auditor, "register-trail-phone");
    Path bundle = auditor.waitForDownload(() -> press(auditor, "Download the record")).path();
    assertThat(Run.of("verify", bundle).out()).contains("Assets    1", "Sound.");
    assertThat(
            Api.as("coordinator")
                .send("POST", "/api/records", "application/zip", Files.readAllBytes(bundle))
                .text())
        .contains("the record of a register, not of a study");

    lead.navigate(register.page("people"));
    lead.getByText("Second Auditor").first().click();
    lead.getByText("Erase from this register…").click();
    lead.getByLabel("I understand that this cannot be undone").check();
    Browser.screenshot(lead, "register-person");
    press(lead, "Erase for good");
    shows(lead, "1 text may still name them");
    lead.getByLabel("Second Auditor").check();
    lead.getByLabel("Reason").fill("They asked for it.");
    Browser.screenshot(lead, "register-texts");
    press(lead, "Erase the ticked texts");
    shows(lead, "No such text is left in this register.");
    lead.navigate(register.page("trail"));
    press(lead, "Verify the chain");
    shows(lead, "Free texts were erased");
    Browser.screenshot(lead, "register-trail");

    press(auditor, "Verify the chain");
    shows(auditor, "There is no such register");
  }

  private static void press(Page page, String name) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
        .click();
  }

  private static void shows(Page page, String words) {
    PlaywrightAssertions.assertThat(page.locator("body")).containsText(words);
  }
}
