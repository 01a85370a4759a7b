package org.gridpanel.method.plan.solver;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.plan.engine.PlanPrices;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanSolution;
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
  private static final double CURVE_GAP = 0.01;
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
    return solve(problem, SearchRequest.USUAL_GAP, progress);
  }

  /** Those that give the least bound. */
  public PlanPrices prices(PlanProblem problem) {
    return solve(problem, SearchRequest.ANY_GAP, share -> {}).prices();
  }

  /** Saving against budget, by ascending factor. These searches end within 1 % of their bounds. */
  public List<BudgetPoint> curve(
      PlanProblem problem, List<Double> factors, DoubleConsumer progress) {
    List<BudgetPoint> points = new ArrayList<>();
    PlanSolution best = null;
    for (double factor : factors.stream().sorted().toList()) {
      PlanProblem scaled = problem.with(problem.limits().scaled(factor));
      SearchReport report =
          new UnmetDemands(scaled).evident().isEmpty()
              ? search(
                  scaled,
                  CURVE_GAP,
                  share -> progress.accept((points.size() + share) / factors.size()))
              : null;
      if (report != null && report.prices() != null) {
        PlanSolution found = report.solution(scaled);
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

  private PlanSolution solve(PlanProblem problem, double gap, DoubleConsumer progress) {
    List<Problem> unmet = new UnmetDemands(problem).evident();
    if (!unmet.isEmpty()) {
      throw UnmetDemands.refusal(unmet);
    }
    return search(problem, gap, progress).solution(problem);
  }

  private SearchReport search(PlanProblem problem, double gap, DoubleConsumer progress) {
    SearchReport best = null;
    String fault = "The solver found no plan within its time limit.";
    long start = System.nanoTime();
    try {
      SolverChild running = child == null ? new SolverChild() : child;
      child = running;
      running.ask(new SearchRequest(problem.table(), gap));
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
      LOG.log(System.Logger.Level.WARNING, e.getMessage());
      fault = "The solver failed before it had a plan. Try again; the log has the cause.";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fault = "The solver was interrupted before it had a plan.";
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
