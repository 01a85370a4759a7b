package org.gridpanel.panel.approval;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Alternatives;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.io.chart.ChartCut;
import org.gridpanel.method.analysis.Sentences;
import org.jspecify.annotations.Nullable;

/**
 * A plan laid over its ranking. Acting on an item that is surely out, or leaving one that is surely
 * in, goes against the ranking and needs a reason; borderline items are the coordinator's call.
 * Without a cut line, the number of actions stands in for it. Alternatives have no cut line: see
 * {@link AlternativeChoice}.
 *
 * @param version rises with each saved change of the plan
 * @param lines in the order of ranks; but where a budget funds the best set, that set comes first
 * @param above how many of the first lines lie above the cut
 * @param spent the known costs of the items with an action
 * @param obstacles what must be mended before submitting
 * @param choice whether the lines are alternatives, of which one gets an action
 * @param basis how the line was drawn and what its zones cover, in words; empty without a line
 * @param currency of its amounts: the result's, or else the plan's, or empty
 */
public record RankedDecision(
    int version,
    Decision plan,
    List<Line> lines,
    int above,
    double spent,
    List<Problem> obstacles,
    boolean choice,
    String basis,
    String currency)
    implements Serializable {

  /**
   * One ranked item.
   *
   * @param zone null where there is no cut line yet, or a budget lacks costs
   * @param beatenBy the name of an alternative that is surely better; else empty
   */
  public record Line(
      Standing standing,
      Decision.Item item,
      @Nullable Double cost,
      @Nullable Zone zone,
      boolean againstRanking,
      String beatenBy)
      implements Serializable {
    public boolean acted() {
      return !item.action().isEmpty();
    }

    /** Whether a reader of the decision needs this line: it was decided on, or could have been. */
    public boolean notable() {
      return acted() || !item.reason().isEmpty() || (zone != null && zone != Zone.OUT);
    }
  }

  public static RankedDecision of(Result result, Decision plan, int version) {
    String currency = Currencies.common(result.currencyCode(), plan.currency());
    List<Standing> standings = result.standings();
    List<Decision.Item> items = inOrder(plan, standings);
    List<@Nullable Double> costs = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      costs.add(items.get(i).cost() != null ? items.get(i).cost() : standings.get(i).cost());
    }
    Alternatives alternatives = result.alternatives();
    if (alternatives != null) {
      AlternativeChoice choice = AlternativeChoice.of(standings, alternatives, items, costs);
      return new RankedDecision(
          version,
          plan,
          choice.lines(),
          1,
          spent(choice.lines()),
          choice.obstacles(),
          true,
          alternatives.proofs().isEmpty() ? "" : CutSplit.WITHIN,
          currency);
    }
    List<Double> known =
        costs.stream()
            .filter(Objects::nonNull)
            .mapToDouble(Objects::requireNonNull)
            .boxed()
            .toList();
    CutSplit cut = CutSplit.of(result.in(currency), plan, known);
    List<Line> lines = new ArrayList<>();
    for (int i : cut.order()) {
      Zone zone = cut.zones().isEmpty() ? null : cut.zones().get(i);
      boolean against = zone == (items.get(i).action().isEmpty() ? Zone.IN : Zone.OUT);
      lines.add(new Line(standings.get(i), items.get(i), costs.get(i), zone, against, ""));
    }
    return new RankedDecision(
        version,
        plan,
        lines,
        cut.above(),
        spent(lines),
        obstacles(plan, lines),
        false,
        cut.basis(),
        currency);
  }

  private static double spent(List<Line> lines) {
    return lines.stream()
        .filter(Line::acted)
        .mapToDouble(line -> Objects.requireNonNullElse(line.cost(), 0.0))
        .sum();
  }

  Set<String> ids() {
    return lines.stream().map(line -> line.standing().subjectId()).collect(Collectors.toSet());
  }

  /** The lines that a reader needs. Of alternatives that is all, to show what was passed over. */
  public List<Line> notableLines() {
    return choice ? lines : lines.stream().filter(Line::notable).toList();
  }

  /** The cut line for a chart; null where the lines have no zones. */
  public @Nullable ChartCut cut() {
    Map<String, Zone> zones = new HashMap<>();
    for (Line line : lines) {
      if (line.zone() != null) {
        zones.put(line.standing().subjectId(), line.zone());
      }
    }
    List<String> order = lines.stream().map(line -> line.standing().subjectId()).toList();
    return zones.isEmpty() ? null : new ChartCut(above, zones, choice, order, basis);
  }

  /** As people read it. */
  public String amount(double value) {
    return CellFormat.amount(value, currency);
  }

  /** How many items get an action, and whether that keeps to the cut line. */
  public String cutInWords() {
    if (lines.isEmpty()) {
      return "Adopt the result as it stands.";
    }
    return choice ? new AlternativeChoice(lines).inWords() : roomInWords() + swapsInWords();
  }

  /** Whether an item below the line has an action while one above it has none. */
  boolean swaps() {
    return taken().findAny().isPresent() && passedOver().findAny().isPresent();
  }

  private Stream<Line> taken() {
    return lines.stream().skip(above).filter(Line::acted);
  }

  private Stream<Line> passedOver() {
    return lines.stream().limit(above).filter(line -> !line.acted());
  }

  private String swapsInWords() {
    return swaps()
        ? " It takes %s in place of %s, which the ranking favours."
            .formatted(names(taken()), names(passedOver()))
        : "";
  }

  private static String names(Stream<Line> some) {
    return Sentences.few(some.map(line -> line.standing().name()).toList(), " and ");
  }

  private String roomInWords() {
    long actions = lines.stream().filter(Line::acted).count();
    String items = lines.size() + (lines.size() == 1 ? " item" : " items");
    String acting =
        actions == 0 ? "No action on any of " + items : "Act on " + actions + " of " + items;
    if (plan.budget() != null) {
      boolean over = spent > plan.budget() * (1 + 1e-12);
      // Rounded, a cost that is just over the budget would read the same as it.
      boolean alike = over && amount(spent).equals(amount(plan.budget())) && !currency.isEmpty();
      String sum =
          alike ? new Money(Math.round(spent * 100) / 100.0, currency).exact() : amount(spent);
      String cost = actions == 0 ? "" : ", at a cost of " + sum;
      return "%s%s. %s %s."
          .formatted(
              acting,
              cost,
              over ? "That is over the budget of" : "The budget is",
              alike ? new Money(plan.budget(), currency).exact() : amount(plan.budget()));
    }
    if (plan.count() != null) {
      return "%s. There is room for %s%s."
          .formatted(acting, actions > plan.count() ? "only " : "", plan.count());
    }
    return acting + ". No cut line is set.";
  }

  private static List<Decision.Item> inOrder(Decision plan, List<Standing> standings) {
    Map<String, Decision.Item> given =
        plan.items().stream()
            .collect(Collectors.toMap(Decision.Item::subjectId, Function.identity()));
    List<Decision.Item> items = new ArrayList<>();
    for (Standing standing : standings) {
      Decision.Item item = given.remove(standing.subjectId());
      items.add(item == null ? Decision.Item.none(standing.subjectId()) : item);
    }
    if (!given.isEmpty()) {
      throw Refusal.invalid(
          "The result ranks no item with the id " + Collections.min(given.keySet()) + ".");
    }
    return items;
  }

  private static List<Problem> obstacles(Decision plan, List<Line> lines) {
    List<Problem> obstacles = new ArrayList<>();
    for (Line line : lines) {
      String name = line.standing().name();
      if (plan.budget() != null && line.cost() == null) {
        obstacles.add(new Problem(name, "A budget needs a cost for every item."));
      } else if (line.againstRanking() && line.item().reason().isEmpty()) {
        obstacles.add(
            new Problem(
                name,
                line.acted()
                    ? "It is surely below the cut line, so its action needs a reason."
                    : "It is surely above the cut line, so give it an action or a reason."));
      }
    }
    return obstacles;
  }
}
