package org.gridpanel.panel.analysis;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.convergence.RoundReview;
import org.gridpanel.method.convergence.Stake;

/**
 * Works reviews out on the managed executor, and remembers the last few. A review writes nothing
 * and always comes out the same, so it needs no lease: another node or a restart just does it
 * again.
 */
@ApplicationScoped
class ReviewRunner {
  private static final int AT_ONCE = 2;
  private static final int REMEMBERED = 32;
  private static final long PATIENCE_MILLIS = 1500;

  /** Names the inputs: a round's close fixes the rule and all the rounds before it. */
  record Key(String studyId, long closing, Map<String, String> settings, Stake stake) {}

  private final Semaphore slots = new Semaphore(AT_ONCE);
  private final Cache<Key, CompletableFuture<RoundReview>> reviews =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(REMEMBERED).build();

  @Resource private ManagedExecutorService executor;

  /**
   * The review, if it is ready in a moment; if not, ask again.
   *
   * @param inputs is called on this thread, and only if the work has yet to start
   */
  Optional<RoundReview> review(Key key, Supplier<Supplier<RoundReview>> inputs) {
    CompletableFuture<RoundReview> review = reviews.getIfPresent(key);
    if (review == null) {
      if (!slots.tryAcquire()) {
        return Optional.empty();
      }
      review = start(key, inputs);
    }
    try {
      return Optional.of(review.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException unfinished) {
      return Optional.empty();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException failed) {
      reviews.invalidate(key);
      throw failed.getCause() instanceof Refusal refusal
          ? refusal
          : new IllegalStateException("The review failed", failed);
    }
  }

  private CompletableFuture<RoundReview> start(Key key, Supplier<Supplier<RoundReview>> inputs) {
    try {
      CompletableFuture<RoundReview> review =
          CompletableFuture.supplyAsync(inputs.get(), executor)
              .whenComplete((done, fault) -> slots.release());
      reviews.put(key, review);
      return review;
    } catch (RuntimeException unstarted) {
      slots.release();
      throw unstarted;
    }
  }
}
