package org.gridpanel.method.plan.engine;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;
import org.jspecify.annotations.Nullable;

/**
 * A solution's figures, by arithmetic alone. It refuses one that breaks a limit or a demand.
 *
 * <pre>
 * doubt = the most, over both cases and all options, of net(option) - net(planned option)
 * regret bound = sum of the doubts + p . (limits - what the plan uses)
 * </pre>
 *
 * <p>Wherever each asset's truth lies between its cases, no plan saves more than this one plus the
 * regret bound.
 */
public final class PlanAssessment {
  /** Nets that differ by less than this share of their terms are tied. */
  private static final double ROUNDING = 1e-9;

  /**
   * A job, with its savings against putting the work off until after the plan.
   *
   * @param waiting the saving that is lost if it is done a year later; from the last year, all of
   *     it
   */
  public record Job(
      Asset asset,
      JobAction action,
      int year,
      double cost,
      double saving,
      double low,
      double high,
      double waiting) {}

  /** One year's limits, their use, and what one more unit of each would save. */
  public record Year(
      int year, double budget, double spend, int jobs, double price, double jobPrice) {}

  public record Doubt(Asset asset, double doubt) {}

  /**
   * An asset with no job.
   *
   * @param saving the middle saving of its best job, were nothing in the way
   * @param nearest null where no job is open to it
   */
  public record LeftOut(Asset asset, Reason reason, double saving, @Nullable NearMiss nearest) {}

  /**
   * The job that an asset came nearest to getting.
   *
   * @param elsewhere what its share of the year's limits saves on other assets
   */
  public record NearMiss(
      JobAction action, int year, double cost, double saving, double elsewhere) {}

  /** Why an asset has no job. */
  public enum Reason {
    UNSCORED("It cannot be scored without its year of installation."),
    SAVES_NOTHING("No job saves anything: it is cheaper to wait until after the plan."),
    NOT_BEFORE("Work on it is not allowed in the years in which it would save."),
    BANNED("Every job that would save is banned."),
    FITS_NO_BUDGET("It fits no year's budget."),
    NO_ROOM("It is worth its price, but whole jobs leave no room for it."),
    NOT_WORTH_ITS_PRICE("At these limits, other jobs save more for what they use.");

    private final String words;

    Reason(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  private final PlanProblem problem;
  private final PlanSolution solution;
  private final OptionTable table;
  private final FleetSavings savings;
  private final int[] plan;
  private final LimitUse use;
  private final PricedOptions priced;
  private final List<Doubt> doubts;

  public PlanAssessment(PlanProblem problem, PlanSolution solution) {
    this.problem = problem;
    this.solution = solution;
    table = problem.table();
    savings = problem.savings();
    plan = problem.plan(solution.jobs());
    for (int place = 0; place < plan.length; place++) {
      if (!table.allows(place, plan[place])) {
        throw Refusal.invalid(
            problem.assets().get(place).tag()
                + (plan[place] == OptionTable.NONE
                    ? " must have a job, and has none."
                    : " has a job that is ruled out."));
      }
    }
    use = new LimitUse(table, plan);
    if (!use.broken().isEmpty()) {
      throw Refusal.invalid(
          "The jobs of %d break its limits.".formatted(problem.year(use.broken().get(0))));
    }
    priced = new PricedOptions(table, solution.prices());
    doubts =
        problem
            .places()
            .mapToObj(place -> new Doubt(problem.assets().get(place), doubtAt(place)))
            .filter(each -> each.doubt() > 0)
            .sorted(Comparator.comparingDouble(each -> -each.doubt()))
            .toList();
  }

  public PlanProblem problem() {
    return problem;
  }

  public PlanSolution solution() {
    return solution;
  }

  /** The sum of the middle savings. */
  public double saving() {
    return table.saving(plan);
  }

  public double savingLow() {
    return problem.places().mapToDouble(place -> savings.low(place, plan[place])).sum();
  }

  public double savingHigh() {
    return problem.places().mapToDouble(place -> savings.high(place, plan[place])).sum();
  }

  /** No plan's middle saving is greater. */
  public double bound() {
    return Math.max(priced.bound(), saving());
  }

  public double gap() {
    return gap(saving(), bound());
  }

  /** The distance from the bound, as a share of the larger of the two in size. */
  public static double gap(double saving, double bound) {
    return bound <= saving ? 0 : (bound - saving) / Math.max(Math.abs(bound), Math.abs(saving));
  }

  public double spend() {
    return years().stream().mapToDouble(Year::spend).sum();
  }

  public double regretBound() {
    double unused = 0;
    for (int year = 0; year < table.years(); year++) {
      unused +=
          solution.prices().money().get(year) * use.moneyLeft(year)
              + solution.prices().jobs().get(year) * use.jobsLeft(year);
    }
    return doubt() + unused;
  }

  /** The sum of the doubts. */
  public double doubt() {
    return doubts.stream().mapToDouble(Doubt::doubt).sum();
  }

  /** Of the assets that have any, the greatest first. */
  public List<Doubt> doubts() {
    return doubts;
  }

  /** The fewest assets that hold this share of the doubt. */
  public List<Doubt> holding(double share) {
    double left = share * doubt();
    int count = 0;
    while (count < doubts.size() && left > 0) {
      left -= doubts.get(count++).doubt();
    }
    return doubts.subList(0, count);
  }

  public List<Year> years() {
    return IntStream.range(0, table.years())
        .mapToObj(
            at ->
                new Year(
                    problem.year(at),
                    table.limits().budgets().get(at),
                    use.spend(at),
                    use.jobs(at),
                    solution.prices().money().get(at),
                    solution.prices().jobs().get(at)))
        .toList();
  }

  /** By year, and within one the greatest saving first. */
  public List<Job> jobs() {
    return problem
        .places()
        .filter(place -> plan[place] != OptionTable.NONE)
        .mapToObj(this::job)
        .sorted(Comparator.comparingInt(Job::year).thenComparingDouble(job -> -job.saving()))
        .toList();
  }

  /** The greatest saving forgone first. */
  public List<LeftOut> leftOut() {
    return problem
        .places()
        .filter(place -> plan[place] == OptionTable.NONE)
        .mapToObj(
            place ->
                new LeftOut(
                    problem.assets().get(place),
                    reason(place),
                    problem
                        .options()
                        .filter(option -> !Double.isNaN(table.cost(place, option)))
                        .mapToDouble(option -> savings.middle(place, option))
                        .max()
                        .orElseThrow(),
                    nearest(place)))
        .sorted(Comparator.comparingDouble(each -> -each.saving()))
        .toList();
  }

  private Job job(int place) {
    int option = plan[place];
    double saving = savings.middle(place, option);
    double later = table.year(option) == table.years() - 1 ? 0 : savings.middle(place, option + 1);
    return new Job(
        problem.assets().get(place),
        problem.action(option),
        problem.year(option),
        table.cost(place, option),
        saving,
        savings.low(place, option),
        savings.high(place, option),
        saving - later);
  }

  private @Nullable NearMiss nearest(int place) {
    return problem
        .options()
        .filter(option -> savings.isScored(place) && table.allows(place, option))
        .mapToObj(
            option ->
                new NearMiss(
                    problem.action(option),
                    problem.year(option),
                    table.cost(place, option),
                    savings.middle(place, option),
                    priced.charge(place, option)))
        // The reason is about the jobs that save, if there are any.
        .max(
            Comparator.comparing((NearMiss job) -> job.saving() > 0)
                .thenComparingDouble(
                    job -> job.saving() - (job.saving() > 0 ? job.elsewhere() : 0)))
        .orElse(null);
  }

  private Reason reason(int place) {
    if (!savings.isScored(place)) {
      return Reason.UNSCORED;
    }
    int[] saving = problem.options().filter(option -> savings.middle(place, option) > 0).toArray();
    if (saving.length == 0) {
      return Reason.SAVES_NOTHING;
    }
    if (IntStream.of(saving).noneMatch(option -> problem.isInTime(place, option))) {
      return Reason.NOT_BEFORE;
    }
    if (IntStream.of(saving).noneMatch(option -> problem.permits(place, option))) {
      return Reason.BANNED;
    }
    if (problem.isUnaffordable(place)) {
      return Reason.FITS_NO_BUDGET;
    }
    // The jobs that set a price have a net of 0, give or take the solver's tolerance.
    boolean worth =
        IntStream.of(saving)
            .anyMatch(
                option -> table.saving(place, option) >= (1 - 1e-6) * priced.charge(place, option));
    return worth ? Reason.NO_ROOM : Reason.NOT_WORTH_ITS_PRICE;
  }

  private double doubtAt(int place) {
    int planned = plan[place];
    double most = 0;
    for (int option = OptionTable.NONE; option < table.width(); option++) {
      if (table.allows(place, option)) {
        double gain =
            Math.max(
                savings.low(place, option) - savings.low(place, planned),
                savings.high(place, option) - savings.high(place, planned));
        double net = gain - (priced.charge(place, option) - priced.charge(place, planned));
        if (net > ROUNDING * Math.abs(gain)) {
          most = Math.max(most, net);
        }
      }
    }
    return most;
  }
}
