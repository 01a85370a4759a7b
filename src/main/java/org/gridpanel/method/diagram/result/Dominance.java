package org.gridpanel.method.diagram.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.gridpanel.core.result.Alternatives;
import org.gridpanel.core.result.Opening.Firmness;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.diagram.engine.Extreme;
import org.gridpanel.method.diagram.engine.FigureRange;
import org.gridpanel.method.diagram.engine.SearchBudget;
import org.gridpanel.method.diagram.engine.Solver;

/** The least advantage of each option over each other, when both face the same pooled tables. */
final class Dominance {
  /** With more options than this, only the leader is compared. */
  private static final int MOST_COMPARED = 20;

  /** Of the experts' own advantages only the sign matters, which a tenth of the steps settles. */
  private static final int OBJECTIONS_SHARE = 10;

  private record Pair(int option, int over, double least, double guaranteed) {}

  private final OptionRanking ranking;
  private final List<Pair> pairs = new ArrayList<>();

  /** Differences this small are rounding. */
  private final double noise;

  private final DiagramDissent objections;

  /** Takes one budget for the pooled tables, and one for the experts' own. */
  Dominance(OptionRanking ranking, Supplier<SearchBudget> effort) {
    this.ranking = ranking;
    List<Integer> order = ranking.placings.stream().map(Placing::index).toList();
    List<int[]> compared = new ArrayList<>();
    for (int option : order.size() > MOST_COMPARED ? order.subList(0, 1) : order) {
      order.stream()
          .filter(o -> o != option)
          .forEach(over -> compared.add(new int[] {option, over}));
    }
    List<Extreme> least =
        Solver.extremes(
            compared.stream()
                .map(pair -> new Solver.End(ranking.pooled.advantage(pair[0], pair[1]), false))
                .toList(),
            effort.get());
    for (int i = 0; i < least.size(); i++) {
      int[] pair = compared.get(i);
      Extreme found = least.get(i);
      double guaranteed = Math.max(found.guaranteed(), apart(pair[0], pair[1]));
      pairs.add(
          new Pair(pair[0], pair[1], found.attained(), Math.min(found.attained(), guaranteed)));
    }
    noise = noise(ranking);
    List<DiagramDissent.Claim> claims =
        pairs.stream()
            .filter(pair -> pair.option() == ranking.leader() || pair.guaranteed() > noise(ranking))
            .map(pair -> new DiagramDissent.Claim(pair.option(), pair.over()))
            .toList();
    objections = new DiagramDissent(ranking, claims, effort.get().share(OBJECTIONS_SHARE));
  }

  static double noise(OptionRanking ranking) {
    return 1e-12
        * ranking.bounds.stream()
            .mapToDouble(each -> Math.max(-each.lower(), each.upper()))
            .max()
            .orElse(0);
  }

  /** What the two ranges alone guarantee. */
  private double apart(int option, int over) {
    FigureRange one = ranking.ranges.get(option);
    FigureRange other = ranking.ranges.get(over);
    return ranking.highFirst()
        ? one.low().guaranteed() - other.high().guaranteed()
        : other.low().guaranteed() - one.high().guaranteed();
  }

  boolean exact() {
    return pairs.stream().allMatch(pair -> pair.least() - pair.guaranteed() <= Bounds.EXACT);
  }

  /** The option that comes nearest to beating the leader. */
  int closestRival() {
    return weakest(ranking.leader()).over();
  }

  private List<Pair> of(int option) {
    return pairs.stream().filter(pair -> pair.option() == option).toList();
  }

  private Pair weakest(int option) {
    return Collections.min(of(option), Comparator.comparingDouble(Pair::least));
  }

  /** Exact numbers prove nothing, and a lead that an expert's own ranges reverse is not sure. */
  private boolean isSure(Pair pair) {
    return pair.guaranteed() > noise
        && !ranking.pooled.tables.crisp()
        && !objections.reverses(pair.option(), pair.over());
  }

  /** An option that some expert favours over the leader stays in the running. */
  Alternatives alternatives() {
    return new Alternatives(
        pairs.stream()
            .filter(pair -> isSure(pair) && !objections.reverses(ranking.leader(), pair.over()))
            .map(pair -> new Alternatives.Proof(ranking.id(pair.option()), ranking.id(pair.over())))
            .toList());
  }

  Firmness firmness() {
    int leader = ranking.leader();
    if (weakest(leader).least() <= noise || !objections.dissent(leader).isEmpty()) {
      return Firmness.OPEN;
    }
    if (ranking.pooled.tables.crisp()) {
      return Firmness.UNKNOWN;
    }
    return of(leader).stream().allMatch(this::isSure) && objections.unanimous(leader)
        ? Firmness.FIRM
        : Firmness.FAIRLY_FIRM;
  }

  /** Who leads, within whose ranges, and who dissents. */
  String verdict() {
    int leader = ranking.leader();
    String name = ranking.name(leader);
    String ranges = ranking.setup.pooledRanges();
    String dissent = objections.dissent(leader);
    double margin = of(leader).stream().mapToDouble(Pair::guaranteed).min().orElseThrow();
    if (margin > noise && !ranking.pooled.tables.crisp()) {
      return dissent.isEmpty()
          ? "%s wins whatever the truth is within %s, by at least %s.%s"
              .formatted(
                  name, ranges, measured(Display.EN.atLeast(margin)), objections.support(leader))
          : "%s leads within %s, by at least %s, but the experts disagree: %s."
              .formatted(name, ranges, measured(Display.EN.atLeast(margin)), dissent);
    }
    String lead =
        margin > noise
            ? "%s leads %s by %s. The figures have no ranges, so that is not sure."
                .formatted(name, ranking.name(closestRival()), measured(Display.EN.number(margin)))
            : openLead(leader);
    return lead + (dissent.isEmpty() ? "" : " The experts disagree: " + dissent + ".");
  }

  /** Such as "0.02 in expected Risk", since a diagram names no unit. */
  private String measured(String margin) {
    return margin + " in " + ranking.measure().replaceFirst("^Expected", "expected");
  }

  private String openLead(int leader) {
    Pair weakest = weakest(leader);
    String rival = ranking.name(weakest.over());
    List<String> beaten =
        of(leader).stream().filter(this::isSure).map(pair -> ranking.name(pair.over())).toList();
    String lead =
        "%s %s%s"
            .formatted(
                ranking.name(leader),
                ranking.placings.get(1).rank() == 1 ? "shares the lead" : "leads",
                beaten.isEmpty()
                    ? ""
                    : " and beats "
                        + Sentences.list(beaten)
                        + " throughout "
                        + ranking.setup.pooledRanges());
    if (weakest.least() < -noise) {
      return "%s, but within %s %s could be better, by as much as %s."
          .formatted(
              lead,
              beaten.isEmpty() ? ranking.setup.pooledRanges() : "them",
              rival,
              measured(Display.EN.atMost(-weakest.least())));
    }
    return weakest.least() > noise
        ? lead
            + "; no tables were found under which it loses, but the budget ran out before a proof."
        : "%s, but %s can do just as well.".formatted(lead, rival);
  }

  private String wins(Pair pair) {
    if (pair.guaranteed() <= noise) {
      return pair.least() > noise ? "Not proved" : "No";
    }
    if (objections.reverses(pair.option(), pair.over())) {
      return "Disputed";
    }
    return isSure(pair) ? "Yes" : "No ranges";
  }

  Table table() {
    List<Table.Row> rows = new ArrayList<>();
    for (Pair pair : pairs) {

      rows.add(
          Table.Row.of(
              ranking.id(pair.option()),
              ranking.name(pair.option()),
              ranking.name(pair.over()),
              pair.least(),
              pair.guaranteed(),
              wins(pair)));
    }
    return new Table(
        "dominance",
        "Does one option always win?",
        "The least by which an option beats another when both face the same tables. Above 0, it"
            + " wins whatever the truth is within "
            + ranking.setup.pooledRanges()
            + "."
            + (ranking.setup.tables().experts.size() > 1
                ? " It is disputed if an expert's own ranges favour the other."
                : ""),
        Table.Use.MAIN,
        List.of(
            Columns.text("option", "Option"),
            Columns.text("over", "Over"),
            Columns.number("least_advantage", "Least advantage"),
            Columns.number("outer_advantage", "Guaranteed"),
            Columns.text("always_wins", "Always wins")),
        rows);
  }
}
