package org.gridpanel.harness;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for a condition, inside the container or outside it. */
public final class Await {
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("gridpanel.patience", 120));
  private static final Duration PAUSE = Duration.ofMillis(25);

  private Await() {}

  /** The first value that meets the condition; fails with the last one if none does. */
  public static <T> T until(Supplier<T> source, Predicate<T> condition) {
    Instant end = Instant.now().plus(PATIENCE);
    T value = source.get();
    while (!condition.test(value)) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("After " + PATIENCE + " it is still " + value);
      }
      LockSupport.parkNanos(PAUSE.toNanos());
      value = source.get();
    }
    return value;
  }
}
