package org.gridpanel.method.hindsight.failures;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.fleet.Bands;
import org.jspecify.annotations.Nullable;

/**
 * A period's failures, held against what the register's present classes expect of it.
 *
 * @param unscored the assets that nothing could be expected of
 * @param uncounted the failures of those, and of assets that were not in service on their day
 */
public record FailureHindsight(
    DayRange period,
    FailureCount all,
    List<OfClass> classes,
    List<OfBand> bands,
    int unscored,
    int uncounted)
    implements Serializable {
  /** A class that had assets in service. */
  public record OfClass(String name, FailureCount count, @Nullable Refit refit, CostCount costs)
      implements Serializable {}

  /** A band of health, from 1. */
  public record OfBand(int band, FailureCount count) implements Serializable {
    public String name() {
      return Bands.HEALTH.get(band - 1);
    }
  }

  public List<OfClass> offers() {
    return classes.stream()
        .filter(each -> each.refit() != null && each.refit().offered() != null)
        .toList();
  }

  public CostCount costs() {
    return classes.stream().map(OfClass::costs).reduce(CostCount.NONE, CostCount::plus);
  }

  /** A class can be off where the whole is not, and then that is the news. */
  public String headline() {
    List<OfClass> offers = offers();
    if (!all.differs() && !offers.isEmpty()) {
      OfClass first = offers.get(0);
      String finding =
          offers.size() > 1
              ? offers.size() + " classes failed more or less often than expected."
              : "The class “%s” failed %s often than expected."
                  .formatted(
                      first.name(),
                      first.count().verdict() == FailureCount.Verdict.MORE ? "more" : "less");
      return finding
          + (all.verdict() == FailureCount.Verdict.TOO_EARLY
              ? " For the whole register it is too early to tell."
              : " The whole register failed about as often as expected.");
    }
    return switch (all.verdict()) {
      case MORE -> "Assets failed more often than expected.";
      case FEWER -> "Assets failed less often than expected.";
      case AS_EXPECTED -> "Assets failed about as often as expected.";
      case TOO_EARLY -> "It is too early to tell whether the expected failures are right.";
    };
  }

  /** The figures behind the headline, and what they do and do not show. */
  public String explanation() {
    if (all.years() == 0) {
      return "No asset that can be scored was in service in this period.";
    }
    String cases = range(all.expected().lower(), all.expected().upper());
    String due = figure(all.expected().recorded());
    return "%s, against %s expected%s. By chance alone, that count fits an expected number of %s. "
            .formatted(
                all.observed() == 1
                    ? "There was 1 failure"
                    : "There were " + Display.EN.count(all.observed()) + " failures",
                due,
                cases.equals(due) ? "" : " (" + cases + " from the low to the high case)",
                range(all.interval().lower(), all.interval().upper()))
        + switch (all.verdict()) {
          case AS_EXPECTED -> "That rules out both half and twice the expected figure.";
          case TOO_EARLY ->
              "So the expected figure may be right, but so may half or twice as much.";
          case MORE, FEWER ->
              all.fitsACase()
                  ? ("What is not known of the assets could explain the gap, so "
                      + "inspections may close it.")
                  : "Not even the "
                      + (all.verdict() == FailureCount.Verdict.MORE ? "high" : "low")
                      + " case explains the gap.";
        };
  }

  /** A number of failures, to two digits or else whole. */
  public static String figure(double failures) {
    return failures >= 9.95
        ? Display.EN.count(Math.round(failures))
        : Display.EN.significant(2).of(failures);
  }

  public static String range(double lower, double upper) {
    return figure(lower).equals(figure(upper))
        ? figure(lower)
        : figure(lower) + " to " + figure(upper);
  }
}
