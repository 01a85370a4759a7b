package org.gridpanel.method.plan.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.Model;
import org.gridpanel.method.ModelComparison;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.plan.engine.JobRule;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.UnmetDemands;
import org.jspecify.annotations.Nullable;

/**
 * A capital plan's inputs.
 *
 * @param copy null until the study has been given assets
 * @param filter the parameters that chose them, which a refresh uses again
 * @param steers at most one for each asset
 * @param predecessor null unless the plan was rolled forward
 */
public record PlanModel(
    @Nullable RegisterCopy copy,
    Map<String, String> filter,
    PlanTerms terms,
    List<Steer> steers,
    List<PlanScenario> scenarios,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Predecessor predecessor)
    implements Serializable, ModelComparison.FurtherFigures {
  /** Every version of a model is stored whole, and compared with the one before. */
  public static final int MOST_ASSETS = 20_000;

  public static final PlanModel EMPTY =
      new PlanModel(
          null,
          Map.of(),
          new PlanTerms(2000, List.of(0.0), null, RiskBasis.USUAL_RATE),
          List.of(),
          List.of(),
          null);
  private static final int MOST_SCENARIOS = 5;

  public PlanModel {
    filter = filter == null ? Map.of() : ImmutableSortedMap.copyOf(filter);
    steers = steers == null ? List.of() : List.copyOf(steers);
    scenarios = scenarios == null ? List.of() : scenarios.stream().distinct().toList();
    if (scenarios.size() > MOST_SCENARIOS) {
      throw Refusal.invalid(
          "A plan has at most " + MOST_SCENARIOS + " scenarios. Remove one first.");
    }
    List<Asset> assets = copy == null ? List.of() : copy.assets();
    requireRoom(assets.size());
    Map<Integer, Asset> free = new HashMap<>(Maps.uniqueIndex(assets, Asset::id));
    for (Steer steer : steers) {
      Asset asset = free.remove(steer.asset());
      Integer year = steer.year();
      if (asset == null) {
        throw Refusal.invalid(
            "Asset " + steer.asset() + " is not in this plan, or is steered twice.");
      }
      if (year != null && (year < terms.firstYear() || year > terms.lastYear())) {
        throw Refusal.invalid(
            "%s is pinned to %d, outside the plan’s years. Move or undo that pin."
                .formatted(asset.tag(), year));
      }
    }
  }

  public static PlanModel of(RegisterCopy copy, Map<String, String> filter, PlanTerms terms) {
    return new PlanModel(copy, filter, terms, List.of(), PlanScenario.usual(terms), null);
  }

  public static PlanModel in(Model<?> model) {
    if (model.content() instanceof PlanModel plan) {
      return plan;
    }
    throw Refusal.notFound("This study is not a capital plan.");
  }

  public static void requireRoom(int assets) {
    if (assets > MOST_ASSETS) {
      throw Refusal.invalid(
          ("A plan holds at most %,d assets, not %,d. Narrow the list to a class or a"
                  + " health band, and give each part its own budget. Or export the list"
                  + " and the classes for “gridpanel analyze plan”, which takes them all.")
              .formatted(MOST_ASSETS, assets));
    }
  }

  /** The copy in the plan's first year, and at its rate. */
  public RegisterCopy fleet() {
    if (copy == null) {
      throw Refusal.conflict("This plan has no assets. A plan starts from a register.");
    }
    RiskBasis basis = copy.basis();
    return copy.with(
        new RiskBasis(terms.firstYear(), terms.rate(), basis.currency(), basis.classes()),
        copy.assets());
  }

  public String currency() {
    return copy == null ? "" : copy.basis().currency();
  }

  public Optional<Steer> steerOf(int asset) {
    return steers.stream().filter(each -> each.asset() == asset).findFirst();
  }

  public List<JobRule> rules() {
    return steers.stream().map(Steer::rule).toList();
  }

  /** Refuses demands that plainly cannot be met, without a solver. */
  public PlanModel feasible() {
    RegisterCopy fleet = fleet();
    Set<Integer> steered = steers.stream().map(Steer::asset).collect(Collectors.toSet());
    List<Asset> demanded =
        fleet.assets().stream()
            .filter(asset -> asset.mustBy() != null || steered.contains(asset.id()))
            .toList();
    List<Problem> unmet =
        new UnmetDemands(new PlanProblem(fleet.basis(), demanded, terms.limits(), rules()))
            .evident();
    if (!unmet.isEmpty()) {
      throw UnmetDemands.refusal(unmet);
    }
    return this;
  }

  public PlanModel with(PlanTerms other) {
    return new PlanModel(copy, filter, other, steers, scenarios, predecessor);
  }

  /** In place of any earlier word on that asset. */
  public PlanModel with(Steer steer) {
    List<Steer> all = new ArrayList<>(released(steer.asset()).steers);
    all.add(steer);
    return new PlanModel(copy, filter, terms, all, scenarios, predecessor);
  }

  public PlanModel released(int asset) {
    return new PlanModel(
        copy,
        filter,
        terms,
        steers.stream().filter(each -> each.asset() != asset).toList(),
        scenarios,
        predecessor);
  }

  public PlanModel comparing(List<PlanScenario> others) {
    return new PlanModel(copy, filter, terms, steers, others, predecessor);
  }

  /** An asset that has left the copy takes its pin or ban with it. */
  public PlanModel refreshed(RegisterCopy fresh) {
    RegisterCopy next = copy == null ? fresh : fresh.replacing(copy);
    if (copy != null && next.assets().equals(copy.assets()) && next.basis().equals(copy.basis())) {
      return this;
    }
    Set<Integer> ids = next.assets().stream().map(Asset::id).collect(Collectors.toSet());
    return new PlanModel(
        next,
        filter,
        terms,
        steers.stream().filter(each -> ids.contains(each.asset())).toList(),
        scenarios,
        predecessor);
  }

  @Override
  public List<ModelComparison.Entry> furtherFigures() {
    List<ModelComparison.Entry> entries = new ArrayList<>(termsInWords());
    if (copy != null) {
      entries.add(
          new ModelComparison.Entry(
              "copy", "The copy of the register", "entry " + copy.sequence()));
      Map<Integer, Steer> steered = Maps.uniqueIndex(steers, Steer::asset);
      for (Asset asset : copy.assets()) {
        Steer steer = steered.get(asset.id());
        entries.add(
            new ModelComparison.Entry(
                "steer/" + asset.id(),
                "The job of " + asset.tag(),
                steer == null ? "Left to the plan" : steer.inWords()));
      }
    }
    entries.add(
        new ModelComparison.Entry(
            "scenarios",
            "Scenarios",
            scenarios.stream().map(PlanScenario::label).collect(Collectors.joining("; "))));
    return entries;
  }

  public List<ModelComparison.Entry> termsInWords() {
    List<ModelComparison.Entry> entries = new ArrayList<>();
    entries.add(
        new ModelComparison.Entry("years", "Years", terms.firstYear() + " to " + terms.lastYear()));
    for (int at = 0; at < terms.budgets().size(); at++) {
      String label = "Budget for " + (terms.firstYear() + at);
      entries.add(
          new ModelComparison.Entry(
              label, label, new Money(terms.budgets().get(at), currency()).exact()));
    }
    entries.add(
        new ModelComparison.Entry(
            "jobs", "Most jobs in a year", Objects.toString(terms.mostJobs(), "No limit")));
    entries.add(
        new ModelComparison.Entry("rate", "Discount rate", PlanTerms.percent(terms.rate()) + " %"));
    return entries;
  }
}
