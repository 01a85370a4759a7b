package org.gridpanel.platform.mail;

import static java.net.URLEncoder.encode;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.gridpanel.core.json.Json;

/** An application that signs in to the mail server by the client credentials grant (RFC 6749). */
record MailOauth(URI endpoint, String clientId, String secret, String scope) {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final HttpClient HTTP = HttpClient.newBuilder().connectTimeout(PATIENCE).build();

  /** Well under a token's life. Issuers throttle a client that asks for every mail. */
  private static final Cache<MailOauth, String> TOKENS =
      CacheBuilder.newBuilder().expireAfterWrite(Duration.ofMinutes(3)).build();

  String token() throws IOException {
    String token = TOKENS.getIfPresent(this);
    if (token == null) {
      token = fetch();
      TOKENS.put(this, token);
    }
    return token;
  }

  void forgetToken() {
    TOKENS.invalidate(this);
  }

  @Override
  public String toString() {
    return clientId;
  }

  private String fetch() throws IOException {
    String form =
        "grant_type=client_credentials&client_id=%s&client_secret=%s&scope=%s"
            .formatted(encode(clientId, UTF_8), encode(secret, UTF_8), encode(scope, UTF_8));
    HttpRequest request =
        HttpRequest.newBuilder(endpoint)
            .timeout(PATIENCE)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form))
            .build();
    HttpResponse<String> reply;
    try {
      reply = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The server is stopping.");
    }
    if (!reply.headers().firstValue("Content-Type").orElse("").contains("json")) {
      throw new IOException("It answers with a page and the status " + reply.statusCode() + ".");
    }
    JsonNode body = Json.mapper().readTree(reply.body());
    if (!body.hasNonNull("access_token")) {
      String cause = body.path("error").asText() + " " + body.path("error_description").asText();
      throw new IOException(cause.replace(secret, "…"));
    }
    return body.get("access_token").asText();
  }
}
