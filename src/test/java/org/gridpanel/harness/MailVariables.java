package org.gridpanel.harness;

import java.util.Map;

/** Mail settings for tests, inside the container or outside it. */
public final class MailVariables {
  public static final String HOST = "127.0.0.1";

  private MailVariables() {}

  /** They name a mail server at this port of the loopback address. */
  public static Map<String, String> at(int port) {
    return Map.of(
        "GRIDPANEL_MAIL_HOST",
        HOST,
        "GRIDPANEL_MAIL_PORT",
        Integer.toString(port),
        "GRIDPANEL_MAIL_TLS",
        "none",
        "GRIDPANEL_MAIL_FROM",
        "Panels <panel@example.org>");
  }
}
