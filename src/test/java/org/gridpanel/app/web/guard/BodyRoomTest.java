package org.gridpanel.app.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BodyRoomTest {
  private static final long MB = 1 << 20;

  private final BodyRoom room = new BodyRoom(1024 * MB, Duration.ZERO);

  @Test
  void oneHugeBodyLeavesRoomForASmallOneOnly() {
    assertThat(room.enter("ann", 100 * MB)).isTrue();
    assertThat(room.enter("bob", 25 * MB)).isFalse();
    assertThat(room.enter("bob", MB)).isTrue();
    assertThat(room.enter("cem", MB)).isFalse();

    room.leave("ann", 100 * MB);
    assertThat(room.enter("bob", 25 * MB)).isTrue();
  }

  @Test
  void nobodyTakesAllTheRoom() {
    assertThat(Stream.of("ann", "ann", "ann", "ann", "bob").map(person -> room.enter(person, MB)))
        .containsExactly(true, true, true, false, true);
  }
}
