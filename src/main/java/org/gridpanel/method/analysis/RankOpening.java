package org.gridpanel.method.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.text.Display;

/** The answer of a ranking that has no cut line: what is on top, and what cannot be told apart. */
public final class RankOpening {
  private static final int MOST_ON_TOP = 5;

  private static final double CLEARLY = 0.9;
  private static final double PROBABLY = 0.7;

  private final Result result;
  private final List<Standing> standings;

  private RankOpening(Result result) {
    this.result = result;
    standings = result.standings();
  }

  /** With an opening whose short list has these columns of the named table. */
  public static Result addTo(Result result, String table, String... columns) {
    return result.withOpening(
        new RankOpening(result)
            .opening()
            .unless(Sentences.unranked(result, table))
            .showing("", table, columns));
  }

  /** With the costs of a result that has this opening in that currency. */
  public static Result priced(Result result, String currency) {
    Opening plain = result.answer();
    return addTo(result.in(currency), plain.table(), plain.columns().toArray(String[]::new));
  }

  private Opening opening() {
    if (standings.isEmpty()) {
      return new Opening(
          "Gather the missing answers.", "", Opening.Firmness.UNKNOWN, result.headline(), "");
    }
    if (standings.size() == 1) {
      return leading(
          1,
          Opening.Firmness.UNKNOWN,
          "It is the only item ranked, so there is nothing to compare it with.",
          "");
    }
    List<Placing> placings = Placing.of(standings);
    int tied = (int) standings.stream().filter(each -> each.rank() == 1).count();
    if (tied == 1 && Sentences.rangeless(placings)) {
      return leading(
          1,
          Opening.Firmness.UNKNOWN,
          Sentences.NO_RANGES,
          "Ranges in place of single figures would show whether the order holds.");
    }
    for (int top = tied; top <= Math.min(MOST_ON_TOP, standings.size() - 1); top++) {
      if (leadsAll(top) && (top == 1 || !rivals(PROBABLY).isEmpty())) {
        return clear(top);
      }
    }
    List<Standing> close = rivals(PROBABLY);
    if (close.isEmpty()) {
      return leading(
          1,
          Opening.Firmness.FAIRLY_FIRM,
          "It is probably ahead of every other item.",
          few(rivals(CLEARLY), " or ")
              + " could still come out ahead. Narrower answers would settle it.");
    }
    int behind = standings.size() - 1 - rivals(CLEARLY).size();
    String rest =
        behind == 0
            ? ""
            : " %s clearly behind %s."
                .formatted(
                    behind == 1 ? "One item is" : Display.EN.count(behind) + " items are",
                    standings.get(0).name());
    String reason =
        "The answers cannot tell %s from %s.%s"
            .formatted(standings.get(0).name(), few(close, " or "), rest);
    String change = "Narrower answers on the leading items could reorder them.";
    int top = 1;
    while (top < standings.size() && isClose(standings.get(top), PROBABLY)) {
      top++;
    }
    if (tied == standings.size()) {
      return new Opening(
          "Treat all items alike for now: they share first place.",
          "",
          Opening.Firmness.OPEN,
          reason,
          change);
    }
    return top == standings.size()
        ? new Opening(
            "If you must choose now, put %s first. No item stands out."
                .formatted(few(standings.subList(0, tied), " and ")),
            "",
            Opening.Firmness.OPEN,
            reason,
            change)
        : leading(top, Opening.Firmness.OPEN, reason, change);
  }

  private Opening clear(int top) {
    boolean thin = standings.stream().limit(top).anyMatch(each -> !each.flag().isEmpty());
    String reason =
        top == 1
            ? "It is clearly ahead of every other item."
            : "They are clearly ahead of the rest, though their own order is open.";
    return leading(
        top,
        thin ? Opening.Firmness.FAIRLY_FIRM : Opening.Firmness.FIRM,
        reason + (thin ? " But few experts answered." : ""),
        "New evidence that moves the ranges. Next in line is " + standings.get(top).name() + ".");
  }

  private Opening leading(int top, Opening.Firmness firmness, String reason, String change) {
    List<Standing> first = standings.subList(0, top);
    String cost =
        first.stream().anyMatch(each -> each.cost() == null)
            ? ""
            : Display.EN.money(
                    first.stream().mapToDouble(each -> requireNonNull(each.cost())).sum(),
                    result.currencyCode())
                + (top == 1
                    ? " for this item."
                    : " for these " + Display.EN.count(top) + " items.");
    return new Opening("Put " + few(first, " and ") + " first.", cost, firmness, reason, change);
  }

  /** Whether each of the first few is clearly ahead of all that follow them. */
  private boolean leadsAll(int top) {
    return standings.subList(0, top).stream()
        .allMatch(
            one ->
                standings.stream()
                    .skip(top)
                    .allMatch(other -> one.rank() < other.rank() && ahead(one, other) >= CLEARLY));
  }

  /** Those that the leader is not ahead of with this chance. */
  private List<Standing> rivals(double chance) {
    return standings.stream().skip(1).filter(other -> isClose(other, chance)).toList();
  }

  private boolean isClose(Standing other, double chance) {
    return other.rank() == 1 || ahead(standings.get(0), other) < chance;
  }

  private double ahead(Standing one, Standing other) {
    return result.highFirst()
        ? one.range().chanceAbove(other.range())
        : other.range().chanceAbove(one.range());
  }

  private static String few(List<Standing> some, String conjunction) {
    return Sentences.few(some.stream().map(Standing::name).toList(), conjunction);
  }
}
