package org.gridpanel.method.hindsight.failures;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.edit.FormCells;
import org.jspecify.annotations.Nullable;

/** The days from one to another, both included. */
public record DayRange(LocalDate from, LocalDate to) implements Serializable {
  public static final int MOST_YEARS = 50;

  /** A quiet stretch in which so many were expected has a chance of one in twenty. */
  private static final double TOO_QUIET = 3;

  public DayRange {
    if (from.isAfter(to)) {
      throw Refusal.invalid(
          "The period cannot end on " + to + ", before it begins on " + from + ".");
    }
    if (from.getYear() < 1850) {
      throw Refusal.invalid("The period cannot begin before 1850.");
    }
    if (to.getYear() - from.getYear() >= MOST_YEARS) {
      throw Refusal.tooLarge("A period can cover at most " + MOST_YEARS + " years.");
    }
  }

  /**
   * When recording presumably began: on 1 January before the first failure, unless the months
   * between are too quiet to have been recorded.
   *
   * @param rate the failures a year that the register expects
   */
  public static LocalDate recordingBegan(LocalDate firstFailure, double rate) {
    double quiet = (firstFailure.getDayOfYear() - 1.0) / firstFailure.lengthOfYear();
    return rate * quiet > TOO_QUIET ? firstFailure : firstFailure.withDayOfYear(1);
  }

  public boolean holds(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to);
  }

  /** Reads one end as it was typed; null if it is blank. */
  public static @Nullable LocalDate day(String label, @Nullable String typed) {
    var cells = new FormCells(typed == null ? Map.of() : Map.of(label, typed), key -> key, "");
    LocalDate day = cells.day(label);
    cells.refuseIfFaulty();
    return day;
  }
}
