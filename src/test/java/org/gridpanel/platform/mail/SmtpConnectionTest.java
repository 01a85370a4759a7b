package org.gridpanel.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import java.util.HashMap;
import java.util.Map;
import org.gridpanel.harness.MailServer;
import org.gridpanel.harness.MailVariables;
import org.gridpanel.panel.notification.RefusingServer;
import org.gridpanel.platform.mail.Delivery.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpConnectionTest {
  @RegisterExtension final MailServer server = new MailServer();

  private final Map<String, String> variables = new HashMap<>(MailVariables.at(server.port()));

  @Test
  void namesAndTitlesInAnyScriptArriveAsTyped() throws Exception {
    server.start();
    String subject = "Прекидачи “2031” 𝛑 ".repeat(9).strip();

    assertThat(send("Ђорђе \"Đole\" Müller, 李", subject, "Živeo\n.\nkraj"))
        .isEqualTo(Delivery.ACCEPTED);

    MailServer.Received mail = server.await("ana", "");
    assertThat(mail.name()).isEqualTo("Ђорђе \"Đole\" Müller, 李");
    assertThat(mail.subject()).isEqualTo(subject);
    assertThat(mail.body()).isEqualToIgnoringNewLines("Živeo.kraj");
    assertThat(mail.message().getHeader("From")).containsExactly("Panels <panel@example.org>");
    assertThat(mail.message().getMessageID()).isEqualTo("<7.study@example.org>");
  }

  @Test
  void typedTextAddsNoHeaderAndNoRecipient() throws Exception {
    GreenMail smtp = server.start();

    send(
        "Ana\" <eve@example.org>,\r\nCc: eve@example.org",
        "Hi\r\nBcc: eve@example.org\r\n\r\nPay",
        "Text");

    MailServer.Received mail = server.await("ana", "");
    assertThat(smtp.getReceivedMessages()).hasSize(1);
    assertThat(mail.message().getAllRecipients()).hasSize(1);
    assertThat(mail.name()).isEqualTo("Ana\" <eve@example.org>, Cc: eve@example.org");
    assertThat(mail.subject()).isEqualTo("Hi Bcc: eve@example.org Pay");
    assertThat(mail.body()).isEqualToIgnoringNewLines("Text");
  }

  @Test
  void textThatLooksEncodedIsNotDecoded() {
    server.start();

    send("=?UTF-8?Q?Boss?=", "Round 1: =?UTF-8?Q?a=0D=0Ab?= 𝛑", "Text");

    assertThat(server.await("ana", "").subject()).isEqualTo("Round 1: =?UTF-8?Q?a=0D=0Ab?= 𝛑");
    assertThat(server.await("ana", "").name()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "550 5.1.1 No such user, REFUSED",
    "554 Blocked, REFUSED",
    "451 Greylisted, OUTAGE",
    "530 Sign in first, OUTAGE"
  })
  void aRefusalIsToldFromAnOutage(String reply, Outcome outcome) throws Exception {
    try (var refusing = new RefusingServer(server.port(), reply)) {
      Delivery delivery = send("Ana", "Hi", "Text");

      assertThat(delivery.outcome()).isEqualTo(outcome);
      assertThat(delivery.problem()).endsWith(reply);
    }
  }

  @Test
  void aWrongPasswordIsAnOutageAndTheRightOneGetsIn() {
    server.start().setUser("panel@example.org", "panel", "right");
    variables.putAll(Map.of("GRIDPANEL_MAIL_USER", "panel", "GRIDPANEL_MAIL_PASSWORD", "wrong"));

    Delivery delivery = send("Ana", "Hi", "Text");
    assertThat(delivery.outcome()).isEqualTo(Outcome.OUTAGE);
    assertThat(delivery.problem()).contains("did not accept the user and password");

    variables.put("GRIDPANEL_MAIL_PASSWORD", "right");
    assertThat(send("Ana", "Hi", "Text")).isEqualTo(Delivery.ACCEPTED);
  }

  @Test
  void unlessTlsIsTurnedOffNothingGoesToAServerWithoutIt() {
    server.start();
    variables.remove("GRIDPANEL_MAIL_TLS");

    assertThat(send("Ana", "Hi", "Text").problem()).contains("STARTTLS");
    assertThat(server.received()).isEmpty();
  }

  @Test
  void aServerThatGotTheMessageIsAwaitedTenMinutesAndMayHaveTakenIt() throws Exception {
    var settings = MailSettings.read(key -> variables.getOrDefault(key, "")).orElseThrow();
    assertThat(SmtpConnection.properties(settings)).containsEntry("mail.smtp.timeout", "600000");

    try (var silent = new RefusingServer(server.port(), "250 ok")) {
      assertThat(send("Ana", "Hi", "Text").outcome()).isEqualTo(Outcome.UNCONFIRMED);
    }
  }

  private Delivery send(String name, String subject, String body) {
    var settings = MailSettings.read(key -> variables.getOrDefault(key, "")).orElseThrow();
    try (var connection = new SmtpConnection(settings)) {
      return connection.send(new MailText("7.study", name, server.address("ana"), subject, body));
    }
  }
}
