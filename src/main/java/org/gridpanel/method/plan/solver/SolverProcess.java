package org.gridpanel.method.plan.solver;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.plan.engine.PlanPrices;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.engine.PlannedJob;
import org.gridpanel.method.plan.engine.UnmetDemands;
import org.jspecify.annotations.Nullable;

/**
 * Solves plans one after another in a child JVM, which starts with the first and ends on closing. A
 * search that runs out of time or crashes gives its best plan so far, and the next one gets a new
 * child. It is for one thread.
 */
public final class SolverProcess implements AutoCloseable {
  public static final Duration USUAL_LIMIT = Duration.ofMinutes(2);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final double ROUGH_GAP = 0.01;
  private static final System.Logger LOG = System.getLogger(SolverProcess.class.getName());

  private final Duration limit;
  private @Nullable SolverChild child;

  public SolverProcess() {
    this(USUAL_LIMIT);
  }

  /** The limit is for each search. */
  public SolverProcess(Duration limit) {
    this.limit = limit;
  }

  /**
   * The best plan, or a refusal that names the demands which cannot be met.
   *
   * @param progress takes the share done several times a second, and cancels by throwing
   */
  public PlanSolution solve(PlanProblem problem, DoubleConsumer progress) {
    return solve(problem, SearchRequest.USUAL_GAP, List.of(), progress);
  }

  /**
   * The same, keeping the earlier jobs as far as that costs at most 0.1 % of the saving.
   *
   * @param earlier on assets and in years of this problem; they need not keep its limits
   */
  public PlanSolution solve(
      PlanProblem problem, List<PlannedJob> earlier, DoubleConsumer progress) {
    return solve(problem, SearchRequest.USUAL_GAP, earlier, progress);
  }

  /** Those that give the least bound. */
  public PlanPrices prices(PlanProblem problem) {
    return solve(problem, SearchRequest.ANY_GAP, List.of(), share -> {}).prices();
  }

  /**
   * A plan to compare with the earlier one, from a search that ends within 1 % of its bound. Empty
   * if the demands cannot be met.
   */
  public Optional<PlanSolution> roughly(
      PlanProblem problem, List<PlannedJob> earlier, DoubleConsumer progress) {
    return new UnmetDemands(problem).evident().isEmpty()
        ? Optional.of(search(problem, ROUGH_GAP, earlier, progress))
            .filter(report -> report.prices() != null)
            .map(report -> report.solution(problem))
        : Optional.empty();
  }

  /** Saving against budget, by ascending factor. These searches end within 1 % of their bounds. */
  public List<BudgetPoint> curve(
      PlanProblem problem, List<Double> factors, DoubleConsumer progress) {
    List<BudgetPoint> points = new ArrayList<>();
    PlanSolution best = null;
    for (double factor : factors.stream().sorted().toList()) {
      PlanProblem scaled = problem.with(problem.limits().scaled(factor));
      PlanSolution found =
          roughly(
                  scaled,
                  List.of(),
                  share -> progress.accept((points.size() + share) / factors.size()))
              .orElse(null);
      if (found != null) {
        // What fits a smaller budget fits this one, so the curve never falls.
        best =
            best != null && problem.saving(best.jobs()) > problem.saving(found.jobs())
                ? new PlanSolution(best.jobs(), found.prices(), found.ending())
                : found;
        points.add(new BudgetPoint(factor, best));
      } else {
        points.add(new BudgetPoint(factor, null));
      }
    }
    return points;
  }

  @Override
  public void close() {
    if (child != null) {
      child.close();
      child = null;
    }
  }

  Optional<ProcessHandle> process() {
    return Optional.ofNullable(child).map(SolverChild::handle);
  }

  private PlanSolution solve(
      PlanProblem problem, double gap, List<PlannedJob> earlier, DoubleConsumer progress) {
    List<Problem> unmet = new UnmetDemands(problem).evident();
    if (!unmet.isEmpty()) {
      throw UnmetDemands.refusal(unmet);
    }
    return search(problem, gap, earlier, progress).solution(problem);
  }

  private SearchReport search(
      PlanProblem problem, double gap, List<PlannedJob> earlier, DoubleConsumer progress) {
    SearchReport best = null;
    String fault = "The solver found no plan within its time limit.";
    long start = System.nanoTime();
    try {
      SolverChild running = child == null ? new SolverChild() : child;
      child = running;
      running.ask(
          new SearchRequest(
              problem.table(),
              gap,
              earlier.isEmpty() ? List.of() : Ints.asList(problem.plan(earlier))));
      int reports = 0;
      while (System.nanoTime() - start < limit.toNanos()) {
        // Nobody knows how many steps it will take.
        progress.accept(reports / (reports + 1.0));
        Optional<SearchReport> report = running.next(POLL);
        if (report.isPresent()) {
          best = report.get();
          reports++;
          if (best.ending() != PlanSolution.Ending.STOPPED) {
            return best;
          }
        }
      }
    } catch (IOException e) {
      LOG.log(System.Logger.Level.WARNING, e.toString());
      fault =
          "The solver failed before it had a plan. The log has the cause. If it fails again,"
              + " see that its temporary folder can be written to and lets programs run.";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      // The server is stopping. Its job then starts again, and stores no half-made plan.
      throw new CancellationException("The search was interrupted.");
    } finally {
      if (best == null || best.ending() == PlanSolution.Ending.STOPPED) {
        close();
      }
    }
    if (best == null) {
      throw Refusal.conflict(fault);
    }
    return best;
  }
}
