package org.gridpanel.method.replacement.result;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Triangle;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Notation;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.RankComparison;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.replacement.engine.ActionOutcome;
import org.gridpanel.method.replacement.engine.Ageing;
import org.gridpanel.method.replacement.engine.AssessedBreaker;
import org.gridpanel.method.replacement.engine.ModelWarnings;
import org.gridpanel.method.replacement.engine.PooledOpinion;
import org.gridpanel.method.replacement.engine.RankingMeasure;
import org.gridpanel.method.replacement.engine.ReplacementQuestions.Topic;
import org.gridpanel.method.replacement.engine.ReplacementSolution;
import org.gridpanel.method.replacement.model.ReplacementTerms;
import org.gridpanel.method.replacement.search.ChosenSet;

/** A solution's warnings and notes. */
record ReplacementWording(ReplacementSolution solution) {
  private static final int ENOUGH_ANSWERS = 3;

  private static String leaders(List<Placing> placings) {
    return Sentences.list(
        placings.stream()
            .filter(placing -> placing.rank() == 1)
            .map(placing -> "“" + placing.subject().name() + "”")
            .toList());
  }

  private ActionOutcome ofBestPlan() {
    List<ActionOutcome> outcomes = solution.outcomes(solution.firstYear());
    return outcomes.get(outcomes.size() - 1);
  }

  private String amount(double value) {
    return Display.EN.money(value, solution.model().currency());
  }

  private Optional<ChosenSet> replacingPlan() {
    return solution.best().filter(best -> !best.breakers().isEmpty());
  }

  String newBreaker() {
    double q = solution.model().terms().newQ();
    return q == 0 ? "never fails" : "has a failure probability of " + Display.EN.chance(q);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(ModelWarnings.of(solution.model(), solution.ageing()));
    warnings.addAll(disagreements());
    solution.best().ifPresent(best -> warnings.addAll(aboutPlan(best)));
    if (solution.model().terms().budget() != null && !solution.plannable()) {
      warnings.add("There is no best plan: that needs a station, and breakers in it with prices.");
    }
    BreakerTables tables = new BreakerTables(solution);
    name(warnings, each -> !tables.reached(each).isEmpty(), "Due for overhaul: %s.");
    name(
        warnings,
        each -> solution.years().stream().anyMatch(year -> each.failureCost(year).isEmpty()),
        "No cost of a failure is known for %s, so it counts as 0.");
    if (solution.plannable() || lacksInvestment()) {
      name(
          warnings,
          each ->
              each.price().isEmpty() && (!each.breaker().block().isEmpty() || lacksInvestment()),
          "No price is known for %s. The search for plans leaves them, and sums of prices count"
              + " them as 0.");
    }
    warnings.addAll(aboutPanel());
    warnings.addAll(solution.ageing().cautions());
    return warnings;
  }

  private boolean lacksInvestment() {
    return solution.model().actions().stream()
        .anyMatch(action -> action.investment() == null && !action.replaces().isEmpty());
  }

  private List<String> aboutPlan(ChosenSet best) {
    List<String> warnings = new ArrayList<>();
    if (!best.proved()) {
      warnings.add(
          ("The search stopped early. A better plan may exist, but none within"
                  + " the budget has an unavailability below %s, which is %s lower.")
              .formatted(
                  Display.EN.chance(best.floor()),
                  Display.EN.share(1 - best.floor() / best.unavailability())));
    }
    double most = ofBestPlan().alternative().investment().upper();
    if (most > requireNonNull(solution.model().terms().budget()) * (1 + 1e-12)) {
      warnings.add(
          "At the upper ends of its prices the best plan costs %s, which is over the budget."
              .formatted(amount(most)));
    }
    if (solution.model().actions().stream().anyMatch(action -> action.maintenance() != null)
        && solution.model().breakers().stream().allMatch(b -> b.costs().maintenance() == null)) {
      warnings.add(
          "The actions have maintenance costs but the breakers have none, so the best plan's"
              + " cost leaves maintenance out, and so does that of replacing nothing.");
    }
    return warnings;
  }

  /** Says that the front is not proved; else empty. */
  List<String> aboutFront() {
    double gap =
        solution.front().stream()
            .filter(pick -> !pick.proved())
            .mapToDouble(pick -> 1 - pick.floor() / pick.unavailability())
            .max()
            .orElse(0);
    return gap == 0
        ? List.of()
        : List.of(
            ("The search over all budgets stopped early. At some budgets"
                    + " a plan may be up to %s better than the front shows.")
                .formatted(Display.EN.share(gap)));
  }

  private static String span(Triangle figure) {
    return Display.EN.range(figure.lower(), figure.upper());
  }

  private List<String> aboutPanel() {
    PooledOpinion opinion = solution.opinion();
    List<String> warnings = new ArrayList<>();
    for (Ageing.Source source : solution.ageing().unsettled()) {
      warnings.add(
          source.obstacle()
              + opinion
                  .on(Topic.LIFE, source.id())
                  .map(
                      life ->
                          ". It ages by the panel's typical life of %s years, with a shape of %s."
                              .formatted(span(life), Display.EN.number(source.shape())))
                  .orElse(". A round asks the panel for its typical life."));
    }
    if (opinion.given()) {
      warnings.addAll(Sentences.thinPanel(opinion.ratings(), List.of()));
      ToDoubleFunction<AssessedBreaker> answers =
          b -> opinion.answers(Topic.CONDITION, b.breaker().id());
      name(
          warnings,
          each -> answers.applyAsDouble(each) == 0 && !opinion.spares(each.breaker().id()),
          "Nobody judged the condition of %s, so the probability is not adjusted.");
      name(
          warnings,
          each -> answers.applyAsDouble(each) > 0 && answers.applyAsDouble(each) < ENOUGH_ANSWERS,
          "Fewer than three experts judged the condition of %s.");
    }
    return warnings;
  }

  private void name(List<String> sentences, Predicate<AssessedBreaker> which, String sentence) {
    List<String> names =
        solution.breakers().stream().filter(which).map(each -> each.breaker().name()).toList();
    if (!names.isEmpty()) {
      sentences.add(sentence.replace("%s", Sentences.list(names)));
    }
  }

  /** A sentence for each run of years in which the measures disagree in the same way. */
  private List<String> disagreements() {
    Map<String, List<String>> yearsByVerdict = new LinkedHashMap<>();
    for (int year : solution.years()) {
      List<ActionOutcome> outcomes =
          solution.outcomes(year).stream()
              .filter(o -> solution.affordable(o.alternative()))
              .toList();
      yearsByVerdict.computeIfAbsent(verdict(outcomes), key -> new ArrayList<>()).add("" + year);
    }
    yearsByVerdict.remove("");
    List<String> sentences = new ArrayList<>();
    yearsByVerdict.forEach(
        (verdict, years) -> {
          String when = (years.size() == 1 ? "year " : "years ") + Sentences.list(years);
          boolean always = years.size() > 1 && years.size() == solution.years().size();
          sentences.add(
              "The rankings disagree in %s: %s.".formatted(always ? "every year" : when, verdict));
        });
    return sentences;
  }

  private static String verdict(List<ActionOutcome> outcomes) {
    List<Map<Integer, Integer>> rankings = new ArrayList<>();
    Map<String, List<String>> leads = new LinkedHashMap<>();
    for (RankingMeasure measure : RankingMeasure.values()) {
      List<Placing> placings = measure.place(outcomes);
      if (!placings.isEmpty()) {
        rankings.add(placings.stream().collect(Collectors.toMap(Placing::index, Placing::rank)));

        leads
            .computeIfAbsent(leaders(placings), key -> new ArrayList<>())
            .add(measure.inSentence());
      }
    }
    if (rankings.stream().allMatch(one -> rankings.stream().allMatch(other -> agree(one, other)))) {
      return "";
    }
    boolean oneLeader =
        IntStream.range(0, outcomes.size())
            .anyMatch(at -> rankings.stream().allMatch(ranks -> ranks.getOrDefault(at, 0) == 1));
    return oneLeader
        ? "they share a leader, but differ further down"
        : leads.entrySet().stream()
            .map(lead -> lead.getKey() + " by " + String.join(" and by ", lead.getValue()))
            .collect(Collectors.joining(", and to ", "the lead goes to ", ""));
  }

  /** Whether no two alternatives stand in opposite orders. */
  private static boolean agree(Map<Integer, Integer> one, Map<Integer, Integer> other) {
    List<Integer> shared = one.keySet().stream().filter(other::containsKey).toList();
    return shared.stream()
        .allMatch(
            a ->
                shared.stream()
                    .allMatch(
                        b ->
                            one.getOrDefault(a, 0) >= one.getOrDefault(b, 0)
                                || other.getOrDefault(a, 0) <= other.getOrDefault(b, 0)));
  }

  /** The rules that a reader of the report cannot see otherwise. */
  private String aboutProbabilities() {
    ReplacementTerms terms = solution.model().terms();
    String ofNew =
        "That a new breaker %s is an assumption, %s. It is not from your fleet or your panel."
            .formatted(
                newBreaker(),
                terms.newQ().equals(ReplacementTerms.STANDARD.newQ())
                    ? "taken from Stevanović and Janjić (2019)"
                    : "made in the model's settings");
    if (!new BreakerTables(solution).anyAged()) {
      return ofNew;
    }
    return terms.cumulative()
        ? "An age gives the share of its class that has failed by then. " + ofNew
        : "An age gives the chance that a sound breaker fails within a year. " + ofNew;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    replacingPlan()
        .ifPresent(
            best ->
                notes.add(
                    "The best plan replaces %s, and lowers the unavailability %s."
                        .formatted(
                            solution.listed(best.breakers()),
                            fall(solution.asItIs(), best.unavailability()))));
    notes.add(
        "A breaker's failure probability is its chance of being out of tolerance, not the share"
            + " of time that it is out of service. So the unavailability serves to compare plans,"
            + " and is no forecast of hours without supply.");
    notes.add(
        "Each cost prices a single year, that of the action, at a discount rate of "
            + Display.EN.full(100 * solution.model().terms().rate())
            + "%. It is no life-cycle total: never add the years up.");
    notes.add(aboutProbabilities());
    if (!solution.supply().exists()) {
      notes.add("Without a station's network, unavailability and its reduction are undefined.");
    }
    if (solution.supply().wirings().size() > 1) {
      notes.add("The unavailability is the stations' mean, weighted by the customers they serve.");
    }
    if (solution.best().filter(ChosenSet::proved).isPresent()) {
      notes.add(
          "The best plan is proved: no other set of breakers within the budget has a lower"
              + " unavailability in year %s, at the middle of each probability's range."
                  .formatted(solution.firstYear()));
    }
    if (solution.settings().withNothing()) {
      notes.add("The ranked rows are alternatives. Decide on one of them.");
    }
    if (solution.opinion().given()) {
      notes.addAll(solution.settings().treatment().notes());
      notes.add(RankComparison.CHANCES_NOTE);
    }
    return notes;
  }

  /** "from 32% to 15%", in one style. */
  static String fall(double before, double after) {
    Notation style = Display.EN.chances(before, after);
    if (style.of(before).equals(style.of(after))) {
      return "by " + Display.EN.share(1 - after / before) + " of its " + style.of(before);
    }
    return "from " + style.of(before) + " to " + style.of(after);
  }
}
