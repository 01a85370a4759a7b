package org.gridpanel.harness;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;

/** The services' clock in an {@link InContainer} test: the real one, unless a thread sets it. */
@Alternative
@Priority(1)
@Dependent
public class TestClock {
  private static final ThreadLocal<Instant> SET = new ThreadLocal<>();

  /** Does something while this thread's clock stands at the given time. */
  public static void at(Instant time, Runnable action) {
    SET.set(time);
    try {
      action.run();
    } finally {
      SET.remove();
    }
  }

  @Produces
  Clock clock() {
    Clock real = Clock.tickMillis(ZoneOffset.UTC);
    InstantSource source = () -> requireNonNullElse(SET.get(), real.instant());
    return source.withZone(ZoneOffset.UTC);
  }
}
