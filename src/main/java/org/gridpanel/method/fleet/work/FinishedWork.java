package org.gridpanel.method.fleet.work;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What one job asks of its asset now.
 *
 * @param job names it for good
 * @param day on which it was done; null while it is not, which takes back what it did
 * @param newTag the successor's; if empty, the successor takes the asset's
 */
public record FinishedWork(
    String job, int asset, Kind kind, @Nullable LocalDate day, String newTag) {
  /** The work that a register follows. */
  public enum Kind {
    REPLACE,
    REFURBISH
  }
}
