package org.gridpanel.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailTest {
  private static final Instant START = Instant.parse("2031-01-01T00:00:00Z");

  private enum Kind {
    INVITATION
  }

  private final Mail mail =
      new Mail(
          new Access("study", Role.COORDINATOR, "C"),
          Kind.INVITATION,
          0,
          "P",
          "a@example.org",
          START);

  @Test
  void anOutageIsTriedEverMoreRarelyForThreeDaysAndThenTheSecretGoes(@TempDir Path keys) {
    mail.carry("secret", new OutboxKey(keys));
    List<Long> pauses = new ArrayList<>();
    Instant now = START;
    while (mail.lease(now)) {
      assertThat(new OutboxKey(keys).open(mail.secret())).contains("secret");
      mail.record(mail.attempts(), "a@example.org", Delivery.outage("Away."), now);
      Instant next = Objects.requireNonNullElse(mail.nextAttempt(), now);
      assertThat(mail.lease(next.minusMillis(1))).isFalse();
      pauses.add(Duration.between(now, next).toSeconds());
      now = next;
    }

    assertThat(pauses).startsWith(2L, 8L, 32L, 128L, 512L, 2048L, 3600L, 3600L);
    assertThat(Duration.between(START, now).toHours()).isBetween(71L, 72L);
    assertThat(mail.state()).isEqualTo(MailState.FAILED);
    assertThat(mail.secret()).isEmpty();
  }

  @Test
  void aSecretIsReadNeitherFromItsRowNorWithAnotherKeyNorFromAServersReply(
      @TempDir Path keys, @TempDir Path otherKeys) {
    mail.carry("open-sesame", new OutboxKey(keys));
    String stored = mail.secret();
    mail.seal(new OutboxKey(keys));

    assertThat(mail.secret()).isEqualTo(stored).doesNotContain("open-sesame");
    assertThat(new OutboxKey(otherKeys).open(stored)).isEmpty();
    assertThat(Delivery.outage("451 Checking /join?token=open-sesame now").problem())
        .isEqualTo("451 Checking /join?token=… now");
  }

  @Test
  void aMailWhoseNodeDiedIsTakenOverAndTheLateReportIgnored() {
    assertThat(mail.lease(START)).isTrue();
    assertThat(mail.lease(START.plusSeconds(1799))).isFalse();
    assertThat(mail.lease(START.plusSeconds(1800))).isTrue();

    mail.record(1, "a@example.org", Delivery.outage("Away."), START.plusSeconds(1801));

    assertThat(mail.state()).isEqualTo(MailState.SENDING);
  }

  @Test
  void aMailThatMayHaveArrivedGoesThreeTimesAtMost() {
    Instant now = START;
    while (mail.lease(now)) {
      mail.record(mail.attempts(), "a@example.org", Delivery.unconfirmed("No reply."), now);
      now = now.plus(Duration.ofHours(1));
    }

    assertThat(mail.attempts()).isEqualTo(3);
    assertThat(mail.state()).isEqualTo(MailState.FAILED);
    assertThat(mail.problem()).contains("may have arrived");
  }
}
