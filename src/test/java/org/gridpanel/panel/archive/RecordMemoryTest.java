package org.gridpanel.panel.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Futures;
import java.util.concurrent.FutureTask;
import org.gridpanel.harness.Await;
import org.junit.jupiter.api.Test;

class RecordMemoryTest {
  private final RecordMemory memory = new RecordMemory(900_000_000);

  @Test
  void aTrailThatCannotFitIsRefusedUnread() {
    assertThatThrownBy(() -> memory.holding(900_001, () -> "read"))
        .hasMessageContaining("900,000 entries");
  }

  @Test
  void aLongTrailWaitsForAnotherAndAShortOnePasses() {
    var second = new FutureTask<>(() -> memory.holding(240_000, () -> "second"));
    Thread thread = new Thread(second);
    memory.holding(
        240_000,
        () -> {
          thread.start();
          Await.until(thread::getState, state -> state == Thread.State.TIMED_WAITING);
          assertThat(memory.holding(1000, () -> "short")).isEqualTo("short");
          return assertThat(second).isNotDone();
        });
    assertThat(Futures.getUnchecked(second)).isEqualTo("second");
  }
}
