package org.gridpanel.method.plan.search;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import com.google.ortools.Loader;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.method.plan.engine.LimitUse;
import org.gridpanel.method.plan.engine.OptionTable;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanPrices;
import org.gridpanel.method.plan.engine.PlanSolution.Ending;
import org.gridpanel.method.plan.engine.PricedOptions;
import org.gridpanel.method.plan.solver.SearchReport;
import org.gridpanel.method.plan.solver.SearchRequest;

/**
 * Finds a plan in three steps: the demanded jobs alone; the relaxation, which gives the prices and
 * a first plan; and SCIP on more and more of the options whose net is near their asset's largest.
 *
 * <p>An option whose net is further under that than the plan is under the bound can be in no better
 * plan. So once SCIP has been through all the others, the plan is the best there is.
 */
public final class PlanSearch {
  /** With no more options than this in question, the search goes on to the best plan. */
  private static final int FEW = 150;

  private static final int NODES_FOR_FEW = 5000;

  /** A plan that is further than this from the bound is worth slower means. */
  private static final double FAR = 0.01;

  private static final int SMALL_FLEET = 1000;
  private static final int MOST_TO_MAKE_WAY = 5000;
  private static final int MOST_SETTLED = 200;

  /** A job is large if it takes this share of the greatest budget. */
  private static final double LARGE = 0.02;

  private static final int MOST_LARGE = 450;
  private static final int NODES = 300;

  /** How many of an earlier plan's options are tried again. */
  private static final int MOST_KEPT = 300;

  private static final int NODES_TO_KEEP = 50;

  /**
   * A search of so many options and nodes, if the plan is further from the bound than this.
   *
   * @param bySize whether options are chosen by their loss for each unit of money, since by loss
   *     alone small jobs crowd out large ones
   * @param hurried enough for most large fleets, but not to pack a few large jobs
   */
  private record Step(int options, int nodes, double beyond, boolean bySize, boolean hurried) {}

  private static final List<Step> STEPS =
      List.of(
          new Step(50, 300, 0, false, true),
          new Step(150, 300, 0, true, true),
          new Step(50, 300, 0, false, false),
          new Step(150, 300, 0, true, false),
          new Step(450, 300, 0, false, false));

  /** For few, large jobs, which are hard to pack. */
  private static final Step LONG_STEP = new Step(450, 3000, FAR, true, false);

  private final OptionTable table;
  private final double gap;
  private final Consumer<SearchReport> progress;

  private PlanSearch(SearchRequest request, Consumer<SearchReport> progress) {
    this.table = request.table();
    this.gap = request.gap();
    this.progress = progress;
  }

  /**
   * Runs native code in this process. Every asset must have an option.
   *
   * @param progress takes each plan on the way
   */
  public static SearchReport run(SearchRequest request, Consumer<SearchReport> progress) {
    Loader.loadNativeLibraries();
    var search = new PlanSearch(request, progress);
    SearchReport found = search.run();
    return request.earlier().isEmpty()
        ? found
        : search.keeping(Ints.toArray(request.earlier()), found);
  }

  private SearchReport run() {
    int[] demands = demands();
    if (!keepsLimits(demands)) {
      return new SearchReport(Ints.asList(demands), null, Ending.NEAR);
    }
    ColumnGeneration.Solved relaxed = ColumnGeneration.solve(table, demands);
    PricedOptions priced = relaxed.priced();
    int[] plan = rounded(relaxed, demands);
    for (Step step : gap < FAR ? Iterables.concat(STEPS, List.of(LONG_STEP)) : STEPS) {
      double saving = table.saving(plan);
      double aim = Math.max(gap, step.beyond());
      boolean few =
          gap != SearchRequest.ANY_GAP && near(priced, plan).limit(FEW + 1).count() <= FEW;
      if (!few && PlanAssessment.gap(saving, priced.bound()) <= aim) {
        break;
      }
      progress.accept(new SearchReport(Ints.asList(plan), priced.prices(), Ending.STOPPED));
      List<Rounding.Candidate> near =
          near(priced, plan)
              .sorted(
                  step.bySize()
                      ? bySize(priced, plan)
                      : Comparator.comparingDouble(Rounding.Candidate::loss))
              .toList();
      boolean all = few || near.size() <= step.options();
      // Whole jobs keep a small fleet from its bound, and a wider search gains it next to nothing.
      if (!all
          && step.options() > FEW
          && table.assets() < SMALL_FLEET
          && PlanAssessment.gap(saving, priced.bound()) <= FAR) {
        break;
      }
      // A hair more than is needed, so that rounding cannot leave the plan just short.
      double enough =
          few ? Double.POSITIVE_INFINITY : priced.bound() - 0.999 * aim * Math.abs(priced.bound());
      try (var part =
          new Subproblem(
              table, plan, open(plan, all ? near : near.subList(0, step.options())), 0)) {
        if (step.hurried() && !few) {
          part.hurry();
        }
        Subproblem.Found found =
            part.best(few ? NODES_FOR_FEW : step.nodes(), enough, true).orElse(null);
        if (found != null && table.saving(found.plan()) > saving) {
          plan = Rounding.filled(table, priced, found.plan(), found.plan());
        }
        if (all && found != null && found.proven() && table.saving(plan) < enough) {
          return new SearchReport(Ints.asList(plan), priced.prices(), Ending.OPTIMAL);
        }
      }
      if (few) {
        break;
      }
    }
    return new SearchReport(Ints.asList(plan), priced.prices(), Ending.NEAR);
  }

  /** Many plans are about as good, so two searches differ in jobs that nothing made them change. */
  private SearchReport keeping(int[] earlier, SearchReport found) {
    PlanPrices prices = found.prices();
    if (prices == null) {
      return found;
    }
    int[] plan = Ints.toArray(found.plan());
    double saving = table.saving(plan);
    double leeway = found.ending() == Ending.OPTIMAL ? 0 : SearchRequest.USUAL_GAP;
    double least = saving - leeway * Math.abs(saving);
    if (table.saving(earlier) >= least && keepsLimits(earlier)) {
      return new SearchReport(Ints.asList(earlier), prices, found.ending());
    }
    if (found.ending() == Ending.OPTIMAL) {
      return found;
    }
    progress.accept(new SearchReport(found.plan(), prices, Ending.STOPPED));
    var priced = new PricedOptions(table, prices);
    List<Rounding.Candidate> again =
        IntStream.range(0, plan.length)
            .filter(
                place ->
                    plan[place] != earlier[place] && table.isWorthTrying(place, earlier[place]))
            .mapToObj(
                place ->
                    new Rounding.Candidate(
                        place, earlier[place], priced.loss(place, earlier[place])))
            .sorted(Comparator.comparingDouble(Rounding.Candidate::loss))
            .limit(MOST_KEPT)
            .toList();
    if (again.isEmpty()) {
      return found;
    }
    // Other options make room for those, or use what they leave.
    Stream<Rounding.Candidate> others =
        near(priced, plan).sorted(Comparator.comparingDouble(Rounding.Candidate::loss)).limit(FEW);
    try (var part =
        new Subproblem(
            table, plan, open(plan, Stream.concat(again.stream(), others).toList()), 0)) {
      return new SearchReport(
          Ints.asList(part.mostLike(earlier, least, NODES_TO_KEEP)), prices, Ending.NEAR);
    }
  }

  /** The demanded jobs within the limits, or else as near to that as they come. */
  private int[] demands() {
    int[] plan = Rounding.demands(table, table.noJobs(), false);
    if (keepsLimits(plan)) {
      return plan;
    }
    Map<Integer, Set<Integer>> open = new TreeMap<>();
    IntStream.range(0, plan.length)
        .filter(table::isDemanded)
        .forEach(
            place ->
                open.put(
                    place,
                    Rounding.open(table, place)
                        .boxed()
                        .collect(Collectors.toCollection(TreeSet::new))));
    int[] nearest;
    try (var part = new Subproblem(table, plan, open, 0)) {
      nearest = part.nearest(NODES_FOR_FEW);
    }
    if (keepsLimits(nearest)) {
      return nearest;
    }
    // An excess within the solver's tolerance may hide a plan that has none.
    try (var part = new Subproblem(table, plan, open, 0)) {
      return part.best(NODES_FOR_FEW, Double.POSITIVE_INFINITY, false)
          .map(Subproblem.Found::plan)
          .orElse(nearest);
    }
  }

  private int[] rounded(ColumnGeneration.Solved relaxed, int[] demands) {
    int[] wished = relaxed.plan();
    Map<Integer, Set<Integer>> split = relaxed.split();
    // A mix of two columns splits every asset on which they differ, which is many if they are
    // alike.
    PricedOptions priced = relaxed.priced();
    int[] plan = rounded(priced, wished, split, 0, demands);
    if (gap == SearchRequest.ANY_GAP
        || PlanAssessment.gap(table.saving(plan), priced.bound()) <= FAR) {
      return plan;
    }
    // Large jobs were split. Settle them one by one, and let the smaller ones make way.
    Map<Integer, Set<Integer>> open =
        open(
            wished,
            near(priced, plan).sorted(bySize(priced, wished)).limit(MOST_TO_MAKE_WAY).toList());
    split.forEach(
        (place, options) -> open.computeIfAbsent(place, absent -> new TreeSet<>()).addAll(options));
    plan = better(plan, rounded(priced, wished, open, MOST_SETTLED, plan));
    double large = LARGE * Collections.max(table.limits().budgets());
    if (PlanAssessment.gap(table.saving(plan), priced.bound()) <= FAR
        || open.keySet().stream().allMatch(place -> table.cost(place, 0) >= large / 10)) {
      return plan;
    }
    // Small jobs pack almost like parts of jobs, so the search is spent on the large ones.
    progress.accept(new SearchReport(Ints.asList(plan), priced.prices(), Ending.STOPPED));
    near(priced, plan)
        .filter(each -> table.cost(each.place(), 0) >= large)
        .sorted(bySize(priced, wished))
        .limit(MOST_LARGE)
        .forEach(
            each ->
                open.computeIfAbsent(each.place(), place -> new TreeSet<>(Set.of(wished[place])))
                    .add(each.option()));
    try (var part = new Subproblem(table, wished, open, large)) {
      double enough = priced.bound() - FAR / 2 * Math.abs(priced.bound());
      return better(plan, completed(priced, part.largeFirst(NODES, enough), plan));
    }
  }

  private int[] better(int[] plan, int[] other) {
    return table.saving(other) > table.saving(plan) ? other : plan;
  }

  private int[] rounded(
      PricedOptions priced,
      int[] base,
      Map<Integer, Set<Integer>> open,
      int settled,
      int[] otherwise) {
    try (var part = new Subproblem(table, base, open, Double.POSITIVE_INFINITY)) {
      return completed(priced, part.roundedDown(settled), otherwise);
    }
  }

  /** With the demanded jobs, the wished ones that fit, and whatever else saves. */
  private int[] completed(PricedOptions priced, int[] wished, int[] otherwise) {
    int[] start =
        Stream.of(Rounding.demands(table, wished, true), Rounding.demands(table, wished, false))
            .filter(this::keepsLimits)
            .findFirst()
            .orElse(otherwise);
    return Rounding.filled(table, priced, start, wished);
  }

  /** The options besides the plan's own that a better plan could have. */
  private Stream<Rounding.Candidate> near(PricedOptions priced, int[] plan) {
    double saving = table.saving(plan);
    double reach = priced.bound() - saving + 1e-9 * Math.abs(saving);
    return IntStream.range(0, plan.length)
        .boxed()
        .flatMap(
            place ->
                Rounding.open(table, place)
                    .filter(option -> option != plan[place] && priced.loss(place, option) <= reach)
                    .mapToObj(
                        option ->
                            new Rounding.Candidate(place, option, priced.loss(place, option))));
  }

  /** By what a change loses for each unit of money that it moves. */
  private Comparator<Rounding.Candidate> bySize(PricedOptions priced, int[] plan) {
    return Comparator.comparingDouble(
        each -> {
          int place = each.place();
          double moved = Math.max(table.cost(place, each.option()), table.cost(place, plan[place]));
          return moved == 0 ? 0 : (each.loss() - priced.loss(place, plan[place])) / moved;
        });
  }

  private static Map<Integer, Set<Integer>> open(int[] plan, List<Rounding.Candidate> candidates) {
    Map<Integer, Set<Integer>> open = new TreeMap<>();
    candidates.forEach(
        each ->
            open.computeIfAbsent(each.place(), place -> new TreeSet<>(Set.of(plan[place])))
                .add(each.option()));
    return open;
  }

  private boolean keepsLimits(int[] plan) {
    return new LimitUse(table, plan).broken().isEmpty();
  }
}
