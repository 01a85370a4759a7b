package org.gridpanel.app.web.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.gridpanel.core.money.Money;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.junit.jupiter.api.Test;

class JobFormTest {
  private static final LocalDate TODAY = LocalDate.parse("2027-02-01");
  private static final JobStatus ISSUED =
      JobStatus.planned("Maintenance", TODAY, 40_000.0, "GBP").issue("WO-1");

  @Test
  void twoPeoplesChangesOfDifferentFieldsAreBothKept() {
    JobForm form = new JobForm(JobForm.Task.EDIT, ISSUED, TODAY);
    form.setOwner("Protection");
    JobStatus theirs = ISSUED.defer("No outage.").withDue(TODAY.plusYears(1));
    assertThat(form.over(theirs)).isEqualTo(theirs.withOwner("Protection"));
  }

  @Test
  void anotherCostIsShownOnceBeforeItIsReplaced() {
    JobForm form = new JobForm(JobForm.Task.DONE, ISSUED, TODAY);
    form.setCost(new Money(45_000, "GBP"));
    JobStatus theirs = ISSUED.finish(TODAY).withActualCost(new Money(900, "GBP"));
    assertThatThrownBy(() -> form.over(theirs)).hasMessageContaining("The actual cost is now £900");
    assertThat(form.over(theirs).actualCost()).isEqualTo(45_000);
  }

  @Test
  void aStepDoesNotPassOverSomebodyElsesUnseen() {
    JobForm form = new JobForm(JobForm.Task.DEFER, ISSUED, TODAY);
    form.setReason("No crew.");
    assertThatThrownBy(() -> form.over(ISSUED.defer("No outage.")))
        .hasMessageContaining("deferred: No outage.");
    assertThatThrownBy(() -> form.over(ISSUED.finish(TODAY)))
        .hasMessageContaining("The job is now “done”");
  }

  @Test
  void aCorrectionDoesNotFinishAJobAgainThatWasTakenBack() {
    JobStatus done = ISSUED.finish(TODAY);
    JobForm form = new JobForm(JobForm.Task.CORRECT, done, TODAY);
    form.setCost(new Money(5, "GBP"));
    assertThatThrownBy(() -> form.over(done.reopen("Wrong bay.")))
        .hasMessageContaining("issued: Wrong bay.");
  }

  @Test
  void takingDoneBackDropsWhatWasReportedWithIt() {
    JobStatus done =
        ISSUED.finish(TODAY).withActualCost(new Money(580_000, "GBP")).withSuccessorTag("CB-9");
    JobForm form = new JobForm(JobForm.Task.UNDO, done, TODAY);
    form.setReason("Wrong bay.");
    assertThat(form.over(done)).isEqualTo(ISSUED.reopen("Wrong bay."));
  }

  @Test
  void takingAnIssueBackPlansTheJobAgain() {
    assertThat(new JobForm(JobForm.Task.UNDO, ISSUED, TODAY).over(ISSUED).state())
        .isEqualTo(JobState.PLANNED);
    assertThat(new JobForm(JobForm.Task.UNDO, ISSUED.finish(TODAY), TODAY).target())
        .isEqualTo(JobState.ISSUED);
  }
}
