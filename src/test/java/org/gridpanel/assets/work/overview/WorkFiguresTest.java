package org.gridpanel.assets.work.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.gridpanel.assets.work.JobFilter;
import org.gridpanel.record.job.JobState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected sums are worked out by hand. */
class WorkFiguresTest {
  private static final LocalDate TODAY = LocalDate.parse("2026-12-30");

  @Test
  void aJobIsOverdueFromTheDayAfterItsDateAndDueUntilTheEndOfTheThirdMonth() {
    WorkStanding standing =
        WorkStanding.of(
            List.of(
                jobs(3, JobState.ISSUED, "2026-12-29"),
                jobs(2, JobState.PLANNED, "2026-12-30"),
                jobs(10, JobState.DEFERRED, "2027-03-31"),
                jobs(1200, JobState.PLANNED, "2027-04-01"),
                jobs(7, JobState.DONE, "2026-01-01"),
                jobs(5, JobState.CANCELLED, "2027-01-01")),
            TODAY);
    assertThat(standing.headline()).isEqualTo("3 jobs are overdue, and 12 are due by March.");
    assertThat(standing.states())
        .isEqualTo("1,202 planned, 3 issued, 7 done, 10 deferred, 5 cancelled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PLANNED | 2026-01-01 | 1 job is overdue, and no other is due by March.
      PLANNED | 2027-01-01 | Nothing is overdue, and 1 job is due by March.
      PLANNED | 2028-01-01 | 1 job is open, and none is overdue or due by March.
      DONE    | 2026-01-01 | No job is open any more.
      """)
  void theHeadlineSaysWhatNeedsAttention(JobState state, String due, String headline) {
    assertThat(WorkStanding.of(List.of(jobs(1, state, due)), TODAY).headline()).isEqualTo(headline);
  }

  @Test
  void estimatesCountInTheYearDueAndCostsInTheYearDone() {
    LocalDate due = LocalDate.parse("2027-12-31");
    List<Spend> spend =
        Spend.of(
            List.of(
                new JobTotal("a", JobState.DONE, due, null, 2028, "GBP", 2, 2, 80, 1, 45, 40),
                new JobTotal("b", JobState.ISSUED, due, null, null, "GBP", 2, 1, 30, 1, 10, 20),
                new JobTotal("a", JobState.CANCELLED, due, null, null, "GBP", 1, 1, 500, 1, 2, 498),
                new JobTotal("a", JobState.PLANNED, null, null, null, "GBP", 1, 1, 7, 0, 0, 7)));
    assertThat(spend)
        .containsExactly(
            new Spend(
                "GBP",
                "",
                List.of(
                    new Spend.Line(2027, 110, 12, 20),
                    new Spend.Line(2028, 0, 45, 0),
                    new Spend.Line(null, 7, 0, 7)),
                1,
                1));
  }

  @Test
  void aJobThatSlipsStaysInThePlanOfItsFirstYear() {
    var slipped =
        new JobTotal(
            "a",
            JobState.DEFERRED,
            LocalDate.parse("2028-06-01"),
            2027,
            null,
            "GBP",
            1,
            1,
            40,
            0,
            0,
            40);
    assertThat(Spend.of(List.of(slipped)).get(0).years())
        .containsExactly(new Spend.Line(2027, 40, 0, 0), new Spend.Line(2028, 0, 0, 40));
  }

  @Test
  void currenciesAreNeverAddedTogetherNorTheUnnamedOnesOfTwoStudies() {
    List<Spend> spend =
        Spend.of(
            List.of(
                priced("a", "GBP", 1),
                priced("b", "GBP", 2),
                priced("c", "EUR", 4),
                priced("d", "", 8),
                priced("e", "", 16),
                jobs(3, JobState.PLANNED, "2027-01-01")));
    assertThat(spend)
        .extracting(each -> each.currency() + each.studyId() + " " + each.total().planned())
        .containsExactly("EUR 4.0", "GBP 3.0", "d 8.0", "e 16.0");
  }

  @Test
  void aViewNarrowsTheYearThatIsAskedFor() {
    JobFilter due = WorkQuery.of("", "", "", "", "2027").filter(WorkQuery.View.DUE, TODAY);
    assertThat(due)
        .isEqualTo(
            JobFilter.ALL
                .in(JobState.OPEN)
                .due(LocalDate.parse("2027-01-01"), LocalDate.parse("2027-03-31")));
    JobFilter finished = WorkQuery.of("", "", "", "done", "").filter(WorkQuery.View.OVERDUE, TODAY);
    assertThat(finished.dueFrom()).isAfter(finished.dueUntil());
    assertThatThrownBy(() -> WorkQuery.of("", "", "", "", "27"))
        .hasMessageContaining("four digits");
    assertThatThrownBy(() -> WorkQuery.of("", "", "", "late", ""))
        .hasMessageContaining("The state must be");
  }

  private static JobTotal jobs(int count, JobState state, String due) {
    return new JobTotal("x", state, LocalDate.parse(due), null, null, "", count, 0, 0, 0, 0, 0);
  }

  private static JobTotal priced(String study, String currency, double estimate) {
    return new JobTotal(
        study, JobState.PLANNED, TODAY, null, null, currency, 1, 1, estimate, 0, 0, estimate);
  }
}
