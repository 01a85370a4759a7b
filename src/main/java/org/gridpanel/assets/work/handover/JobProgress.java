package org.gridpanel.assets.work.handover;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.text.Display;
import org.gridpanel.record.job.JobState;
import org.gridpanel.record.job.JobStatus;
import org.jspecify.annotations.Nullable;

/** What a work system can tell of a job. A text that is not known is empty. */
public record JobProgress(
    JobState state,
    String workOrder,
    @Nullable LocalDate due,
    @Nullable LocalDate doneOn,
    @Nullable Double actualCost,
    String newTag,
    String reason)
    implements Serializable {

  /**
   * Why this would undo some of what is known, or empty. Work moves one way: states on, dates later
   * and costs up. So files may come in any order.
   */
  String undoes(JobProgress known) {
    boolean firstOrder = known.workOrder.isEmpty() && !workOrder.isEmpty();
    if (state != known.state) {
      boolean resumed = known.state == JobState.DEFERRED && firstOrder;
      return step(state) > step(known.state) || resumed
          ? ""
          : "The job is " + known.state.key() + " already.";
    }
    if (replaces(known.workOrder, workOrder)) {
      return "The job has the work order " + known.workOrder + ".";
    }
    if (replaces(known.newTag, newTag)) {
      return "The successor’s tag is " + known.newTag + ".";
    }
    if (doneOn != null && known.doneOn != null && doneOn.isBefore(known.doneOn)) {
      return "The job was done later, on " + known.doneOn + ".";
    }
    if (actualCost != null && known.actualCost != null && actualCost < known.actualCost) {
      return "A higher cost is recorded.";
    }
    // A new work order brings its own schedule.
    boolean earlier = due != null && known.due != null && due.isBefore(known.due);
    return earlier && !firstOrder ? "The job is due later, on " + known.due + "." : "";
  }

  static JobProgress of(JobStatus status) {
    return new JobProgress(
        status.state(),
        status.workOrder(),
        status.due(),
        status.doneOn(),
        status.actualCost(),
        status.successorTag(),
        status.reason());
  }

  /** The job with this progress. A new cost is in that currency. */
  JobStatus onto(JobStatus job, String currency) {
    JobStatus next =
        job.to(state, reason)
            .withWorkOrder(workOrder)
            .withDue(due)
            .withDoneOn(doneOn)
            .withSuccessorTag(newTag);
    return actualCost == null || actualCost.equals(job.actualCost())
        ? next
        : next.withActualCost(new Money(actualCost, currency));
  }

  /** What differs from before, in words. */
  List<String> since(JobProgress before, String currency) {
    List<String> told = new ArrayList<>();
    if (state != before.state) {
      told.add(before.state.key() + " → " + state.key());
    }
    tell(told, "work order ", before.workOrder, workOrder);
    tell(told, "due ", Objects.toString(before.due, ""), Objects.toString(due, ""));
    tell(told, "done on ", Objects.toString(before.doneOn, ""), Objects.toString(doneOn, ""));
    tell(told, "cost ", amount(before.actualCost, currency), amount(actualCost, currency));
    tell(told, "successor ", before.newTag, newTag);
    return told;
  }

  private static String amount(@Nullable Double cost, String currency) {
    return cost == null ? "" : Display.EN.moneyInFull(cost, currency);
  }

  private static void tell(List<String> told, String what, String before, String after) {
    if (!before.equals(after)) {
      told.add(
          what + (before.isEmpty() ? "" : before + " → ") + (after.isEmpty() ? "none" : after));
    }
  }

  private static boolean replaces(String known, String said) {
    return !known.isEmpty() && !known.equals(said);
  }

  private static int step(JobState state) {
    return switch (state) {
      case PLANNED -> 0;
      case ISSUED -> 1;
      case DEFERRED -> 2;
      case DONE, CANCELLED -> 3;
    };
  }
}
