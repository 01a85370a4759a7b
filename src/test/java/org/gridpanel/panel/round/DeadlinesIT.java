package org.gridpanel.panel.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpanel.core.refusal.Refusal.Kind.CONFLICT;

import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.gridpanel.harness.Await;
import org.gridpanel.harness.ServiceTest;
import org.gridpanel.harness.TestClock;
import org.gridpanel.panel.archive.Archive;
import org.gridpanel.panel.archive.RecordImports;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.platform.trail.TrailFilter;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.chain.SignedHead;
import org.junit.jupiter.api.Test;

/** A deadline ends answering, and closes the round once. */
class DeadlinesIT extends ServiceTest {
  @Inject private Deadlines deadlines;
  @Inject private Amendments amendments;
  @Inject private Archive archive;
  @Inject private RecordImports imports;

  /** Far enough off that the application's own sweep leaves the round to the test. */
  private final Instant due = Instant.now().plus(Duration.ofDays(3)).truncatedTo(ChronoUnit.HOURS);

  @Test
  void aDeadlineThatPassedWhileNothingRanClosesTheRoundSignedAndAnalysed() throws Exception {
    createStudy();
    Instant lastWeek = Instant.now().minus(Duration.ofDays(7));
    inTransaction(
        () -> {
          TestClock.at(
              lastWeek,
              () -> {
                rounds.open(lead, study, lastWeek.plusSeconds(3600), List.of());
                answer(ann, 1, "2", "8");
              });
          return null;
        });

    Await.until(this::round, round -> !round.open());

    assertThat(results.output(lead, study, awaitResult()).standings().get(0).name()).isEqualTo("B");
    assertThat(closings())
        .extracting(Narration::sentence)
        .containsExactly("The deadline closed round 1; answers counted: 2.");
    assertThat(trail.signatures(lead, study))
        .extracting(SignedHead::sequence)
        .contains(closings().get(0).sequence());
    assertThat(archive.verify(lead, study).fault()).isNull();
  }

  @Test
  void fromTheDeadlineOnAnswersAreRefusedThoughTheRoundIsNotClosedYet() {
    openUntilDue();
    List<AnswerSave> late = List.of(Saves.first(question(1), "9"));

    TestClock.at(due.minusMillis(1), () -> answer(ann, 1, "2"));
    TestClock.at(
        due,
        () -> {
          refused(CONFLICT, "deadline has passed", () -> answers.save(ann, study, 1, late));
          refused(CONFLICT, "deadline has passed", () -> receipts.submit(ann, study, 1));
          assertThat(answers.saveEach(ann, study, 1, late))
              .extracting(SaveOutcome::verdict)
              .containsExactly(SaveOutcome.Verdict.CLOSED);
        });

    assertThat(round().open()).isTrue();
    assertThat(answers.list(lead, study, 1, new Paging(0, 9)).items()).hasSize(1);
  }

  @Test
  void ofTwoNodesThatSweepAtOnceOneCloses() throws Exception {
    openUntilDue();

    race(
            () -> sweepAt(due),
            () -> {
              sweepAt(due);
              return null;
            })
        .get();

    assertThat(closings()).hasSize(1);
  }

  @Test
  void aDeadlineThatWasMovedClosesAtItsNewTimeOnly() {
    openUntilDue();
    amendments.moveDeadline(lead, study, 1, due.plusSeconds(60), "More time");

    sweepAt(due);
    assertThat(round().open()).isTrue();
    sweepAt(due.plusSeconds(60));
    assertThat(round().open()).isFalse();
  }

  @Test
  void reopeningKeepsADeadlineToComeAndDropsOneThatHasPassed() {
    openUntilDue();
    answer(ann, 1, "2", "8");
    close(1);
    assertThat(rounds.reopen(lead, study, 1, "Too soon").deadline()).isEqualTo(due);
    assertThat(archive.verify(lead, study).fault()).isNull();
    sweepAt(due);
    awaitResult();

    TestClock.at(due.plusSeconds(5), () -> rounds.reopen(lead, study, 1, "One more day"));
    sweepAt(due.plusSeconds(6));

    assertThat(round().open()).isTrue();
    assertThat(round().deadline()).isNull();
    assertThat(archive.verify(lead, study).fault()).isNull();
  }

  @Test
  void aRecordIsImportedWithItsDeadlinesAndItsOpenRoundIsNeverSwept() {
    openUntilDue();
    answer(ann, 1, "2", "8");
    sweepAt(due);
    awaitResult();
    rounds.open(lead, study, due, List.of());

    String copy =
        imports
            .take(lead, "record.zip", Bundles.stream(archive.export(lead, study)), List.of())
            .id();

    assertThat(archive.verify(lead, copy).fault()).isNull();
    TestClock.at(
        due, () -> assertThat(deadlines.overdueStudies()).contains(study).doesNotContain(copy));
  }

  private void openUntilDue() {
    createStudy();
    rounds.open(lead, study, due, List.of());
  }

  private void sweepAt(Instant time) {
    TestClock.at(time, () -> deadlines.closeIfOverdue(study));
  }

  private RoundView round() {
    return rounds.list(lead, study).get(0);
  }

  private List<Narration> closings() {
    return trail.read(lead, study, TrailFilter.ALL, new Paging(0, 99)).items().stream()
        .filter(entry -> entry.action().equals("round.closed"))
        .toList();
  }
}
