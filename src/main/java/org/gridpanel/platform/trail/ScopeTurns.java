package org.gridpanel.platform.trail;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.gridpanel.platform.database.Busy;
import org.jspecify.annotations.Nullable;

/**
 * This node's line for each scope's lock. Whoever waits holds a thread and a connection, so the
 * wait is bounded. Any number may wait behind short changes, but only a few behind long ones.
 */
final class ScopeTurns {
  private final LoadingCache<String, Line> lines =
      CacheBuilder.newBuilder().weakValues().build(CacheLoader.from(scope -> new Line()));
  private final Duration brief;
  private final Duration patience;
  private final Semaphore behindLongWork;

  /** One scope's line. It lives as long as somebody has its turn or waits for it. */
  private static final class Line {
    private final Semaphore free = new Semaphore(1, true);
    private volatile @Nullable Turn present;

    boolean enter(Duration wait) {
      return Uninterruptibles.tryAcquireUninterruptibly(free, wait);
    }

    boolean isBehindLongWork() {
      Turn turn = present;
      return turn != null && System.nanoTime() - turn.longFrom >= 0;
    }
  }

  /** Lasts until it is ended, which any thread may do. */
  static final class Turn {
    private final Line line;
    private volatile long longFrom;

    private Turn(Line line, Duration brief) {
      this.line = line;
      longFrom = System.nanoTime() + brief.toNanos();
    }

    void expectLong() {
      longFrom = System.nanoTime();
    }

    void end() {
      line.present = null;
      line.free.release();
    }
  }

  /**
   * Sets the bounds.
   *
   * @param brief how long a turn may last before it counts as long work
   * @param mostWaiting how many may wait behind long work, in all scopes together
   */
  ScopeTurns(Duration brief, Duration patience, int mostWaiting) {
    this.brief = brief;
    this.patience = patience;
    behindLongWork = new Semaphore(mostWaiting);
  }

  /** Waits for the scope's turn, or throws {@link Busy}. */
  Turn take(String scopeId) {
    Line line = lines.getUnchecked(scopeId);
    long began = System.nanoTime();
    boolean entered = false;
    while (!entered) {
      Duration left = patience.minusNanos(System.nanoTime() - began);
      if (left.isNegative()) {
        throw new Busy();
      }
      // Each look at the present turn costs the place in the line, so the looks are far apart.
      entered =
          line.isBehindLongWork() ? enterAsOneOfFew(line, left) : line.enter(brief.dividedBy(2));
    }
    Turn turn = new Turn(line, brief);
    line.present = turn;
    return turn;
  }

  private boolean enterAsOneOfFew(Line line, Duration wait) {
    if (!behindLongWork.tryAcquire()) {
      throw new Busy();
    }
    try {
      return line.enter(wait);
    } finally {
      behindLongWork.release();
    }
  }
}
