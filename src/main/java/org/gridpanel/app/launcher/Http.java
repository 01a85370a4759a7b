package org.gridpanel.app.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Json;

/** Calls to the installation's own servers, never through a proxy. */
final class Http {
  private static final int TIMEOUT_MILLIS = 30_000;

  record Reply(int status, String body) {
    boolean isOk() {
      return status / 100 == 2;
    }

    JsonNode json() throws IOException {
      return Json.mapper().readTree(body);
    }
  }

  private Http() {}

  static boolean isOk(String address) {
    try {
      return read(open(address)).isOk();
    } catch (IOException e) {
      return false;
    }
  }

  static Reply postForm(String address, Map<String, String> form) throws IOException {
    return send("POST", address, Map.of(), encoded(form));
  }

  static String encoded(Map<String, String> form) {
    return form.entrySet().stream()
        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }

  /** An empty body is none. */
  static Reply send(String method, String address, Map<String, String> headers, String body)
      throws IOException {
    HttpURLConnection connection = open(address);
    connection.setRequestMethod(method);
    headers.forEach(connection::setRequestProperty);
    if (!body.isEmpty()) {
      connection.setDoOutput(true);
      connection.getOutputStream().write(body.getBytes(UTF_8));
    }
    return read(connection);
  }

  static HttpURLConnection open(String address) throws IOException {
    var connection = (HttpURLConnection) URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    return connection;
  }

  static Reply read(HttpURLConnection connection) throws IOException {
    int status = connection.getResponseCode();
    try (InputStream body =
        status < HttpURLConnection.HTTP_BAD_REQUEST
            ? connection.getInputStream()
            : connection.getErrorStream()) {
      return new Reply(status, body == null ? "" : new String(body.readAllBytes(), UTF_8));
    }
  }
}
