package org.gridpanel.record.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.RecordFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobBookTest {
  private static final LocalDate MAY = LocalDate.of(2031, 5, 1);
  private static final LocalDate TODAY = LocalDate.of(2031, 6, 1);

  private final JobBook book = new JobBook();
  private int results;

  private static JobBook.Decided work(String subject, String action, LocalDate due) {
    return new JobBook.Decided(
        subject,
        subject,
        action,
        WorkKind.of(action, subject),
        3L,
        JobStatus.planned("Depot", due, 100.0, "GBP"));
  }

  private static JobBook.Decided replace(String subject) {
    return work(subject, "Replace", MAY);
  }

  private void approve(int round, JobBook.Decided... work) {
    book.approve(new JobBook.Approval("study", ++results, round, List.of(work), null));
  }

  private void change(int index, UnaryOperator<JobStatus> change) {
    RecordedJob job = book.all().get(index);
    TrailEvent event =
        JobEntries.event(
            JobHistory.JOB_CHANGED, job.with(change.apply(job.status())), job.status());
    ChainLink link =
        ChainLink.after(
            new ChainLink.Head("study", 8, ChainEntry.NO_PREVIOUS),
            Instant.parse("2031-06-01T10:00:00Z"),
            "Chair",
            event,
            () -> "salt");
    book.replay(new EntryFacts(link.entry(), link));
  }

  private List<String> told() {
    return book.all().stream()
        .map(job -> job.subject() + " " + job.status().state().key())
        .toList();
  }

  @Test
  void aLaterApprovalKeepsWhatStandsCancelsWhatHasNotBegunAndAddsTheNew() {
    approve(1, replace("A"), replace("B"), replace("C"), replace("D"), replace("E"));
    List<String> ids = book.all().stream().map(RecordedJob::id).toList();
    change(0, job -> job.issue("WO-1").withOwner("Crew 2"));
    change(2, job -> job.issue("WO-2"));
    change(3, job -> job.finish(MAY));
    change(4, job -> job.defer("No outage."));

    approve(1, work("A", "replace", MAY.plusYears(1)), replace("F"));

    assertThat(told())
        .containsExactly(
            "A issued", "B cancelled", "C issued", "D done", "E cancelled", "F planned");
    assertThat(book.all())
        .map(RecordedJob::id)
        .startsWith(ids.toArray(String[]::new))
        .doesNotHaveDuplicates()
        .allMatch(RecordedJob::isId);
    assertThat(book.all().get(0).status())
        .extracting(JobStatus::owner, JobStatus::due, JobStatus::workOrder)
        .containsExactly("Crew 2", LocalDate.of(2032, 5, 1), "WO-1");
    assertThat(book.all().get(1).status().reason()).isEqualTo("Result 2 was approved without it.");
  }

  @Test
  void aJobThatAnApprovalDroppedComesBackButOneThatAPersonCancelledDoesNot() {
    approve(1, replace("A"), replace("B"), replace("C"));
    change(1, job -> job.cancel("The site closes."));
    approve(1);
    change(2, job -> job.reopen("It is needed all the same."));

    approve(1, replace("A"), replace("B"));

    assertThat(told()).containsExactly("A planned", "B cancelled", "C planned");
  }

  @Test
  void aRewordedReplacementStaysOneJobAndOtherIssuedWorkSaysThatItWasDropped() {
    approve(1, replace("A"), work("B", "Paint", MAY));
    change(0, job -> job.issue("WO-1"));
    change(1, job -> job.issue("WO-2"));

    approve(1, work("A", "Renew it in 2032", MAY), work("B", "Wash", MAY));

    assertThat(told()).containsExactly("A issued", "B issued", "B planned");
    assertThat(book.all().get(0).action()).isEqualTo("Renew it in 2032");
    assertThat(book.all().get(1).status().reason()).isEqualTo("Result 2 was approved without it.");

    approve(1, work("A", "Refurbish", MAY), work("B", "Paint", MAY));

    assertThat(told()).containsExactly("A issued", "B issued", "B cancelled", "A planned");
    assertThat(book.all().get(1).status().reason()).isEqualTo("Result 3 calls for it again.");
  }

  @Test
  void anInspectionRecursInALaterRoundAndAReplacementNever() {
    approve(1, work("A", "Inspect", MAY), replace("B"));
    change(0, job -> job.finish(MAY));
    change(1, job -> job.finish(MAY));

    approve(2, work("A", "Inspect", MAY.plusYears(1)), work("B", "Replace", MAY.plusYears(1)));
    approve(2, work("A", "Inspect", MAY.plusYears(1)), work("B", "Replace", MAY.plusYears(1)));

    assertThat(told()).containsExactly("A done", "B done", "A planned");
  }

  @Test
  void anEntryThatBreaksARuleIsAFault() {
    approve(1, replace("A"));
    assertThatThrownBy(() -> change(0, job -> job.cancel("")))
        .isInstanceOf(RecordFault.class)
        .hasMessageContaining("Give a reason why the job is cancelled");
    change(0, job -> job.to(JobState.DONE, ""));
    assertThat(book.all().get(0).status().doneOn()).isEqualTo(TODAY);
    assertThatThrownBy(() -> change(0, job -> job.reopen("")))
        .hasMessageContaining("Give a reason to take that back");
    change(0, job -> job.reopen("The wrong breaker.").withDue(null).withEstimate(null));
    assertThat(book.all().get(0).status())
        .isEqualTo(
            JobStatus.planned("Depot", null, null, "GBP")
                .to(JobState.PLANNED, "The wrong breaker."));
  }

  @Test
  void anAmountInAnotherCurrencyOrBelowZeroIsRefused() {
    JobStatus job = replace("A").status();
    assertThatThrownBy(() -> job.withActualCost(new Money(5, "EUR"))).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> job.withActualCost(new Money(-5, "")).checkedAfter(job, TODAY))
        .hasMessageContaining("0 or more");
  }

  @ParameterizedTest
  @CsvSource({
    "Replace, REPLACE", "replace it., REPLACE", "Replace CB 1 in 2028, REPLACE",
        "Refurbish, REFURBISH",
    "Replace the seals, OTHER", "Replace CB 12, OTHER", "Replace if it leaks, OTHER",
        "Do not replace, OTHER"
  })
  void onlyAnActionOnTheWholeAssetReplacesOrRefurbishesIt(String action, WorkKind kind) {
    assertThat(WorkKind.of(action, "CB 1")).isEqualTo(kind);
  }
}
