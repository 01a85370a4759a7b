package org.gridpanel.panel.archive;

import com.google.common.util.concurrent.Uninterruptibles;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.io.file.FileLimits;

/**
 * Shares the heap between those who check, export or import long trails. Their answers are held
 * while they are counted, so each takes its share first, and waits without a connection or a lock.
 */
@ApplicationScoped
class RecordMemory {
  /** The heap that a server needs for each entry of the longest trail that it checks. */
  private static final int BYTES_PER_ENTRY = 1000;

  /** A trail of up to so many entries never waits. */
  private static final int SHORT = 20_000;

  private static final int MOST_WAITING = 4;
  private static final int MOST_MINUTES = 2;

  private final int capacity;
  private final Semaphore room;

  RecordMemory() {
    this(Runtime.getRuntime().maxMemory());
  }

  RecordMemory(long heap) {
    capacity = (int) Math.min(Integer.MAX_VALUE, heap / BYTES_PER_ENTRY);
    // Work that runs side by side gets a third of what one may take alone.
    room = new Semaphore(capacity / 3, true);
  }

  /** Does work that holds so many entries' answers. */
  <T> T holding(long entries, Supplier<T> work) {
    if (entries <= SHORT) {
      return work.get();
    }
    if (entries > capacity) {
      throw FileLimits.passed(
          "The trail",
          capacity,
          "entries in this server’s heap. Use “gridpanel verify”, or a larger heap");
    }
    int share = (int) Math.min(entries, capacity / 3);
    if (room.getQueueLength() >= MOST_WAITING
        || !Uninterruptibles.tryAcquireUninterruptibly(
            room, share, MOST_MINUTES, TimeUnit.MINUTES)) {
      throw Refusal.conflict("Other large records are being read. Try again in a few minutes.");
    }
    try {
      return work.get();
    } finally {
      room.release(share);
    }
  }
}
