package org.gridpanel.method.replacement.result;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Opening.Firmness;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Figures;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.replacement.engine.ActionOutcome;
import org.gridpanel.method.replacement.engine.Alternative;
import org.gridpanel.method.replacement.engine.RankingMeasure;
import org.gridpanel.method.replacement.engine.ReplacementSolution;
import org.gridpanel.method.replacement.search.ChosenSet;

/** What to replace, for how much, and how sure that is. */
record ReplacementOpening(ReplacementSolution solution) {
  private static final int LONGEST_NAMES = 40;

  Opening opening() {
    List<ActionOutcome> ranked = solution.ranked();
    List<Placing> placings = solution.measure().place(ranked);
    if (placings.isEmpty()) {
      return new Opening(
              "No action within the budget has a " + solution.measure().inSentence() + " to rank.",
              "",
              Firmness.UNKNOWN,
              "",
              "Try another budget, or rank by another measure.")
          .showing("front", ActionTables.OVERVIEW, "action", "replaced", "investment", "note");
    }
    // The best plan may tie with an action of the user's that does the same.
    Placing first =
        placings.stream()
            .filter(each -> each.rank() == 1 && each.subject().id().equals(Alternative.BEST))
            .findFirst()
            .orElse(placings.get(0));
    ActionOutcome leader = ranked.get(first.index());
    List<ActionOutcome> others =
        placings.stream()
            .map(each -> ranked.get(each.index()))
            .filter(each -> !each.alternative().id().equals(leader.alternative().id()))
            .filter(
                each ->
                    !isPlan(leader)
                        || !each.alternative().replaced().equals(leader.alternative().replaced()))
            .toList();
    Firmness firmness = firmness(leader, others);
    Opening opening =
        new Opening(
            action(leader, placings),
            cost(leader),
            firmness,
            reason(leader, others, firmness),
            change(leader));
    String chart = solution.plannable() ? "front" : "ranking";
    return isPlan(leader) && !leader.alternative().replaced().isEmpty()
        ? opening.showing(chart, ReplacementFindings.PLAN, "breaker", "station", "q", "price")
        : opening.showing(
            chart, ActionTables.OVERVIEW, "action", "investment", solution.measure().key(), "note");
  }

  private String action(ActionOutcome leader, List<Placing> placings) {
    if (isPlan(leader)) {
      ChosenSet best = solution.best().orElseThrow();
      return best.breakers().isEmpty()
          ? "Replace nothing: no replacement %swithin the budget lowers the unavailability."
              .formatted(best.proved() ? "" : "that was found ")
          : "Replace %s.".formatted(briefly(best));
    }
    return "Choose %s."
        .formatted(
            Sentences.either(
                placings.stream()
                    .filter(each -> each.rank() == 1)
                    .map(each -> "“" + each.subject().name() + "”")
                    .toList()));
  }

  private String cost(ActionOutcome leader) {
    Triangle price = leader.alternative().investment();
    Double budget = solution.model().terms().budget();
    String of = budget == null ? "" : ", of a budget of " + amount(budget);
    if (price.upper() == 0) {
      return leader.alternative().replaced().isEmpty()
          ? "Nothing is invested" + of + "." + effect(leader)
          : "No price is given for it." + effect(leader);
    }
    return "It takes an investment of %s%s.%s"
        .formatted(
            Display.EN.moneyRange(price.lower(), price.upper(), solution.model().currency()),
            of,
            effect(leader));
  }

  private String effect(ActionOutcome leader) {
    Triangle after = leader.unavailability();
    if (after == null || after.mode() >= solution.asItIs()) {
      return "";
    }
    return " That lowers the unavailability %s."
        .formatted(ReplacementWording.fall(solution.asItIs(), after.mode()));
  }

  private Firmness firmness(ActionOutcome leader, List<ActionOutcome> others) {
    if (others.isEmpty()
        || Stream.concat(Stream.of(leader), others.stream())
            .allMatch(each -> Figures.same(figure(each).lower(), figure(each).upper()))) {
      return Firmness.UNKNOWN;
    }
    if (!catchingUp(leader, others).isEmpty()) {
      return Firmness.OPEN;
    }
    boolean proved = !isPlan(leader) || solution.best().orElseThrow().proved();
    return proved && overlapping(leader, others).isEmpty() ? Firmness.FIRM : Firmness.FAIRLY_FIRM;
  }

  private String reason(ActionOutcome leader, List<ActionOutcome> others, Firmness firmness) {
    boolean searched = isPlan(leader) && solution.measure() == RankingMeasure.UNAVAILABILITY;
    String lead =
        searched
            ? (solution.best().orElseThrow().proved()
                ? "At the middle of each range, no plan within the budget does better."
                : "It is the best plan found before the search stopped.")
            : "It comes first by %s in year %s."
                .formatted(solution.measure().inSentence(), solution.firstYear());
    if (others.isEmpty()) {
      return lead + (searched ? "" : " There is nothing to compare it with.");
    }
    if (firmness == Firmness.UNKNOWN) {
      return lead.replace("At the middle of each range", "On these figures")
          + " No figure has a range, so nothing shows how sure that is.";
    }
    if (firmness == Firmness.OPEN) {
      return lead
          + " Within the ranges, %s can do as well or better."
              .formatted(Sentences.either(catchingUp(leader, others)));
    }
    List<String> near = overlapping(leader, others);
    return lead
        + (near.isEmpty()
            ? " No listed alternative’s range reaches its own."
            : (" It leads the listed alternatives at both ends of"
                    + " the ranges too, but its range overlaps with %s.")
                .formatted(Sentences.list(near)));
  }

  private String change(ActionOutcome leader) {
    List<String> sentences = new ArrayList<>();
    solution
        .best()
        .filter(best -> !best.breakers().isEmpty())
        .ifPresent(
            best -> {
              if (!isPlan(leader)) {
                sentences.add(
                    "For the lowest unavailability, replace %s, for %s."
                        .formatted(briefly(best), amount(best.cost())));
              }
              // Rounded down, so that nearly all of the gain does not read as all of it.
              solution
                  .cheaper()
                  .ifPresent(
                      plan ->
                          sentences.add(
                              "A cheaper plan buys %s of the gain for %s."
                                  .formatted(
                                      Display.EN.share(
                                          Math.min(
                                                  99,
                                                  Math.floor(
                                                      100
                                                          * solution.gain(plan)
                                                          / solution.gain(best)))
                                              / 100),
                                      amount(plan.cost()))));
              sentences.add(
                  "This assumes that a new breaker %s."
                      .formatted(new ReplacementWording(solution).newBreaker()));
            });
    if (solution.plannable() && solution.model().terms().budget() == null) {
      sentences.add("Set a budget to get the best plan for it.");
    }
    return String.join(" ", sentences);
  }

  /**
   * Those that do as well as the leader with every figure at its low end, its middle or its high
   * end.
   */
  private List<String> catchingUp(ActionOutcome leader, List<ActionOutcome> others) {
    return names(
        others,
        other ->
            Stream.of(Triangle.Vertex.values())
                .anyMatch(at -> !beats(figure(leader).at(at), figure(other).at(at))));
  }

  private List<String> overlapping(ActionOutcome leader, List<ActionOutcome> others) {
    return names(
        others,
        other ->
            figure(other).lower() <= figure(leader).upper()
                && figure(leader).lower() <= figure(other).upper());
  }

  private boolean beats(double one, double other) {
    return solution.measure().highFirst() ? one > other : one < other;
  }

  private Triangle figure(ActionOutcome outcome) {
    return requireNonNull(solution.measure().of(outcome));
  }

  /** The plan's table names them all. */
  private String briefly(ChosenSet plan) {
    String names = solution.listed(plan.breakers());
    int count = plan.breakers().size();
    return count == 1 || names.length() <= LONGEST_NAMES ? names : count + " breakers";
  }

  private String amount(double value) {
    return Display.EN.money(value, solution.model().currency());
  }

  private static boolean isPlan(ActionOutcome outcome) {
    return outcome.alternative().id().equals(Alternative.BEST);
  }

  private static List<String> names(List<ActionOutcome> outcomes, Predicate<ActionOutcome> which) {
    return outcomes.stream()
        .filter(which)
        .map(each -> "“" + each.alternative().name() + "”")
        .toList();
  }
}
