package org.gridpanel.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SynchronizedDescriptiveStatistics;
import org.gridpanel.durability.BusyPanel;
import org.gridpanel.durability.Saver;

/** Each expert saves every two seconds while the same study is analysed again and again. */
final class SteadyLoad {
  private static final long PERIOD_NANOS = Duration.ofSeconds(2).toNanos();
  private static final int SAVES_EACH = 15;
  private static final double TARGET_MILLIS = 250;

  private SteadyLoad() {}

  /** Whether there was no error and the 95th percentile met the target. */
  static boolean measure(String name, BusyPanel panel) {
    DescriptiveStatistics millis = new SynchronizedDescriptiveStatistics();
    var errors = new AtomicLong();
    var random = new Random(1);
    long start = System.nanoTime();
    List<Thread> experts = new ArrayList<>();
    for (Saver saver : panel.savers()) {
      long first = start + random.nextLong(PERIOD_NANOS);
      experts.add(
          new Thread(
              () -> {
                // Timed from when a save was due, so that a stall counts against all whom it holds
                // up.
                for (long due = first;
                    due < first + SAVES_EACH * PERIOD_NANOS;
                    due += PERIOD_NANOS) {
                  while (System.nanoTime() < due) {
                    LockSupport.parkNanos(due - System.nanoTime());
                  }
                  errors.addAndGet(saver.save() == 200 ? 0 : 1);
                  millis.addValue((System.nanoTime() - due) / 1e6);
                }
              }));
    }
    experts.forEach(Thread::start);
    int analyses = 0;
    while (experts.stream().anyMatch(Thread::isAlive)) {
      // A new weight, or the last result would be given again.
      panel.study().weight("expert1", 2 + analyses).analyse(Map.of());
      analyses++;
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %s saves beside %s analyses, %s errors, median %.0f ms, p95 %.0f ms (target"
            + " %.0f), slowest %.0f ms%n",
        name,
        millis.getN(),
        analyses,
        errors,
        millis.getPercentile(50),
        millis.getPercentile(95),
        TARGET_MILLIS,
        millis.getMax());
    return errors.get() == 0 && millis.getPercentile(95) < TARGET_MILLIS;
  }
}
