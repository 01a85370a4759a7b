package org.gridpanel.platform.access;

/** How long a session may go unused. The launcher reads it too, so it needs no container. */
public final class IdleLimit {
  private static final String NAME = "GRIDPANEL_IDLE_SECONDS";
  private static final int USUAL = 7200;

  private IdleLimit() {}

  /** That of this process, where a system property takes the place of the variable. */
  public static int seconds() {
    return seconds(System.getProperty(NAME, System.getenv().getOrDefault(NAME, "")));
  }

  public static int seconds(String setting) {
    return setting.isEmpty() ? USUAL : Integer.parseInt(setting);
  }
}
