package org.gridpanel.platform.trail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.gridpanel.harness.Await;
import org.gridpanel.platform.database.Busy;
import org.gridpanel.platform.database.Outage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeTurnsTest {
  private static final Duration AGES = Duration.ofHours(1);

  @Test
  void behindLongWorkOnlyAFewWaitAndOtherScopesGoOn() throws Exception {
    var turns = new ScopeTurns(AGES, AGES, 2);
    ScopeTurns.Turn importing = turns.take("large");
    importing.expectLong();
    List<CompletableFuture<Void>> saves = saves(turns, 7);

    Await.until(() -> saves.stream().filter(Future::isDone).count(), done -> done == 5);
    turns.take("other").end();
    importing.end();

    Await.until(() -> saves.stream().allMatch(Future::isDone), done -> done);
    assertThat(saves).filteredOn(CompletableFuture::isCompletedExceptionally).hasSize(5);
  }

  @Test
  void behindAShortChangeAnyNumberWait() {
    var turns = new ScopeTurns(AGES, AGES, 0);
    ScopeTurns.Turn first = turns.take("large");
    List<CompletableFuture<Void>> saves = saves(turns, 20);
    first.end();

    assertThat(saves).allSatisfy(save -> assertThat(save).succeedsWithin(AGES));
  }

  @Test
  void nobodyWaitsForEver() {
    var turns = new ScopeTurns(Duration.ZERO, Duration.ofMillis(200), 2);
    ScopeTurns.Turn first = turns.take("large");

    assertThatThrownBy(() -> turns.take("large")).isInstanceOf(Busy.class);
    first.end();
    turns.take("large").end();
  }

  @ParameterizedTest
  @CsvSource({"55P03, true", "HYT00, true", "23505, false"})
  void aWaitThatRanOutInTheDatabaseIsBusyToo(String state, boolean busy) {
    assertThat(Outage.isBusy(new IllegalStateException(new SQLException("", state))))
        .isEqualTo(busy);
  }

  private static List<CompletableFuture<Void>> saves(ScopeTurns turns, int count) {
    return Stream.generate(
            () ->
                CompletableFuture.runAsync(
                    () -> turns.take("large").end(), work -> new Thread(work).start()))
        .limit(count)
        .toList();
  }
}
