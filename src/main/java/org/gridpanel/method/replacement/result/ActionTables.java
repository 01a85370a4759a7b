package org.gridpanel.method.replacement.result;

import static org.gridpanel.method.analysis.Columns.integer;
import static org.gridpanel.method.analysis.Columns.number;
import static org.gridpanel.method.analysis.Columns.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.result.Table;
import org.gridpanel.method.analysis.Columns;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.replacement.engine.ActionOutcome;
import org.gridpanel.method.replacement.engine.Alternative;
import org.gridpanel.method.replacement.engine.AssessedBreaker;
import org.gridpanel.method.replacement.engine.RankingMeasure;
import org.gridpanel.method.replacement.engine.ReplacementSolution;
import org.gridpanel.method.replacement.model.Block;
import org.gridpanel.method.replacement.model.References;
import org.gridpanel.method.replacement.search.ChosenSet;
import org.jspecify.annotations.Nullable;

/** The tables about alternatives: year by year, the best plan, and the front. */
record ActionTables(ReplacementSolution solution) {
  static final String ACTIONS = "actions";
  static final String OVERVIEW = "overview";
  static final String FRONT = "front";

  private static final int MOST_FRONT_ROWS = 1000;
  private static final int MOST_FRONT_NAMES = 100_000;
  private static final Table.Column ACTION = text("action", "Action");
  private static final Table.Column UNAVAILABILITY =
      number("unavailability", "Unavailability").ofChances();

  private static final Table.Column REDUCTION = number("reduction", "Reduction, %");
  private static final Table.Column GAIN = number("gain", "Reduction per unit invested, %");

  Table actions() {
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                ACTION,
                integer("year", "Year"),
                money("cost", "Cost"),
                money("present_value", RankingMeasure.PRESENT_VALUE.label()),
                UNAVAILABILITY,
                REDUCTION,
                GAIN,
                number("frequency", "Supply failures a year")));
    for (RankingMeasure measure : RankingMeasure.values()) {
      columns.add(integer(measure.key() + "_rank", "Rank by " + measure.inSentence()));
    }
    boolean ranges = hasRanges();
    for (RankingMeasure measure :
        ranges ? List.of(RankingMeasure.values()) : List.<RankingMeasure>of()) {
      String currency = measure == RankingMeasure.PRESENT_VALUE ? solution.model().currency() : "";
      columns.add(number(measure.key() + "_lower", measure.label() + " from").in(currency));
      columns.add(number(measure.key() + "_upper", measure.label() + " to").in(currency));
    }
    Map<String, List<Table.Row>> byAction = new LinkedHashMap<>();
    for (int year : solution.years()) {
      List<ActionOutcome> outcomes = solution.outcomes(year);
      List<List<Placing>> rankings =
          Stream.of(RankingMeasure.values()).map(measure -> measure.place(outcomes)).toList();
      for (ActionOutcome outcome : outcomes) {
        byAction
            .computeIfAbsent(outcome.alternative().id(), id -> new ArrayList<>())
            .add(yearRow(outcome, rankings, ranges));
      }
    }
    return new Table(
        ACTIONS,
        "Actions year by year",
        "Each row prices one year, as if the action were taken in it. Never add the rows up.",
        Table.Use.DETAIL,
        columns,
        byAction.values().stream().flatMap(List::stream).toList());
  }

  private boolean hasRanges() {
    return solution.years().stream()
        .flatMap(year -> solution.outcomes(year).stream())
        .flatMap(each -> Stream.of(RankingMeasure.values()).map(measure -> measure.of(each)))
        .anyMatch(value -> value != null && !value.interval().isPoint());
  }

  private Table.Row yearRow(ActionOutcome outcome, List<List<Placing>> rankings, boolean ranges) {
    Alternative own = outcome.alternative();
    List<@Nullable Object> cells = new ArrayList<>();
    cells.addAll(List.of(own.name(), outcome.year(), outcome.cost().mode()));
    Stream.<@Nullable Triangle>of(
            outcome.presentValue(), outcome.unavailability(), outcome.reduction(), outcome.gain())
        .forEachOrdered(value -> cells.add(mode(value)));
    cells.add(solution.supply().frequency(own.replaced(), outcome.year()));
    for (List<Placing> ranking : rankings) {
      cells.add(
          ranking.stream()
              .filter(placing -> placing.subject().id().equals(own.id()))
              .findFirst()
              .map(Placing::rank)
              .orElse(null));
    }
    for (RankingMeasure measure :
        ranges ? List.of(RankingMeasure.values()) : List.<RankingMeasure>of()) {
      Triangle value = measure.of(outcome);
      cells.add(value == null ? null : value.lower());
      cells.add(value == null ? null : value.upper());
    }
    return new Table.Row(own.id(), cells);
  }

  private static @Nullable Double mode(@Nullable Triangle value) {
    return value == null ? null : value.mode();
  }

  Table overview() {
    List<Table.Row> rows = new ArrayList<>();
    for (ActionOutcome outcome : solution.outcomes(solution.firstYear())) {
      Alternative own = outcome.alternative();
      rows.add(
          Table.Row.of(
              own.id(),
              own.name(),
              own.replaced().cardinality(),
              own.investment().mode(),
              mode(outcome.unavailability()),
              mode(outcome.reduction()),
              mode(outcome.gain()),
              outcome.presentValue().mode(),
              solution.affordable(own) ? "" : "Over the budget"));
    }
    return new Table(
        OVERVIEW,
        "Actions in year " + solution.firstYear(),
        "At the middle of each range. The cost is that of this one year, not of a life cycle.",
        Table.Use.MAIN,
        List.of(
            ACTION,
            integer("replaced", "Breakers replaced"),
            money("investment", "Investment"),
            UNAVAILABILITY,
            REDUCTION,
            GAIN,
            money("present_value", RankingMeasure.PRESENT_VALUE.label()),
            Columns.NOTE),
        rows);
  }

  /** The breakers of a computed plan. */
  Table plan(String name, String title, String id, ChosenSet plan) {
    References references = new References(solution.model());
    List<Table.Row> rows = new ArrayList<>();
    for (int at : plan.breakers()) {
      AssessedBreaker each = solution.breakers().get(at);
      Block block = references.blockOf(each.breaker()).orElseThrow();
      rows.add(
          Table.Row.of(
              id,
              each.breaker().name(),
              block.station(),
              block.name(),
              each.q(solution.firstYear()).mode(),
              each.price().orElseThrow().at(solution.settings().prices())));
    }
    return new Table(
        name,
        title,
        "The breakers to replace.",
        Table.Use.MAIN,
        List.of(
            text("breaker", "Breaker"),
            text("station", "Station"),
            text("block", "Block"),
            number("q", "Failure probability").ofChances(),
            money("price", "Price")),
        rows);
  }

  /** The front, or evenly chosen plans of one that is too long to keep. */
  List<ChosenSet> shownFront() {
    List<ChosenSet> front = solution.front();
    int most = Math.min(MOST_FRONT_ROWS, MOST_FRONT_NAMES / solution.breakers().size());
    int count = Math.min(most, front.size());
    return IntStream.range(0, count)
        .mapToObj(at -> front.get(at * (front.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }

  Table front() {
    List<ChosenSet> shown = shownFront();
    int all = solution.front().size();
    return new Table(
        FRONT,
        "The best plan for every budget",
        "Each plan is the best from its investment up to the next plan's. No plan in that span"
            + " goes below the floor."
            + (shown.size() < all ? " %s of %s plans are shown.".formatted(shown.size(), all) : ""),
        Table.Use.DETAIL,
        List.of(
            money("investment", "Investment"),
            UNAVAILABILITY,
            number("floor", "Floor").ofChances(),
            text("breakers", "Breakers")),
        shown.stream()
            .map(
                pick ->
                    Table.Row.of(
                        "",
                        pick.cost(),
                        pick.unavailability(),
                        pick.floor(),
                        String.join(" | ", solution.names(pick.breakers()))))
            .toList());
  }

  private Table.Column money(String key, String label) {
    return Columns.money(key, label, solution.model().currency());
  }
}
