package org.gridpanel.panel.notification;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.MailServer;
import org.gridpanel.harness.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From what people do in the running application to what arrives in their mailboxes. */
class MailIT {
  @RegisterExtension final Browser browser = new Browser();
  @RegisterExtension final MailServer server = new MailServer();

  private final TestStudy study =
      TestStudy.ranking("CB1", "CB2").set("title", "Prekidači\nBcc: x@example.org");

  @Test
  void aPanelIsInvitedAskedAndRemindedAndACoordinatorAskedToApprove() throws Exception {
    server.adopt().start();
    Page lead = browser.signIn("coordinator");
    lead.navigate(page("people"));
    lead.getByLabel("Names").fill("Ђорђе Илић <" + server.address("djordje") + ">\nNo address");
    press(lead, "Add and make links");
    assertThat(lead.locator(".fresh-links")).containsText("Being mailed to djordje@");
    pictures(lead, "people");

    MailServer.Received invitation = server.await("djordje", "Invitation");
    assertThat(invitation.subject()).isEqualTo("Invitation: Prekidači Bcc: x@example.org");
    assertThat(invitation.name()).isEqualTo("Ђорђе Илић");
    Page expert = browser.signIn("expert4");
    expert
        .context()
        .newCDPSession(expert)
        .send(
            "Emulation.setTimezoneOverride",
            JsonParser.parseString("{\"timezoneId\": \"Asia/Tokyo\"}").getAsJsonObject());
    expert.navigate(link(invitation));
    press(expert, "Accept the invitation");
    assertThat(expert.locator("body")).containsText("You have joined");

    study.experts("expert1").member("coordinator", "coordinator2");
    Stream.of("expert1", "coordinator2").forEach(this::address);
    study.post("/rounds", Map.of("deadline", LocalDate.now().plusDays(9) + "T08:30:00Z"));
    MailServer.Received opening = server.await("djordje", "Round 1 is open");
    assertThat(opening.body())
        .contains("Hello Ђорђе Илић,", "2 questions", "17:30 (Asia/Tokyo time)");
    expert.navigate(link(opening));
    assertThat(expert.locator("body")).containsText("CB1");
    server.await("expert1", "Round 1 is open");

    remind(lead);
    assertThat(server.received()).hasSize(5).noneMatch(mail -> mail.body().contains("7.25"));
    assertThat(record()).contains("member.changed").doesNotContain(server.address(""));
  }

  private void remind(Page lead) {
    Api expert = Api.as("expert1");
    String question = study.list("/rounds/1/questions").get(0).path("id").asText();
    expert
        .post(
            study.path("/rounds/1/answers"),
            Map.of("answers", List.of(Map.of("question", question, "answer", "7.25"))))
        .ok();
    expert.post(study.path("/rounds/1/submit")).ok();
    lead.navigate(page("rounds"));
    lead.getByText("Remind those not finished").click();
    assertThat(lead.locator("#waiting li")).hasCount(2);
    pictures(lead, "remind");
    press(lead, "Mail 1 reminder");
    assertThat(lead.locator("body")).containsText("One reminder is on its way.");
    pictures(lead, "round");
    assertThat(server.await("djordje", "Reminder").body()).contains("17:30 (Asia/Tokyo time)");
    assertThat(study.post("/rounds/1/remind", "").json().path("items")).isEmpty();

    study.post("/rounds/1/close", "");
    study.awaitResult().decide(1).submit();
    assertThat(link(server.await("coordinator2", "Approval wanted")))
        .endsWith(page("decide") + "&result=1");
  }

  @Test
  void anEarlierDeadlineIsMailedEvenToThoseWhoHaveSubmittedAndALaterOneIsNot() throws Exception {
    server.adopt().start();
    study.experts("expert1");
    address("expert1");
    study.post("/rounds", Map.of("deadline", LocalDate.now().plusDays(9) + "T08:30:00Z"));
    study.latestRound().answer("expert1", "5").submitAnswers("expert1");
    for (int days : List.of(12, 5)) {
      study.post(
          "/rounds/1/move-deadline",
          Map.of("deadline", LocalDate.now().plusDays(days) + "T12:00:00Z", "reason", "Plans"));
    }
    assertThat(server.await("expert1", "Round 1 closes earlier").body())
        .contains("It closes on", " " + LocalDate.now().plusDays(5).getDayOfMonth() + " ");
    assertThat(settled())
        .filteredOn(mail -> mail.path("kind").asText().equals("deadline"))
        .hasSize(1);
  }

  @Test
  void aRoundThatClosesByItsDeadlineTellsItsCoordinatorsWhatIsMissing() throws Exception {
    server.adopt().start();
    study.experts("expert1").member("coordinator", "coordinator2");
    address("coordinator2");
    study.open().answer("expert1", "5");
    study.post(
        "/rounds/1/move-deadline",
        Map.of("deadline", Instant.now().plusSeconds(6).toString(), "reason", "Done"));
    assertThat(server.await("coordinator2", "Round 1 has closed with gaps").body())
        .contains("Nobody has answered 1 question that the analysis needs: “CB2: Risk”.");
  }

  @Test
  void mailOutlastsAnOutageUnlessItHasBecomePointless() throws Exception {
    server.adopt();
    Stream.of("replaced", "removed").forEach(this::invite);
    study.open().post("/rounds/1/close", "");
    String fresh = study.invite("replaced").path("link").asText();
    study.post(study.memberPath("removed") + "/remove", Map.of("reason", "Left"));
    Await.until(
        () -> study.list("/mail").get(0).path("problem").asText(),
        why -> why.contains("could not be reached"));

    server.start();

    assertThat(settled())
        .extracting(mail -> mail.path("problem").asText())
        .containsExactlyInAnyOrder(
            "",
            "Its link was replaced.",
            "The round has closed.",
            "They were removed from the study.",
            "They were removed from the study.");
    assertThat(server.received()).extracting(MailIT::link).containsExactly(fresh);
  }

  @Test
  void aRefusedInvitationIsShownAndRetriedAtTheCorrectedAddress() throws Exception {
    server.adopt();
    try (var refusing = new RefusingServer(server.port(), "550 5.1.1 No such user here")) {
      invite("typo");
      assertThat(settled().get(0).path("attempts").asInt()).isEqualTo(1);
    }
    server.start();
    invite("bo");
    settled();
    Page lead = browser.signIn("coordinator");
    lead.navigate(page("people"));
    lead.getByText("See why").click();
    assertThat(lead.locator(".outbox")).containsText("refused it: 550 5.1.1 No such user here");
    pictures(lead, "outbox");

    lead.getByText("typo", new Page.GetByTextOptions().setExact(true)).click();
    lead.getByLabel("E-mail address").fill(server.address("ana"));
    pictures(lead, "person");
    press(lead, "Save");
    lead.getByText("See why").click();
    press(lead, "Retry the mail to typo");

    String token = link(server.await("ana", "Invitation")).replaceAll(".*token=", "");
    Api.as("expert2").post("/api/invitations/accept", Map.of("token", token)).ok();
    assertThat(study.get("/mail/status").path("stuck").asInt()).isZero();
  }

  @Test
  void withoutAMailServerNothingIsQueuedAndTheReminderCanBeCopied() {
    invite("ana");
    study.open();
    Page lead = browser.signIn("coordinator");

    lead.navigate(page("remind") + "&round=1");
    assertThat(lead.locator("#words").inputValue())
        .contains("/expert/answer.xhtml?id=" + study.id() + "&round=1");
    assertThat(lead.locator("#addresses")).hasValue(server.address("ana"));
    pictures(lead, "remind-off");
    lead.navigate(page("mail"));
    assertThat(lead.locator("body")).containsText("No mail server is set");
    pictures(lead, "outbox-off");
    Api.as("coordinator").post(study.path("/rounds/1/remind")).expect(409);
    assertThat(study.list("/mail")).isEmpty();
  }

  private void invite(String name) {
    study.seat("expert", name);
    address(name);
    study.invite(name);
  }

  private void address(String name) {
    Api.as("coordinator")
        .patch(study.path(study.memberPath(name)), Map.of("email", server.address(name)))
        .ok();
  }

  private List<JsonNode> settled() {
    return Await.until(
        () -> study.list("/mail"),
        all -> all.stream().allMatch(mail -> mail.hasNonNull("endedAt")));
  }

  /** The text of the trail and of every file of the bundle. */
  private String record() throws IOException {
    var text = new StringBuilder(study.list("/trail").toString());
    byte[] bundle = Api.as("coordinator").get(study.path("/bundle")).ok().bytes();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(bundle))) {
      while (zip.getNextEntry() != null) {
        text.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return text.toString();
  }

  private String page(String name) {
    return "/study/" + name + ".xhtml?id=" + study.id();
  }

  private static String link(MailServer.Received mail) {
    return mail.body().lines().filter(line -> line.startsWith("http")).findFirst().orElseThrow();
  }

  private static void press(Page page, String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).click();
  }

  private static void pictures(Page page, String name) {
    for (int width : List.of(390, 1280)) {
      page.setViewportSize(width, 800);
      Browser.screenshot(page, "mail-" + name + "-" + width);
      assertThat(page.evaluate("document.documentElement.scrollWidth")).as(name).isEqualTo(width);
    }
  }
}
