package org.gridpanel.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.plan.engine.InventedFleets;
import org.gridpanel.method.plan.engine.OptionTable;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanLimits;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.search.Searches;
import org.gridpanel.method.plan.solver.SearchRequest;

/** The plan's distance from its bound, and its search against SCIP on the whole problem. */
public final class PlanBenchmark {
  static final String HEAP = "2g";

  private static final int COMPARED = 5000;
  private static final double LEAST_SPEED_UP = 10;
  private static final double MOST_FOR_TEN_TIMES = 12;
  private static final int BASELINE_SECONDS = 20;
  private static final int FLEETS = 3;

  private PlanBenchmark() {}

  /** Takes numbers of assets, and "hard". */
  public static void main(String[] args) throws Exception {
    List<String> parts =
        args.length == 0 ? List.of("480", "5000", "10000", "100000", "hard") : List.of(args);
    boolean met =
        sizes(parts.stream().filter(part -> !part.equals("hard")).map(Integer::valueOf).toList());
    if (parts.contains(Integer.toString(COMPARED))) {
      met &= againstTheWhole();
    }
    if (parts.contains("hard")) {
      hard();
    }
    System.out.println(met ? "Met every target." : "Missed a target.");
    System.exit(met ? 0 : 1);
  }

  /** From assets in memory to the assessed plan. The 480 are the example's. */
  private static boolean sizes(List<Integer> sizes) throws Exception {
    Map<Integer, Double> gaps = new HashMap<>();
    List<Callable<?>> tasks = new ArrayList<>();
    for (int size : sizes) {
      List<Asset> fleet = size == 480 ? ExampleFleet.whole() : InventedFleets.of(size, 1);
      tasks.add(() -> gaps.put(size, solve(problem(fleet, InventedFleets.limits(size))).gap()));
    }
    List<Timings.Time> times = Timings.medians(1, 3, tasks);
    boolean met = true;
    System.out.println("assets   seconds   from the bound");
    for (int at = 0; at < sizes.size(); at++) {
      int size = sizes.get(at);
      System.out.printf(
          Locale.ROOT,
          "%6d %9.2f %14.4f %%%n",
          size,
          times.get(at).wall() / 1000,
          100 * gaps.get(size));
      met &= gaps.get(size) <= (size < COMPARED ? 0.01 : 0.001);
    }
    if (sizes.containsAll(List.of(10_000, 100_000))) {
      double growth =
          times.get(sizes.indexOf(100_000)).wall() / times.get(sizes.indexOf(10_000)).wall();
      System.out.printf(Locale.ROOT, "Ten times the assets take %.1f times as long.%n", growth);
      met &= growth <= MOST_FOR_TEN_TIMES;
    }
    return met;
  }

  /** Both start from the same savings. A baseline that runs out of time counts as that time. */
  private static boolean againstTheWhole() throws Exception {
    System.out.println("fleet   search s   from the bound   whole problem s   from the bound");
    double ours = 0;
    double whole = 0;
    for (int seed = 1; seed <= FLEETS; seed++) {
      double[] seconds =
          compare(
              seed,
              problem(InventedFleets.of(COMPARED, seed), InventedFleets.limits(COMPARED)),
              3,
              SearchRequest.USUAL_GAP);
      ours += seconds[0];
      whole += seconds[1];
    }
    System.out.printf(
        Locale.ROOT, "At %d assets the search is %.1f times faster.%n", COMPARED, whole / ours);
    return whole / ours >= LEAST_SPEED_UP;
  }

  /** 40 jobs of about 380 000. Four fit in a year only if they are among the cheaper ones. */
  private static void hard() throws Exception {
    System.out.println("hard    search s   from the bound   whole problem s   from the bound");
    for (int seed = 1; seed <= 2; seed++) {
      compare(
          seed,
          problem(
              InventedFleets.nearlyEqual(40, seed),
              new PlanLimits(Collections.nCopies(5, 1.5e6), null)),
          1,
          0.01);
    }
  }

  private static double[] compare(int seed, PlanProblem problem, int runs, double gap)
      throws Exception {
    PlanAssessment[] plan = new PlanAssessment[1];
    double ours =
        Timings.medians(0, runs, List.of(() -> plan[0] = solve(problem))).get(0).wall() / 1000;
    double bound = plan[0].bound();
    long start = System.nanoTime();
    double saving = whole(problem.table(), bound * (1 - gap));
    double whole = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%5d %10.2f %14.4f %% %17.2f %14.4f %%%n",
        seed,
        ours,
        100 * plan[0].gap(),
        whole,
        100 * PlanAssessment.gap(saving, bound));
    return new double[] {ours, whole};
  }

  /**
   * SCIP on every option that saves or is demanded. It is told what is enough, and need prove
   * nothing.
   */
  private static double whole(OptionTable table, double enough) {
    double unit = 1000;
    MPSolver solver = MPSolver.createSolver("SCIP");
    Integer mostJobs = table.limits().jobs();
    List<MPConstraint> money = new ArrayList<>();
    List<MPConstraint> jobs = new ArrayList<>();
    for (double budget : table.limits().budgets()) {
      money.add(solver.makeConstraint(-MPSolver.infinity(), budget / unit));
      jobs.add(
          solver.makeConstraint(
              -MPSolver.infinity(), mostJobs == null ? MPSolver.infinity() : mostJobs));
    }
    for (int place = 0; place < table.assets(); place++) {
      MPConstraint one = null;
      for (int option = 0; option < table.width(); option++) {
        if (table.isWorthTrying(place, option)) {
          one = one == null ? solver.makeConstraint(table.isDemanded(place) ? 1 : 0, 1) : one;
          MPVariable taken = solver.makeBoolVar("");
          one.setCoefficient(taken, 1);
          money.get(table.year(option)).setCoefficient(taken, table.cost(place, option) / unit);
          jobs.get(table.year(option)).setCoefficient(taken, 1);
          solver.objective().setCoefficient(taken, table.saving(place, option) / unit);
        }
      }
    }
    solver.objective().setMaximization();
    solver.setTimeLimit(1000L * BASELINE_SECONDS);
    solver.setSolverSpecificParametersAsString("limits/primal = " + enough / unit);
    solver.solve();
    double saving = solver.objective().value() * unit;
    solver.delete();
    return saving;
  }

  private static PlanProblem problem(List<Asset> fleet, PlanLimits limits) {
    return new PlanProblem(ExampleFleet.BASIS, fleet, limits, List.of());
  }

  private static PlanAssessment solve(PlanProblem problem) {
    return new PlanAssessment(problem, Searches.solve(problem));
  }
}
