package org.gridpanel.method.plan.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.Asset;

/** Names the demands that no plan can meet, with their years, assets and shortfall. */
public final class UnmetDemands {
  private static final int NAMED = 20;

  private final PlanProblem problem;
  private final OptionTable table;

  public UnmetDemands(PlanProblem problem) {
    this.problem = problem;
    this.table = problem.table();
  }

  /**
   * What arithmetic shows: an asset with no job left open, or years that cannot hold their jobs.
   */
  public List<Problem> evident() {
    List<Problem> found = new ArrayList<>();
    List<Window> windows = new ArrayList<>();
    for (int place : problem.places().filter(table::isDemanded).toArray()) {
      int[] open = problem.options().filter(option -> table.allows(place, option)).toArray();
      if (open.length == 0) {
        found.add(new Problem(tag(place), whyNoJob(place)));
      } else {
        var years = IntStream.of(open).map(table::year).summaryStatistics();
        double cheapest =
            IntStream.of(open).mapToDouble(option -> table.cost(place, option)).min().orElseThrow();
        windows.add(
            new Window(place, years.getMin(), years.getMax(), BigDecimal.valueOf(cheapest)));
      }
    }
    // The shortest spans come first, and those that overlap one of them would only repeat it.
    var named = new BitSet();
    for (int length = 1; length <= table.years(); length++) {
      for (int first = 0; first + length <= table.years(); first++) {
        Optional<Problem> fault =
            named.get(first, first + length).isEmpty()
                ? crowded(windows, first, first + length - 1)
                : Optional.empty();
        if (fault.isPresent()) {
          found.add(fault.get());
          named.set(first, first + length);
        }
      }
    }
    return found;
  }

  /**
   * The limits that a plan breaks, where it is the nearest to keeping them that whole jobs come.
   */
  public List<Problem> inWholeJobs(int[] nearest) {
    var use = new LimitUse(table, nearest);
    List<Problem> found = new ArrayList<>();
    for (int year : use.broken()) {
      List<Integer> there =
          problem
              .places()
              .filter(
                  place -> nearest[place] != OptionTable.NONE && table.year(nearest[place]) == year)
              .boxed()
              .toList();
      found.add(
          new Problem(
              span(year, year),
              ("No way was found to share the demanded jobs out among their years."
                      + " The nearest has %s in this year, which is %s.")
                  .formatted(tags(there), shortfall(-use.moneyLeft(year), -use.jobsLeft(year)))));
    }
    return found;
  }

  public static Refusal refusal(List<Problem> unmet) {
    int others = unmet.size() - 1;
    return Refusal.conflict(
        "The demands cannot all be met. "
            + unmet.get(0)
            + (others == 0 ? "" : " (And " + others + " more.)"),
        unmet);
  }

  /** The years that are open to a demanded asset, and the least that it needs in them. */
  private record Window(int place, int first, int last, BigDecimal cost) {}

  private Optional<Problem> crowded(List<Window> windows, int first, int last) {
    List<Window> inside =
        windows.stream().filter(each -> each.first() >= first && each.last() <= last).toList();
    BigDecimal need = inside.stream().map(Window::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal budget =
        table.limits().budgets().subList(first, last + 1).stream()
            .map(BigDecimal::valueOf)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Integer jobs = table.limits().jobs();
    long tooMany = jobs == null ? 0 : inside.size() - (long) jobs * (last - first + 1);
    if (need.compareTo(budget) <= 0 && tooMany <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Problem(
            span(first, last),
            "The work demanded on %s needs %s of a budget of %s, and is %s."
                .formatted(
                    tags(inside.stream().map(Window::place).toList()),
                    money(need.doubleValue()),
                    money(budget.doubleValue()),
                    shortfall(need.subtract(budget).doubleValue(), tooMany))));
  }

  private String whyNoJob(int place) {
    Asset asset = problem.assets().get(place);
    Integer deadline = problem.deadline(asset);
    String demand = deadline == null ? "It is pinned" : "It must be replaced by " + asset.mustBy();
    Optional<Integer> nearest =
        problem
            .options()
            .filter(option -> problem.permits(place, option))
            .boxed()
            .min(Comparator.comparingDouble(option -> table.cost(place, option) - budget(option)));
    if (nearest.isPresent()) {
      int option = nearest.get();
      BigDecimal lack =
          BigDecimal.valueOf(table.cost(place, option))
              .subtract(BigDecimal.valueOf(budget(option)));
      return "%s, but the job costs %s and the budget of %d is %s: %s short."
          .formatted(
              demand,
              money(table.cost(place, option)),
              problem.year(option),
              money(budget(option)),
              money(lack.doubleValue()));
    }
    if (deadline != null && asset.notBefore() != null && asset.notBefore() > deadline) {
      return "%s, but no work is allowed before %d.".formatted(demand, asset.notBefore());
    }
    for (JobRule pin : problem.rulesOn(place)) {
      if (pin.kind() == JobRule.Kind.PIN
          && problem
              .options()
              .noneMatch(
                  option ->
                      problem.isInTime(place, option)
                          && pin.allows(problem.action(option), problem.year(option)))) {
        return "It is pinned%s%s, but %s."
            .formatted(
                pin.action() == null ? "" : " to " + pin.action().word(),
                pin.year() == null ? "" : " in " + pin.year(),
                against(pin, place));
      }
    }
    return demand + ", but its pins and bans leave no such job.";
  }

  private String against(JobRule pin, int place) {
    Asset asset = problem.assets().get(place);
    int first = problem.basis().year();
    int last = first + table.years() - 1;
    int latest = pin.year() == null ? last : pin.year();
    if (latest < first || latest > last) {
      return "the plan covers " + span(0, table.years() - 1);
    }
    if (asset.notBefore() != null && asset.notBefore() > latest) {
      return "no work is allowed before " + asset.notBefore();
    }
    return problem.deadline(asset) == null
        ? "its class has no refurbishment"
        : "it must be replaced by " + asset.mustBy();
  }

  private String shortfall(double money, long jobs) {
    List<String> parts = new ArrayList<>();
    if (money > 0) {
      parts.add(money(money) + " short");
    }
    if (jobs > 0) {
      parts.add(
          "%d %s over the limit of %d a year"
              .formatted(jobs, jobs == 1 ? "job" : "jobs", table.limits().jobs()));
    }
    return String.join(" and ", parts);
  }

  private double budget(int option) {
    return table.limits().budgets().get(table.year(option));
  }

  private String span(int first, int last) {
    int start = problem.basis().year();
    return (start + first) + (first == last ? "" : " to " + (start + last));
  }

  private String tag(int place) {
    return problem.assets().get(place).tag();
  }

  private String tags(List<Integer> places) {
    return places.stream().limit(NAMED).map(this::tag).collect(Collectors.joining(", "))
        + (places.size() > NAMED ? " and " + (places.size() - NAMED) + " more" : "");
  }

  private String money(double amount) {
    return problem.basis().money(amount).exact();
  }
}
