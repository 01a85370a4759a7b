package org.gridpanel.platform.database;

/** Other work is in the way for now. Nothing was done, and the same request may be sent again. */
public final class Busy extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Busy() {
    super(Outage.BUSY);
  }
}
