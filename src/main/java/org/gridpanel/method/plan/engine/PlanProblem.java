package org.gridpanel.method.plan.engine;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is chosen from: at most one job for each asset in service, within each year's limits.
 * It starts in the basis's year. A job that is dearer than its year's budget is no option, which
 * tightens the bound.
 */
public final class PlanProblem {
  private final RiskBasis basis;
  private final FleetSavings savings;
  private final List<JobRule> rules;
  private final ListMultimap<Integer, JobRule> rulesByAsset;
  private final OptionTable table;

  /** The assets need distinct ids. A rule on one that is retired or not here has no effect. */
  public PlanProblem(RiskBasis basis, List<Asset> assets, PlanLimits limits, List<JobRule> rules) {
    this(basis, new FleetSavings(basis, assets, limits.years()), limits, rules);
  }

  private PlanProblem(
      RiskBasis basis, FleetSavings savings, PlanLimits limits, List<JobRule> rules) {
    this.basis = basis;
    this.savings = savings;
    this.rules = List.copyOf(rules);
    this.rulesByAsset = Multimaps.index(rules, JobRule::asset);
    int width = 2 * savings.years;
    double[] middle = new double[savings.low.length];
    boolean[] demanded = new boolean[savings.assets.size()];
    for (int place = 0; place < demanded.length; place++) {
      demanded[place] = deadline(savings.assets.get(place)) != null || isPinned(place);
      for (int option = 0; option < width; option++) {
        boolean open =
            (demanded[place] || savings.isScored(place))
                && permits(place, option)
                && fits(place, option, limits);
        middle[width * place + option] =
            open ? savings.middle(place, option) : Double.NEGATIVE_INFINITY;
      }
    }
    this.table = new OptionTable(limits, savings.prices, middle, demanded);
  }

  /** The savings are worked out again only if the number of years changes. */
  public PlanProblem with(PlanLimits limits) {
    return limits.years() == years()
        ? new PlanProblem(basis, savings, limits, rules)
        : new PlanProblem(basis, assets(), limits, rules);
  }

  public PlanProblem with(List<JobRule> otherRules) {
    return new PlanProblem(basis, savings, limits(), otherRules);
  }

  public RiskBasis basis() {
    return basis;
  }

  public PlanLimits limits() {
    return table.limits();
  }

  public List<JobRule> rules() {
    return rules;
  }

  public int years() {
    return savings.years;
  }

  /** Those in service, each at its place in the {@link #table}. */
  public List<Asset> assets() {
    return savings.assets;
  }

  public Asset asset(int id) {
    return assets().get(place(id));
  }

  public OptionTable table() {
    return table;
  }

  public List<Asset> unscored() {
    return places().filter(place -> !savings.isScored(place)).mapToObj(assets()::get).toList();
  }

  /** Those whose every job that would save fits no year's budget, the riskiest first. */
  public List<Asset> unaffordable() {
    return places()
        .filter(this::isUnaffordable)
        .boxed()
        .sorted(Comparator.comparingDouble(place -> -savings.risk[place]))
        .map(assets()::get)
        .toList();
  }

  /** Those that had to be replaced before the plan starts. They are due in its first year. */
  public List<Asset> overdue() {
    return assets().stream()
        .filter(asset -> asset.mustBy() != null && asset.mustBy() < basis.year())
        .toList();
  }

  /** The sum of these jobs' middle savings, whether or not they keep the limits. */
  public double saving(List<PlannedJob> jobs) {
    return jobs.stream().mapToDouble(job -> savings.middle(place(job.asset()), option(job))).sum();
  }

  public double savingLow(PlannedJob job) {
    return savings.low(place(job.asset()), option(job));
  }

  public double savingHigh(PlannedJob job) {
    return savings.high(place(job.asset()), option(job));
  }

  /** The jobs of a plan in the table's numbers, by year and then in the order of the assets. */
  public List<PlannedJob> jobs(int[] plan) {
    return places()
        .filter(place -> plan[place] != OptionTable.NONE)
        .mapToObj(
            place ->
                new PlannedJob(assets().get(place).id(), action(plan[place]), year(plan[place])))
        .sorted(Comparator.comparingInt(PlannedJob::year))
        .toList();
  }

  /** The reverse of {@link #jobs}. */
  public int[] plan(List<PlannedJob> jobs) {
    int[] plan = table.noJobs();
    for (PlannedJob job : jobs) {
      int place = place(job.asset());
      if (plan[place] != OptionTable.NONE) {
        throw Refusal.invalid(assets().get(place).tag() + " has two jobs.");
      }
      plan[place] = option(job);
    }
    return plan;
  }

  FleetSavings savings() {
    return savings;
  }

  IntStream places() {
    return IntStream.range(0, assets().size());
  }

  IntStream options() {
    return IntStream.range(0, 2 * years());
  }

  JobAction action(int option) {
    return option < years() ? JobAction.REPLACE : JobAction.REFURBISH;
  }

  int year(int option) {
    return basis.year() + option % years();
  }

  /** The year by which the plan must replace the asset. */
  @Nullable Integer deadline(Asset asset) {
    Integer mustBy = asset.mustBy();
    return mustBy == null || mustBy >= basis.year() + years()
        ? null
        : Math.max(mustBy, basis.year());
  }

  List<JobRule> rulesOn(int place) {
    return rulesByAsset.get(assets().get(place).id());
  }

  /** Whether the job exists, and the asset's own years and the rules leave it open. */
  boolean permits(int place, int option) {
    if (!isInTime(place, option)) {
      return false;
    }
    for (JobRule rule : rulesOn(place)) {
      if (!rule.allows(action(option), year(option))) {
        return false;
      }
    }
    return true;
  }

  /** The same before any rule. */
  boolean isInTime(int place, int option) {
    Asset asset = assets().get(place);
    Integer deadline = deadline(asset);
    return !Double.isNaN(cost(place, option))
        && (asset.notBefore() == null || year(option) >= asset.notBefore())
        && (deadline == null || (action(option) == JobAction.REPLACE && year(option) <= deadline));
  }

  boolean isUnaffordable(int place) {
    boolean saves = false;
    for (int option = 0; option < table.width(); option++) {
      if (savings.middle(place, option) > 0 && permits(place, option)) {
        if (fits(place, option, limits())) {
          return false;
        }
        saves = true;
      }
    }
    return saves;
  }

  private boolean isPinned(int place) {
    return rulesOn(place).stream().anyMatch(rule -> rule.kind() == JobRule.Kind.PIN);
  }

  private double cost(int place, int option) {
    return savings.prices[2 * place + option / years()];
  }

  private boolean fits(int place, int option, PlanLimits limits) {
    return cost(place, option) <= limits.budgets().get(option % years());
  }

  private int place(int id) {
    int place = savings.place(id);
    if (place < 0) {
      throw Refusal.invalid("The plan has no asset in service with the number " + id + ".");
    }
    return place;
  }

  private int option(PlannedJob job) {
    int year = job.year() - basis.year();
    if (year < 0 || year >= years()) {
      throw Refusal.invalid(job.year() + " is no year of the plan.");
    }
    return job.action() == JobAction.REPLACE ? year : years() + year;
  }
}
