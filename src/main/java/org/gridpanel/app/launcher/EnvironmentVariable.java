package org.gridpanel.app.launcher;

/** Every setting of an installation. Its name in the environment starts with GRIDPANEL_. */
public enum EnvironmentVariable {
  MODE,
  DATA,
  PORT,
  URL,
  BIND,
  CA_FILE,
  DB_URL,
  DB_USER,
  DB_PASSWORD,
  ISSUER,
  CLIENT_ID,
  CLIENT_SECRET,
  DIRECTORY_ISSUER,
  DIRECTORY_CLIENT_ID,
  DIRECTORY_SECRET,
  IDLE_SECONDS,
  KEYS,
  CLUSTER_BIND,
  MAIL_HOST,
  MAIL_PORT,
  MAIL_TLS,
  MAIL_USER,
  MAIL_PASSWORD,
  MAIL_FROM,
  MAIL_OAUTH_URL,
  MAIL_OAUTH_CLIENT_ID,
  MAIL_OAUTH_SECRET,
  MAIL_OAUTH_SCOPE,
  METRICS_TOKEN,
  RATE_LIMIT,
  SERVER_OPTS,
  CACHE;

  static final String PREFIX = "GRIDPANEL_";

  @Override
  public String toString() {
    return PREFIX + name();
  }
}
