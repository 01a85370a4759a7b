package org.gridpanel.app.launcher.provider;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Keycloak's way to GridPanel's SignInCheck. Without an answer, the sign-in fails. */
public final class AskGridPanel {
  private static final int TIMEOUT_MILLIS = 10_000;

  private AskGridPanel() {}

  static boolean whether(String question, String about) {
    URI address =
        URI.create(
            System.getenv("GRIDPANEL_CHECK_URL")
                + "?"
                + question
                + "="
                + URLEncoder.encode(about, StandardCharsets.UTF_8));
    try {
      var call = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
      call.setConnectTimeout(TIMEOUT_MILLIS);
      call.setReadTimeout(TIMEOUT_MILLIS);
      call.setRequestProperty("Client-Secret", System.getenv("GRIDPANEL_CLIENT_SECRET"));
      try (InputStream answer = call.getInputStream()) {
        return new String(answer.readAllBytes(), StandardCharsets.UTF_8).equals("yes");
      }
    } catch (IOException e) {
      // The fault's own message would put the invitation into the log.
      throw new IllegalStateException("GridPanel does not answer: " + e.getClass().getName());
    }
  }
}
