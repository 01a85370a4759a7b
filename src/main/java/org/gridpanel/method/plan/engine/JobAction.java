package org.gridpanel.method.plan.engine;

import java.util.Locale;

/** What a job does to an asset. The names are stored. */
public enum JobAction {
  REPLACE,
  REFURBISH;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
