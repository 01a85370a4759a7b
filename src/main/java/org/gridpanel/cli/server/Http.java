package org.gridpanel.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;

/** Calls to the installation's own servers, never through a proxy. */
final class Http {
  private static final int TIMEOUT_MILLIS = 30_000;

  record Reply(int status, String body) {}

  private Http() {}

  static boolean isOk(String address) {
    try {
      return read(open(address)).status() == HttpURLConnection.HTTP_OK;
    } catch (IOException e) {
      return false;
    }
  }

  static Reply postForm(String address, String form) throws IOException {
    HttpURLConnection connection = open(address);
    connection.setDoOutput(true);
    connection.getOutputStream().write(form.getBytes(UTF_8));
    return read(connection);
  }

  private static HttpURLConnection open(String address) throws IOException {
    var connection = (HttpURLConnection) URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    return connection;
  }

  private static Reply read(HttpURLConnection connection) throws IOException {
    int status = connection.getResponseCode();
    try (InputStream body =
        status < HttpURLConnection.HTTP_BAD_REQUEST
            ? connection.getInputStream()
            : connection.getErrorStream()) {
      return new Reply(status, body == null ? "" : new String(body.readAllBytes(), UTF_8));
    }
  }
}
