package org.gridpanel.durability;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Installation;
import org.gridpanel.harness.Node;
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

  @Test
  void aFullDiskOfTheDatabaseIsNamedUntilThereIsRoomAgain() {
    Node node = Installation.get().node();
    TestStudy study = TestStudy.ranking("A", "B");
    String refuse = "as 'begin raise disk_full; end' language plpgsql";
    node.sql("create function full_rows() returns trigger " + refuse);
    node.sql("create function full_tables() returns event_trigger " + refuse);
    node.sql("create trigger no_room before insert on trail_entry execute function full_rows()");
    node.sql(
        "create event trigger no_room on ddl_command_start when tag in ('CREATE TABLE AS')"
            + " execute function full_tables()");
    Map<String, String> expert = Map.of("name", "Expert 9", "role", "expert");
    try {
      Api.Reply refused = Api.as("coordinator").post(study.path("/members"), expert).expect(503);

      Assertions.assertThat(refused.json().path("detail").asText()).contains("disk is full");
      Assertions.assertThat(
              Api.anonymous().get("/health/ready").expect(503).json().path("disk").asText())
          .isEqualTo("FULL");
    } finally {
      node.sql("drop function full_rows, full_tables cascade");
    }
    Api.anonymous().get("/health/ready").expect(200);
    Api.as("coordinator").post(study.path("/members"), expert).ok();
  }
}
