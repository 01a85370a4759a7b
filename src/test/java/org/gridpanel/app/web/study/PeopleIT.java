package org.gridpanel.app.web.study;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpanel.app.web.model.Coordinator.MARKUP;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.regex.Pattern;
import org.gridpanel.app.cli.Main;
import org.gridpanel.app.web.model.Coordinator;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PeopleIT {
  @RegisterExtension final Browser browser = new Browser();

  @Test
  void aPanelIsAddedAssignedJoinedAndCopied() {
    TestStudy study =
        TestStudy.ranking()
            .table("items", "item,group\nCB1,North\nCB2,North\nCB3," + MARKUP + "\n")
            .set("title", "Breakers 2026")
            .set("question", MARKUP);
    var me = new Coordinator(browser.signIn("coordinator"));
    me.open("people", study.id());
    me.fill("Names", "North engineer\n\n" + MARKUP + "\nnorth  ENGINEER");
    me.click("Add and make links");
    me.sees("already has a member called North engineer");
    assertThat(study.list("/members")).hasSize(1);
    me.fill("Names", "North engineer\n\n" + MARKUP + "\n");
    me.click("Add and make links");
    String link = me.field("North engineer").inputValue();
    me.looksRight("people");

    join(link);
    me.follow("North engineer");
    me.fill("Weight", "0,5");
    me.field("North (2)").check();
    me.looksRight("person");
    me.submit("Save");
    assertThat(me.page().locator("#experts tbody tr").first())
        .containsText(Pattern.compile("Joined.*North\\s*0\\.5\\s*2 questions", Pattern.DOTALL));
    me.page().navigate(link);
    me.sees("Someone else has already used this invitation.");

    removeAndRestore(me, study);
    copy(me, study);
  }

  private void join(String link) {
    var newcomer = new Coordinator(browser.open(Browser.Width.DESKTOP));
    newcomer.page().navigate(link);
    Browser.register(newcomer.page(), "new-" + UUID.randomUUID().toString().substring(0, 8), "New");
    newcomer.sees(MARKUP);
    newcomer.page().reload();
    newcomer.looksRight("invitation");
    newcomer.submit("Accept the invitation");
    newcomer.sees("You have joined “Breakers 2026”.");
  }

  private static void removeAndRestore(Coordinator me, TestStudy study) {
    me.open("people", study.id());
    me.follow(MARKUP);
    me.click("Remove");
    me.sees("The reason is missing.");
    me.fill("Reason", "On leave");
    me.submit("Remove");
    assertThat(me.page().locator("#experts tbody tr")).hasCount(1);
    me.follow("Bring back");
    me.fill("Reason", "Back early");
    me.submit("Bring back");
    me.click("New link for");
    me.sees("Send each person their link");
  }

  private static void copy(Coordinator me, TestStudy study) {
    study.member("auditor", "auditor").open();
    me.open("settings", study.id());
    me.field("Reports may name the experts").check();
    me.click("Save the settings");
    me.sees("The experts were promised");
    me.looksRight("settings");
    me.follow("Cancel");
    me.looksRight("overview-open");
    me.follow("Copy as a new study");
    assertThat(me.field("Title of the new study")).hasValue("Breakers 2027");
    me.looksRight("copy");
    me.submit("Create the copy");
    assertThat(me.studyId()).isNotEqualTo(study.id());
    assertThat(me.page().locator("[aria-current=step]")).containsText("Open the first round");
    me.follow("People");
    assertThat(me.page().locator("#experts tbody tr").first())
        .containsText(Pattern.compile("Joined.*North\\s*0\\.5\\s*2 questions", Pattern.DOTALL));
    Api.as("auditor").get("/api/studies/" + me.studyId() + "/model").ok();
    assertThat(me.page().locator("#experts tbody tr").last()).containsText("No link yet");
  }

  @Test
  void theCommandLinesLinkMakesANewcomerACoordinator() {
    var out = new StringWriter();
    String data = "--data=" + Installation.get().data().root();
    Main.run(
        new PrintWriter(out),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        "invite",
        "coordinator",
        data);

    var newcomer = new Coordinator(browser.open(Browser.Width.DESKTOP));
    newcomer.page().navigate(out.toString().strip());
    Browser.register(newcomer.page(), "new-" + UUID.randomUUID().toString().substring(0, 8), "New");
    newcomer.submit("Accept the invitation");
    newcomer.follow("New study");
    newcomer.sees("What do I fund?");
  }
}
