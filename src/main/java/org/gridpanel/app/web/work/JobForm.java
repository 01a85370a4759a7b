package org.gridpanel.app.web.work;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.jspecify.annotations.Nullable;

/** What is typed for one step of a job. It changes only the fields that were typed in. */
public class JobForm implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int ODD_RATIO = 5;

  /** What somebody can do on a job's page. */
  public enum Task {
    ISSUE("Issue", "Issue the job"),
    DONE("Mark as done", "Mark as done"),
    CORRECT("Correct date or cost", "Save"),
    DEFER("Defer", "Defer the job"),
    EDIT("Change", "Save"),
    CANCEL("Cancel job", "Cancel the job"),
    UNDO("Take back", "Take it back");

    private final String label;
    private final String button;

    Task(String label, String button) {
      this.label = label;
      this.button = button;
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return label;
    }

    public String button() {
      return button;
    }

    /** Those that fit the job's state and its reader's right, the usual next one first. */
    static List<Task> of(JobState state, JobSummary.Right right) {
      List<Task> fitting =
          switch (state) {
            case PLANNED -> List.of(ISSUE, DONE, DEFER, EDIT, CANCEL);
            case ISSUED -> List.of(DONE, DEFER, EDIT, CANCEL, UNDO);
            case DEFERRED -> List.of(ISSUE, DONE, DEFER, EDIT, CANCEL, UNDO);
            case DONE -> List.of(CORRECT, EDIT, UNDO);
            case CANCELLED -> List.of(UNDO);
          };
      return switch (right) {
        case MANAGE -> fitting;
        case PROGRESS ->
            fitting.stream()
                .filter(task -> task != EDIT && task != CANCEL && state != JobState.CANCELLED)
                .toList();
        case READ -> List.of();
      };
    }
  }

  private final Merge merge = new Merge();
  private final Task task;
  private final JobStatus opened;
  private String owner;
  private @Nullable LocalDate due;
  private @Nullable Money estimate;
  private String workOrder;
  private @Nullable LocalDate doneOn;
  private @Nullable Money cost;
  private @Nullable Money queriedCost;
  private String successor;
  private String reason = "";

  JobForm(Task task, JobStatus opened, LocalDate today) {
    this.task = task;
    this.opened = opened;
    owner = opened.owner();
    due = opened.due();
    estimate = opened.estimated();
    workOrder = opened.workOrder();
    doneOn = task == Task.DONE ? today : opened.doneOn();
    cost = takesBackDone() ? null : opened.spent();
    successor = takesBackDone() ? "" : opened.successorTag();
  }

  /** What was reported with “done” goes with it, or it would count when the job is really done. */
  public final boolean takesBackDone() {
    return task == Task.UNDO && opened.state() == JobState.DONE;
  }

  /** Refuses, once, a newly typed cost so far from the estimate that a digit may have slipped. */
  void queryOddCost() {
    if (cost == null
        || estimate == null
        || cost.equals(opened.spent())
        || cost.equals(queriedCost)) {
      return;
    }
    double least = Math.min(cost.amount(), estimate.amount());
    if (least > 0 && Math.max(cost.amount(), estimate.amount()) >= ODD_RATIO * least) {
      queriedCost = cost;
      throw Refusal.invalid(
          "%s is far from the estimate of %s. Is that meant? If so, press the button again."
              .formatted(cost, estimate));
    }
  }

  /** The job as stored now, with this form laid over it. */
  JobStatus over(JobStatus stored) {
    return merge.of(
        fields -> {
          JobStatus next = stored;
          if (task != Task.EDIT) {
            // As a whole, so that two people who take the same step for other reasons hear of it.
            String was = standing(opened.state(), opened.reason());
            // A correction leaves the state as it was, but must not bring it back unseen.
            String typed = task == Task.CORRECT ? "corrected" : standing(target(), reason);
            fields.pick("The job", was, typed, standing(stored.state(), stored.reason()));
            next = stored.to(target(), reason);
          }
          if (task == Task.DONE || task == Task.CORRECT) {
            next =
                next.withDoneOn(
                    day(fields, "The date done", opened.doneOn(), doneOn, stored.doneOn()));
          }
          return next.withOwner(fields.pick("The owner", opened.owner(), owner, stored.owner()))
              .withDue(day(fields, "The due date", opened.due(), due, stored.due()))
              .withEstimate(
                  amount(fields, "The estimate", opened.estimated(), estimate, stored.estimated()))
              .withWorkOrder(
                  fields.pick("The work order", opened.workOrder(), workOrder, stored.workOrder()))
              .withActualCost(
                  amount(fields, "The actual cost", opened.spent(), cost, stored.spent()))
              .withSuccessorTag(
                  fields.pick(
                      "The successor’s tag",
                      opened.successorTag(),
                      successor,
                      stored.successorTag()));
        });
  }

  private static @Nullable LocalDate day(
      Merge.Fields fields,
      String name,
      @Nullable LocalDate opened,
      @Nullable LocalDate typed,
      @Nullable LocalDate stored) {
    return fields.<@Nullable LocalDate>pick(name, opened, typed, stored);
  }

  private static @Nullable Money amount(
      Merge.Fields fields,
      String name,
      @Nullable Money opened,
      @Nullable Money typed,
      @Nullable Money stored) {
    return fields.pick(name, opened, typed, stored, stored == null ? "empty" : stored.exact());
  }

  private static String standing(JobState state, String why) {
    return state.key() + (why.isBlank() ? "" : ": " + why);
  }

  /** The state that the step leads to. */
  public JobState target() {
    return switch (task) {
      case ISSUE -> JobState.ISSUED;
      case DONE, CORRECT -> JobState.DONE;
      case DEFER -> JobState.DEFERRED;
      case CANCEL -> JobState.CANCELLED;
      case UNDO -> opened.state() == JobState.ISSUED ? JobState.PLANNED : opened.reopen("").state();
      case EDIT -> opened.state();
    };
  }

  public Task getTask() {
    return task;
  }

  public JobStatus getOpened() {
    return opened;
  }

  public String getOwner() {
    return owner;
  }

  public void setOwner(String owner) {
    this.owner = owner;
  }

  public @Nullable LocalDate getDue() {
    return due;
  }

  public void setDue(@Nullable LocalDate due) {
    this.due = due;
  }

  public @Nullable Money getEstimate() {
    return estimate;
  }

  public void setEstimate(@Nullable Money estimate) {
    this.estimate = estimate;
  }

  public String getWorkOrder() {
    return workOrder;
  }

  public void setWorkOrder(String workOrder) {
    this.workOrder = workOrder;
  }

  public @Nullable LocalDate getDoneOn() {
    return doneOn;
  }

  public void setDoneOn(@Nullable LocalDate doneOn) {
    this.doneOn = doneOn;
  }

  public @Nullable Money getCost() {
    return cost;
  }

  public void setCost(@Nullable Money cost) {
    this.cost = cost;
  }

  public String getSuccessor() {
    return successor;
  }

  public void setSuccessor(String successor) {
    this.successor = successor;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }
}
