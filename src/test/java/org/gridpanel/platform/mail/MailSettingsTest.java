package org.gridpanel.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gridpanel.core.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads settings only; nothing here connects. */
class MailSettingsTest {
  @Test
  void withoutVariablesThereIsNoMail() {
    assertThat(read("")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'', 587", "TLS=tls, 465", "TLS=NONE, 25", "PORT= 2525, 2525"})
  void thePortFollowsTheKindOfTls(String more, int port) {
    assertThat(read("HOST=mail.example.org;FROM=a@example.org;" + more).orElseThrow().server())
        .isEqualTo("mail.example.org:" + port);
  }

  @ParameterizedTest
  @CsvSource({
    "HOST=, GRIDPANEL_MAIL_HOST is not",
    "HOST=smtp://localhost, HOST must be a host’s name alone",
    "HOST=localhost:25, HOST must be a host’s name alone",
    "HOST=::1, IPv4 only",
    "HOST=[2001:db8::25], IPv4 only",
    "USER=me;OAUTH_SECRET=hunter2, OAUTH_URL is needed",
    "USER=me;OAUTH_URL=http://example.org/t;OAUTH_CLIENT_ID=a;OAUTH_SECRET=hunter2, https address",
    "OAUTH_URL=https://example.org/t;OAUTH_CLIENT_ID=a;OAUTH_SECRET=hunter2, needs the mailbox",
    "PORT=70000, PORT must be a number",
    "PORT=smtp, PORT must be a number",
    "TLS=yes, TLS must be starttls",
    "FROM=, FROM must be the sender",
    "FROM=Panel, FROM must be the sender",
    "PASSWORD=hunter2, must be set together",
    "USER=me;PASSWORD=hunter2;TLS=none, in the clear"
  })
  void aBadSettingIsRefusedByName(String change, String words) {
    assertThatThrownBy(() -> read("HOST=mail.example.org;FROM=a@example.org;" + change))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words)
        .hasMessageNotContaining("hunter2");
  }

  @ParameterizedTest
  @CsvSource({
    "https://panel.example.net/, panel.example.net",
    "https://panel, example.org",
    "http://localhost:8080, example.org",
    "https://192.0.2.1, example.org",
    "'', example.org"
  })
  void theGreetingIsAFullName(String address, String greeting) {
    var variables =
        Map.of(
            "GRIDPANEL_URL",
            address,
            "GRIDPANEL_MAIL_HOST",
            "mail",
            "GRIDPANEL_MAIL_FROM",
            "a@example.org");

    assertThat(MailSettings.read(name -> variables.getOrDefault(name, "")).orElseThrow().greeting)
        .isEqualTo(greeting);
  }

  private static Optional<MailSettings> read(String assignments) {
    Map<String, String> variables = new HashMap<>();
    Pattern.compile("(\\w+)=([^;]*)")
        .matcher(assignments)
        .results()
        .forEach(each -> variables.put("GRIDPANEL_MAIL_" + each.group(1), each.group(2)));
    return MailSettings.read(name -> variables.getOrDefault(name, ""));
  }
}
