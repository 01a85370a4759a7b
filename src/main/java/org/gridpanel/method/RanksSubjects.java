package org.gridpanel.method;

import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.model.Panel;
import org.jspecify.annotations.Nullable;

/** A method whose results have standings to decide on. Any other's result is approved as it is. */
public interface RanksSubjects<M> extends Method<M> {
  /**
   * Readies the model to be ranked under other answers and treatments, for robustness and for
   * advice between rounds, more cheaply than by solving in full.
   *
   * @param panel the answers as they stand, which the method can solve
   * @param watcher is run now and then during long work, and cancels it by throwing
   */
  Ranker ranker(M model, Panel panel, Map<String, String> settings, Runnable watcher);

  /** A result, and what makes the model's ranker from a watcher. */
  record Solved(Result result, Function<Runnable, Ranker> ranker) {}

  /** Solves, and offers the ranker. A method overrides this where the two share costly work. */
  default Solved solveAndKeep(
      M model, Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    return new Solved(
        solve(model, panel, settings, progress),
        watcher -> ranker(model, panel, settings, watcher));
  }

  /** Whom shared work reports to: the run that solves, and later whoever ranks with it. */
  final class Handover {
    private volatile @Nullable Runnable next;

    /** Runs the solving run's own report, or the ranker's watcher once there is one. */
    public void report(Runnable whileSolving) {
      Objects.requireNonNullElse(next, whileSolving).run();
    }

    public Solved of(Result result, Supplier<Ranker> ranker) {
      return new Solved(
          result,
          watcher -> {
            next = watcher;
            return ranker.get();
          });
    }
  }
}
