package org.gridpanel.app.web.guard;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** The memory for large bodies, in four shares. Nobody takes them all. */
final class BodyRoom {
  private static final int SHARES = 4;
  private static final int MOST_EACH = SHARES - 1;

  /** What is read from a file takes up to so many times its bytes. */
  private static final int GROWTH = 16;

  private final Semaphore shares = new Semaphore(SHARES);
  private final Multiset<String> senders = ConcurrentHashMultiset.create();
  private final long bytesOfShare;
  private final Duration patience;

  BodyRoom(long heap, Duration patience) {
    bytesOfShare = heap / SHARES / GROWTH;
    this.patience = patience;
  }

  /** Whether there is room. If so, {@link #leave} must follow. */
  boolean enter(String person, long bytes) {
    boolean entered =
        senders.add(person, sharesOf(bytes)) + sharesOf(bytes) <= MOST_EACH
            && Uninterruptibles.tryAcquireUninterruptibly(shares, sharesOf(bytes), patience);
    if (!entered) {
      senders.remove(person, sharesOf(bytes));
    }
    return entered;
  }

  void leave(String person, long bytes) {
    senders.remove(person, sharesOf(bytes));
    shares.release(sharesOf(bytes));
  }

  private int sharesOf(long bytes) {
    return (int) Math.min(1 + bytes / bytesOfShare, MOST_EACH);
  }
}
