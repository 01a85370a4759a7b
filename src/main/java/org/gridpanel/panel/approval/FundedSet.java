package org.gridpanel.panel.approval;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.ranking.CutChances;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.result.TableTrimming;
import org.gridpanel.core.text.Display;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.io.chart.RankingChart;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Robustness;
import org.gridpanel.method.analysis.Sentences;
import org.jspecify.annotations.Nullable;

/** Words what a cut line funds, and each item's chance of making it. */
final class FundedSet {
  private static final double LIKELY = 0.9;
  private static final double UNLIKELY = 0.1;
  private static final double STEP = 0.05;
  private static final double SLIGHT = 0.01;
  private static final int CHARTED = 10;
  private static final int NAMED = 3;
  private static final int LONGEST_ACTIONS = 90;

  private final Result result;
  private final RankedDecision decision;

  private final List<RankedDecision.Line> lines;
  private final Map<String, Double> chances = new HashMap<>();

  /** Those with an action; until there are any, those above the line. */
  private final List<RankedDecision.Line> chosen;

  /** Those that the chart has above its line. After a swap it follows the decision. */
  private final List<RankedDecision.Line> above;

  FundedSet(Result result, RankedDecision decision) {
    this.result = result;
    this.decision = decision;

    lines = decision.lines();
    List<RankedDecision.Line> acted = lines.stream().filter(RankedDecision.Line::acted).toList();
    chosen = acted.isEmpty() ? lines.subList(0, decision.above()) : acted;
    above = decision.swaps() ? acted : lines.subList(0, decision.above());
    double[] sampled = sample();
    for (int k = 0; k < sampled.length; k++) {
      chances.put(id(lines.get(k)), rounded(lines.get(k).zone(), sampled[k]));
    }
  }

  private double[] sample() {
    List<Interval> ranges = lines.stream().map(line -> line.standing().range()).toList();
    Double budget = decision.plan().budget();
    double[] costs =
        lines.stream()
            .mapToDouble(line -> budget == null ? 1 : requireNonNull(line.cost()))
            .toArray();
    return budget != null && lines.stream().allMatch(line -> line.standing().amount() != null)
        ? CutChances.ofBestSet(ranges, costs, budget)
        : CutChances.inOrder(
            ranges, result.highFirst(), costs, budget == null ? decision.above() : budget);
  }

  /** Only a proof gives 0 or 1, and the draws support no finer step. */
  private static double rounded(@Nullable Zone zone, double chance) {
    if (zone != Zone.BORDERLINE) {
      return zone == Zone.IN ? 1 : 0;
    }
    return Math.max(SLIGHT, Math.min(1 - SLIGHT, Math.round(chance / STEP) * 5 / 100.0));
  }

  FirstView view() {
    if (isRangeless()) {
      return withoutChances(firstCharted(decision.above()));
    }
    int from = firstCharted(above.size());
    Map<String, Zone> outlooks =
        lines.stream().collect(Collectors.toMap(FundedSet::id, this::outlook));
    var line = new ChartCut(above.size() - from, outlooks, false, List.of(), "");
    return new FirstView(
        unranked(opening()),
        chart(from),
        line,
        chosen.isEmpty() ? null : table(),
        Map.copyOf(chances));
  }

  private int firstCharted(int beforeTheLine) {
    return Math.max(0, Math.min(beforeTheLine - CHARTED / 2, lines.size() - CHARTED));
  }

  /** Without ranges, chances of 100% would pass for certainty. */
  private FirstView withoutChances(int from) {
    var heading =
        new Chart.Heading("near-cut", "The ranking at the cut line", nearest().strip(), "");
    List<String> shown = lines.stream().skip(from).limit(CHARTED).map(FundedSet::id).toList();
    return new FirstView(
        unranked(opening()),
        RankingChart.plain(result, heading, shown),
        new ChartCut(decision.above() - from, Map.of(), false, List.of(), ""),
        table(),
        Map.of());
  }

  private String nearest() {
    return lines.size() > CHARTED
        ? " These %s of %s are nearest to the line.".formatted(CHARTED, count(lines.size()))
        : "";
  }

  private Opening unranked(Opening opening) {
    return opening.unless(Sentences.unranked(result, result.answer().table()));
  }

  private Opening opening() {
    if (chosen.isEmpty()) {
      return new Opening(
          "The cut line funds nothing.",
          "",
          Opening.Firmness.UNKNOWN,
          "",
          "More room, or a larger budget.");
    }
    String which =
        "%s of %s"
            .formatted(
                count(chosen.size()),
                lines.size() == 1 ? "1 item" : count(lines.size()) + " items");
    String action =
        "%s %s: %s.%s"
            .formatted(
                chosen.get(0).acted() ? "Act on" : "The cut line funds",
                which,
                Sentences.few(
                    chosen.stream().map(line -> line.standing().name()).toList(), " and "),
                actions());
    if (isRangeless()) {
      return new Opening(action, cost(), Opening.Firmness.UNKNOWN, Sentences.NO_RANGES, change());
    }
    double mean = chosen.stream().mapToDouble(this::chance).average().orElseThrow();
    boolean thin = chosen.stream().anyMatch(line -> !line.standing().flag().isEmpty());
    Opening.Firmness firmness = Opening.Firmness.ofChance(mean);
    if (firmness == Opening.Firmness.FIRM
        && (weakest() < LIKELY || thin || !hangOnOneExpert().isEmpty())) {
      firmness = Opening.Firmness.FAIRLY_FIRM;
    }
    return new Opening(
        action,
        cost(),
        firmness,
        reason(mean) + outside() + (thin ? " Few experts answered for some." : ""),
        change());
  }

  /** What is to be done, where that is short enough for a headline. */
  private String actions() {
    List<String> actions = chosen.stream().map(line -> line.item().action()).distinct().toList();
    String all = String.join("; ", actions);
    if (all.isEmpty() || all.length() > LONGEST_ACTIONS) {
      return "";
    }
    return (actions.size() == 1 ? " Action: " : " Actions: ")
        + all
        + (all.endsWith(".") ? "" : ".");
  }

  private boolean isRangeless() {
    return Sentences.rangeless(Placing.of(result.standings())) && weakest() == 1;
  }

  private String cost() {
    long unknown = chosen.stream().filter(line -> line.cost() == null).count();
    if (unknown == chosen.size()) {
      return "";
    }
    double sum =
        chosen.stream().mapToDouble(line -> Objects.requireNonNullElse(line.cost(), 0.0)).sum();
    Double budget = decision.plan().budget();
    if (budget != null) {
      double left = budget - sum;
      String rest =
          Math.abs(left) <= 1e-12 * budget
              ? ""
              : (left > 0 ? ", with %s left" : ", by %s")
                  .formatted(decision.amount(Math.abs(left)));
      return "%s, %s the budget of %s%s."
          .formatted(
              decision.amount(sum),
              left < -1e-12 * budget ? "over" : "within",
              decision.amount(budget),
              rest);
    }
    return decision.amount(sum)
        + (unknown == 0 ? " in all." : ", and %s without a known cost.".formatted(unknown));
  }

  private String reason(double mean) {
    if (chosen.size() == 1) {
      return mean == 1
          ? "It makes the cut wherever in their ranges the items lie."
          : "Its chance of making the cut is " + Display.EN.share(mean) + ".";
    }
    if (mean == 1) {
      return "All make the cut wherever in their ranges the items lie.";
    }
    long likely = chosen.stream().filter(line -> chance(line) >= LIKELY).count();
    if (likely == chosen.size()) {
      return "Each has a chance of 90% or more of making the cut.";
    }
    if (chosen.size() <= NAMED) {
      return "Their chances of making the cut are %s."
          .formatted(
              Sentences.list(chosen.stream().map(line -> Display.EN.share(chance(line))).toList()));
    }
    String best =
        likely == 0
            ? ""
            : "%s of them %s a chance of 90%% or more of making the cut. "
                .formatted(count(likely), likely == 1 ? "has" : "have");
    long kept = Math.min(chosen.size() - 1, Math.round(mean * chosen.size()));
    return "%sIf every item’s true figure were known, about %s of the %s would stay in."
        .formatted(best, count(kept), count(chosen.size()));
  }

  private String outside() {
    long out =
        lines.stream().filter(line -> outlook(line) == Zone.OUT).count()
            - chosen.stream().filter(line -> outlook(line) == Zone.OUT).count();
    return out == 0
        ? ""
        : " Of the rest, %s %s little chance.".formatted(count(out), out == 1 ? "has" : "have");
  }

  private String change() {
    Comparator<RankedDecision.Line> byChance = Comparator.comparingDouble(this::chance);
    Set<String> ids = chosen.stream().map(FundedSet::id).collect(Collectors.toSet());
    List<String> weak = few(chosen.stream().filter(line -> chance(line) < LIKELY).sorted(byChance));
    List<String> strong =
        few(
            lines.stream()
                .filter(line -> !ids.contains(id(line)) && chance(line) > UNLIKELY)
                .sorted(byChance.reversed()));
    List<String> sentences = new ArrayList<>();
    if (!weak.isEmpty()) {
      sentences.add("Likeliest to drop out: " + Sentences.list(weak) + ".");
    }
    if (!strong.isEmpty()) {
      sentences.add("Likeliest to come in: " + Sentences.list(strong) + ".");
    }
    List<String> hanging = hangOnOneExpert();
    if (!hanging.isEmpty()) {
      sentences.add(
          "Leaving out one expert can push %s below the line."
              .formatted(Sentences.either(hanging)));
    }
    return sentences.isEmpty()
        ? "Another cut line, or new evidence that moves the ranges."
        : String.join(" ", sentences);
  }

  /** Ranks tell this only of a line that counts items. */
  private List<String> hangOnOneExpert() {
    Table spans = result.table(Robustness.TABLE).orElse(null);
    int worst =
        spans == null
            ? -1
            : spans.columns().stream()
                .map(Table.Column::key)
                .toList()
                .indexOf(Columns.WORST_WITHOUT_ONE.key());
    if (spans == null || worst < 0 || decision.plan().budget() != null) {
      return List.of();
    }
    Set<String> falling =
        spans.rows().stream()
            .filter(
                row ->
                    row.cells().get(worst) instanceof Number rank
                        && rank.intValue() > decision.above())
            .map(Table.Row::subjectId)
            .collect(Collectors.toSet());
    return few(
        chosen.stream().filter(line -> chance(line) >= LIKELY && falling.contains(id(line))));
  }

  private Chart chart(int from) {
    Comparator<RankedDecision.Line> best = Comparator.comparingDouble(line -> -chance(line));
    Set<String> ids = above.stream().map(FundedSet::id).collect(Collectors.toSet());
    List<Chart.Share> rows =
        Stream.concat(
                above.stream().sorted(best),
                lines.stream().filter(line -> !ids.contains(id(line))).sorted(best))
            .skip(from)
            .limit(CHARTED)
            .map(line -> new Chart.Share(id(line), line.standing().name(), chance(line)))
            .toList();
    String caption =
        "How often an item is above the line, as the items move within their ranges." + nearest();
    return new Chart.Shares(
        new Chart.Heading("cut-chances", "Chance of making the cut", caption, ""), rows);
  }

  private Table table() {
    List<Table.Row> rows =
        chosen.stream()
            .map(
                line ->
                    Table.Row.of(
                        id(line),
                        line.standing().name(),
                        line.cost(),
                        Display.EN.share(chance(line)),
                        ChartCut.outlook(outlook(line)),
                        line.item().action()))
            .toList();
    var table =
        new Table(
            "funded",
            chosen.get(0).acted() ? "What gets an action" : "What the line funds",
            "",
            Table.Use.MAIN,
            List.of(
                Columns.ITEM,
                Columns.money("cost", "Cost", decision.currency()),
                Columns.text("chance", "Chance"),
                Columns.text("outlook", "Outlook"),
                Columns.text("action", "Action")),
            rows);
    List<String> shown = new ArrayList<>(List.of("item"));
    boolean acted = chosen.get(0).acted();
    if (acted) {
      shown.add("action");
    }
    if (!cost().isEmpty()) {
      shown.add("cost");
    }
    if (!isRangeless()) {
      // Four columns fit a phone.
      shown.addAll(acted ? List.of("chance") : List.of("chance", "outlook"));
    }
    return TableTrimming.withColumns(table, shown);
  }

  private Zone outlook(RankedDecision.Line line) {
    if (chance(line) >= LIKELY) {
      return Zone.IN;
    }
    return chance(line) > UNLIKELY ? Zone.BORDERLINE : Zone.OUT;
  }

  private double weakest() {
    return chosen.stream().mapToDouble(this::chance).min().orElse(0);
  }

  private double chance(RankedDecision.Line line) {
    return requireNonNull(chances.get(id(line)));
  }

  private static List<String> few(Stream<RankedDecision.Line> some) {
    return some.limit(NAMED).map(line -> line.standing().name()).toList();
  }

  private static String id(RankedDecision.Line line) {
    return line.standing().subjectId();
  }

  private static String count(long count) {
    return Display.EN.count(count);
  }
}
