package org.gridpanel.panel.approval;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.ranking.CutLine;
import org.gridpanel.core.ranking.Funding;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.analysis.Sentences;

/**
 * Where a plan's cut line parts a ranking.
 *
 * @param zones by standing; empty where there is no line yet, or a budget lacks costs
 * @param order the standings' positions, those above the line first
 * @param basis how the line was drawn, in words
 */
record CutSplit(List<Zone> zones, List<Integer> order, int above, String basis) {
  /** Says whose ranges "surely" covers. */
  static final String WITHIN =
      "“Surely” means within the result's ranges, which pool the experts' own where a panel"
          + " gave them.";

  private static final String BY_RANK =
      "Cost played no part in the order: the budget is spent from rank 1 down.";

  /** The costs are those that are known. */
  static CutSplit of(Result result, Decision plan, List<Double> costs) {
    List<Standing> standings = result.standings();
    List<Integer> byRank = IntStream.range(0, standings.size()).boxed().toList();
    List<Interval> ranges = standings.stream().map(Standing::range).toList();
    int actions = (int) plan.items().stream().filter(item -> !item.action().isEmpty()).count();
    Double budget = plan.budget();
    if (ranges.isEmpty()
        || (budget == null ? plan.count() == null && actions == 0 : costs.size() < ranges.size())) {
      return new CutSplit(List.of(), byRank, 0, "");
    }
    String within =
        ranges.stream().allMatch(range -> Figures.same(range.lower(), range.upper()))
            ? " No item has a range, so the zones take the figures to be exact."
            : " " + WITHIN;
    if (budget == null) {
      int room = plan.count() == null ? actions : plan.count();
      List<Zone> zones = CutLine.byCount(ranges, result.highFirst(), room);
      return new CutSplit(zones, byRank, Math.min(room, ranges.size()), within.strip());
    }
    if (standings.stream().allMatch(standing -> standing.amount() != null)) {
      return bestSet(standings, costs, budget, within, result.currencyCode());
    }
    List<Zone> zones = CutLine.byBudget(ranges, result.highFirst(), costs, budget);
    return new CutSplit(zones, byRank, affordable(costs, budget), BY_RANK + within);
  }

  private static CutSplit bestSet(
      List<Standing> standings, List<Double> costs, double budget, String remark, String currency) {
    List<Integer> all = IntStream.range(0, standings.size()).boxed().toList();
    List<Funding.Item> items =
        all.stream()
            .map(
                k ->
                    new Funding.Item(
                        Objects.requireNonNull(standings.get(k).amount()),
                        standings.get(k).range(),
                        costs.get(k)))
            .toList();
    Funding funding = new Funding(items, budget);
    List<Integer> funded = all.stream().filter(funding::funds).toList();
    double worth = funded.stream().mapToDouble(k -> items.get(k).amount()).sum();
    int inOrder = affordable(costs, budget);
    double worthInOrder = items.stream().limit(inOrder).mapToDouble(Funding.Item::amount).sum();
    String basis =
        ("The scores add up, so the budget goes to the best set%s:"
                + " %s with a total score of %s, for %s.")
            .formatted(
                funding.proved() ? "" : " that a limited search found",
                funded.size() == 1 ? "1 item" : funded.size() + " items",
                Display.EN.number(worth),
                CellFormat.amount(funded.stream().mapToDouble(costs::get).sum(), currency));
    int last = funded.isEmpty() ? 0 : funded.get(funded.size() - 1);
    List<String> passed =
        all.stream()
            .limit(last)
            .filter(k -> !funding.funds(k))
            .map(k -> standings.get(k).name())
            .toList();
    if (!passed.isEmpty()) {
      basis += " It passes over " + Sentences.list(passed) + " for cheaper items further down.";
    }
    if (worth > worthInOrder && !Figures.same(worth, worthInOrder)) {
      basis +=
          " Spending from rank 1 down would fund %s, with a total of %s."
              .formatted(inOrder, Display.EN.number(worthInOrder));
    }
    return new CutSplit(
        all.stream().map(funding::zone).toList(),
        Stream.concat(funded.stream(), all.stream().filter(k -> !funding.funds(k))).toList(),
        funded.size(),
        basis + remark);
  }

  private static int affordable(List<Double> costs, double budget) {
    double total = 0;
    for (int i = 0; i < costs.size(); i++) {
      total += costs.get(i);
      if (total > budget * (1 + 1e-12)) {
        return i;
      }
    }
    return costs.size();
  }
}
