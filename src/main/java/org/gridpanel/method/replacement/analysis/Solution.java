package org.gridpanel.method.replacement.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.gridpanel.method.Panel;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.analysis.Treatment;
import org.gridpanel.method.replacement.model.Action;
import org.gridpanel.method.replacement.model.References;
import org.gridpanel.method.replacement.model.ReplacementModel;
import org.gridpanel.method.replacement.plan.Pick;
import org.gridpanel.method.replacement.plan.Planner;
import org.gridpanel.method.replacement.plan.Site;
import org.gridpanel.refusal.Problem;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.result.Standing;
import org.jspecify.annotations.Nullable;

/** A model without gaps, solved as far as its standings need. The rest is found when asked for. */
public final class Solution {
  static final Panel NO_PANEL = new Panel(List.of(), List.of());

  private final ReplacementModel model;
  private final Settings settings;
  private final Ageing ageing;
  private final Panel panel;
  private final Opinion opinion;
  private final List<Integer> years;
  private final List<Assessed> breakers;
  private final Supply supply;
  private final Planner planner;
  private final boolean plannable;
  private final @Nullable Pick best;
  private final List<Alternative> alternatives = new ArrayList<>();
  private final Map<Integer, List<Outcome>> outcomes = new HashMap<>();
  private final Runnable watcher;
  private double done;
  private @Nullable List<Pick> front;

  /** The progress takes the share done, and cancels by throwing. */
  public Solution(
      ReplacementModel model,
      Ageing ageing,
      Panel panel,
      Settings settings,
      DoubleConsumer progress) {
    this.model = model;
    this.settings = settings;
    this.ageing = ageing;
    this.watcher = () -> progress.accept(done);
    this.opinion = new Opinion(Questions.of(model, ageing), panel, settings.treatment());
    this.years = model.years();
    this.panel = panel;
    this.breakers = assess(opinion);
    refuseUnknownAgeing();
    this.supply = new Supply(model, breakers, watcher);
    List<Site> sites = supply.sites(firstYear(), settings.prices());
    this.plannable = sites.stream().anyMatch(site -> !site.candidates().isEmpty());
    this.planner =
        new Planner(
            sites,
            settings.steps(),
            share -> {
              done = share;
              watcher.run();
            });
    Double budget = model.terms().budget();
    this.best = budget == null || !plannable ? null : planner.bestWithin(budget);
    gatherAlternatives();
  }

  /** Without a panel. */
  public static Solution of(ReplacementModel model, Ageing ageing, Settings settings) {
    return new Solution(model, ageing, NO_PANEL, settings, share -> {});
  }

  private List<Assessed> assess(Opinion given) {
    return model.breakers().stream()
        .map(breaker -> new Assessed(breaker, model.terms(), ageing, given))
        .toList();
  }

  private void refuseUnknownAgeing() {
    List<Problem> problems =
        breakers.stream()
            .filter(each -> !years.stream().allMatch(each::known))
            .map(each -> ageing.of(each.breaker()).orElseThrow().obstacle())
            .distinct()
            .map(
                obstacle ->
                    new Problem(
                        "The model",
                        obstacle
                            + ". Ask the panel for its typical life, or give its Weibull scale and"
                            + " shape."))
            .toList();
    if (!problems.isEmpty()) {
      throw Refusal.invalid(problems);
    }
  }

  private void gatherAlternatives() {
    References references = new References(model);
    for (Action action : model.actions()) {
      alternatives.add(Alternative.of(action, references.replacedBy(action), breakers));
    }
    if (settings.withNothing() && alternatives.stream().noneMatch(a -> a.replaced().isEmpty())) {
      alternatives.add(0, own(Alternative.NOTHING, "Replace nothing", List.of()));
    }
    if (best != null) {
      alternatives.add(own(Alternative.BEST, "Best plan", best.breakers()));
    }
  }

  private Alternative own(String id, String name, List<Integer> replaced) {
    BitSet set = new BitSet();
    replaced.forEach(set::set);
    boolean taken = alternatives.stream().anyMatch(each -> each.name().equalsIgnoreCase(name));
    Action action = new Action(id, taken ? name + " (computed)" : name, List.of(), null, null);
    return Alternative.of(action, set, breakers);
  }

  List<Outcome> outcomes(int year) {
    watcher.run();
    double rate = model.terms().rate();
    return outcomes.computeIfAbsent(
        year,
        key ->
            alternatives.stream().map(a -> Outcome.of(a, year, breakers, supply, rate)).toList());
  }

  boolean affordable(Alternative alternative) {
    Double budget = model.terms().budget();
    return budget == null || alternative.investment().at(settings.prices()) <= budget * (1 + 1e-12);
  }

  /** The chosen measure; without a network there is only the present value. */
  Measure measure() {
    return supply.exists() ? settings.measure() : Measure.PRESENT_VALUE;
  }

  /** The alternatives within the budget, in the first year. */
  List<Outcome> ranked() {
    return outcomes(firstYear()).stream().filter(each -> affordable(each.alternative())).toList();
  }

  /** How the same alternatives rank if the answers are treated in another way. */
  List<Placing> placingsUnder(Treatment other) {
    return placingsUnder(panel, other);
  }

  /** The same for other answers. The best plan keeps its breakers, since it is what is approved. */
  public List<Placing> placingsUnder(Panel answers, Treatment other) {
    List<Assessed> assessed = assess(new Opinion(Questions.of(model, ageing), answers, other));
    Supply supplied = new Supply(model, assessed, watcher);
    double rate = model.terms().rate();
    return measure()
        .place(
            ranked().stream()
                .map(
                    each ->
                        Outcome.of(
                            each.alternative().repriced(assessed),
                            each.year(),
                            assessed,
                            supplied,
                            rate))
                .toList());
  }

  /** The best plan is named with its breakers, so that an approval says what it approves. */
  public List<Standing> standings() {
    List<Standing> standings = new ArrayList<>();
    for (Placing placing : measure().place(ranked())) {
      Subject subject = placing.subject();
      String flag = "";
      if (best != null && subject.id().equals(Alternative.BEST)) {
        String name = subject.name() + ": replace " + listed(best.breakers());
        subject = new Subject(subject.id(), name, "", subject.cost());
        flag = best.proved() ? "" : "Not proved best";
      }
      standings.add(subject.standing(placing.interval(), placing.rank(), flag));
    }
    return standings;
  }

  /** The names of some breakers in a sentence. */
  String listed(List<Integer> places) {
    return places.isEmpty() ? "nothing" : Sentences.list(names(places));
  }

  List<String> names(List<Integer> places) {
    return places.stream().map(at -> model.breakers().get(at).name()).toList();
  }

  /** Empty where no breaker in a block has a price. */
  List<Pick> front() {
    if (front == null) {
      front = plannable ? planner.front() : List.of();
    }
    return front;
  }

  Optional<Pick> best() {
    return Optional.ofNullable(best);
  }

  boolean inBestPlan(int breaker) {
    return best != null && Collections.binarySearch(best.breakers(), breaker) >= 0;
  }

  boolean plannable() {
    return plannable;
  }

  int firstYear() {
    return years.get(0);
  }

  List<Integer> years() {
    return years;
  }

  ReplacementModel model() {
    return model;
  }

  Settings settings() {
    return settings;
  }

  Ageing ageing() {
    return ageing;
  }

  Opinion opinion() {
    return opinion;
  }

  List<Assessed> breakers() {
    return breakers;
  }

  Supply supply() {
    return supply;
  }
}
