package org.gridpanel.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import org.gridpanel.core.json.Json;
import org.gridpanel.harness.Exim;
import org.gridpanel.harness.MailVariables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;

/** STARTTLS and both ways of signing in, against Exim. */
@DisabledIf(
    value = "org.gridpanel.harness.Exim#isExcused",
    disabledReason = "They need Exim and openssl (Debian: apt install exim4-daemon-light openssl).")
class MailSignInTest {
  private static final String SECRET = "a secret & more";

  private final Map<String, String> variables = new HashMap<>();
  private final List<String> tokenRequests = new CopyOnWriteArrayList<>();
  private final Deque<String> tokens = new ConcurrentLinkedDeque<>();
  private Exim exim;
  private HttpServer issuer;
  private SSLContext usual;

  @BeforeEach
  void start() throws Exception {
    exim = new Exim();
    variables.putAll(exim.variables());
    usual = SSLContext.getDefault();
    SSLContext.setDefault(exim.certificate().trusted());
    issuer = HttpServer.create(new InetSocketAddress(MailVariables.HOST, 0), 0);
    issuer.createContext("/token", this::issue);
    issuer.start();
  }

  @AfterEach
  void stop() {
    SSLContext.setDefault(usual);
    issuer.stop(0);
    exim.close();
  }

  @Test
  void aPasswordGoesOverStarttlsAfterAGreetingWithAFullName() throws IOException {
    variables.put("GRIDPANEL_URL", "https://panel.example.net:8443");
    variables.put("GRIDPANEL_MAIL_PASSWORD", "wrong");
    assertThat(send().problem()).contains("did not accept the user and password: 535");

    variables.put("GRIDPANEL_MAIL_PASSWORD", Exim.PASSWORD);
    assertThat(send()).isEqualTo(Delivery.ACCEPTED);
    assertThat(exim.taken())
        .singleElement()
        .asString()
        .contains("helo_name panel.example.net", "received_protocol esmtpsa", "host_auth PLAIN");
  }

  @Test
  void nothingGoesToAServerOfAnotherNameOrAuthority() throws IOException {
    variables.put("GRIDPANEL_MAIL_PASSWORD", Exim.PASSWORD);
    variables.put("GRIDPANEL_MAIL_HOST", MailVariables.HOST);
    assertThat(send().problem()).contains("could not be reached", MailVariables.HOST);

    variables.put("GRIDPANEL_MAIL_HOST", "localhost");
    SSLContext.setDefault(usual);
    assertThat(send().problem()).contains("could not be reached", "certification path");
    assertThat(exim.taken()).isEmpty();
  }

  @Test
  void aTokenIsFetchedOnceAndAgainWhenItIsRefused() throws IOException {
    useOauth();
    tokens.addAll(List.of("revoked", Exim.TOKEN));

    assertThat(send().problem()).contains("did not accept the token for this mailbox: 535");
    assertThat(List.of(send(), send())).containsOnly(Delivery.ACCEPTED);

    assertThat(exim.taken()).hasSize(2).allMatch(mail -> mail.contains("host_auth XOAUTH2"));
    assertThat(tokenRequests)
        .hasSize(2)
        .containsOnly(
            "grant_type=client_credentials&client_id=panel&client_secret=a+secret+%26+more"
                + "&scope=https%3A%2F%2Foutlook.office365.com%2F.default");
  }

  @Test
  void anIssuersRefusalIsAnOutageWithItsCauseAndWithoutTheSecret() {
    useOauth();

    Delivery delivery = send();

    assertThat(delivery.outcome()).isEqualTo(Delivery.Outcome.OUTAGE);
    assertThat(delivery.problem()).endsWith("invalid_client The secret … has expired.");
  }

  private void useOauth() {
    variables.put(
        "GRIDPANEL_MAIL_OAUTH_URL", "http://127.0.0.1:" + issuer.getAddress().getPort() + "/token");
    variables.put("GRIDPANEL_MAIL_OAUTH_CLIENT_ID", "panel");
    variables.put("GRIDPANEL_MAIL_OAUTH_SECRET", SECRET);
  }

  private void issue(HttpExchange call) throws IOException {
    tokenRequests.add(new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
    String token = tokens.poll();
    Map<String, String> reply =
        token == null
            ? Map.of(
                "error",
                "invalid_client",
                "error_description",
                "The secret " + SECRET + " has expired.")
            : Map.of("token_type", "Bearer", "access_token", token);
    call.getResponseHeaders().add("Content-Type", "application/json");
    call.sendResponseHeaders(token == null ? 401 : 200, 0);
    Json.mapper().writeValue(call.getResponseBody(), reply);
  }

  private Delivery send() {
    var settings = MailSettings.read(key -> variables.getOrDefault(key, "")).orElseThrow();
    try (var connection = new SmtpConnection(settings)) {
      return connection.send(new MailText("7.study", "", "expert1@example.org", "Round 1", "Text"));
    }
  }
}
