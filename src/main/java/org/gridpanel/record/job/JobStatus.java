package org.gridpanel.record.job;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Objects;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * All that can change about a job. It starts as planned, and may go from any state to any other.
 * Deferring and cancelling need a reason, and so does taking back “done” or “cancelled”. The verbs
 * can be chained in any order: {@link #checkedAfter} holds their outcome to the rules.
 *
 * @param currency of both amounts; empty where nobody has named one
 * @param reason why it is in this state
 * @param successorTag the tag of the asset that a replacement puts in
 */
public record JobStatus(
    String owner,
    @Nullable LocalDate due,
    @Nullable Double estimate,
    String currency,
    JobState state,
    String reason,
    String workOrder,
    @Nullable LocalDate doneOn,
    @Nullable Double actualCost,
    String successorTag)
    implements Serializable {
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 9999;

  public static JobStatus planned(
      String owner, @Nullable LocalDate due, @Nullable Double estimate, String currency) {
    return new JobStatus(owner, due, estimate, currency, JobState.PLANNED, "", "", null, null, "");
  }

  /** Without a new reason, a job that stays in its state keeps the one it has. */
  public JobStatus to(JobState next, String why) {
    if (next == state && why.isBlank()) {
      return this;
    }
    LocalDate day = state == JobState.DONE && next != JobState.DONE ? null : doneOn;
    return new JobStatus(
        owner, due, estimate, currency, next, why, workOrder, day, actualCost, successorTag);
  }

  public JobStatus issue(String order) {
    return to(JobState.ISSUED, "").withWorkOrder(order);
  }

  public JobStatus finish(LocalDate day) {
    return to(JobState.DONE, "").withDoneOn(day);
  }

  public JobStatus defer(String why) {
    return to(JobState.DEFERRED, why);
  }

  public JobStatus cancel(String why) {
    return to(JobState.CANCELLED, why);
  }

  /** Takes back a mistake: the job is issued again if it has a work order, and else planned. */
  public JobStatus reopen(String why) {
    return to(workOrder.isEmpty() ? JobState.PLANNED : JobState.ISSUED, why);
  }

  public JobStatus withOwner(String name) {
    return new JobStatus(
        name, due, estimate, currency, state, reason, workOrder, doneOn, actualCost, successorTag);
  }

  public JobStatus withDue(@Nullable LocalDate day) {
    return new JobStatus(
        owner, day, estimate, currency, state, reason, workOrder, doneOn, actualCost, successorTag);
  }

  public JobStatus withWorkOrder(String order) {
    return new JobStatus(
        owner, due, estimate, currency, state, reason, order, doneOn, actualCost, successorTag);
  }

  public JobStatus withDoneOn(@Nullable LocalDate day) {
    return new JobStatus(
        owner, due, estimate, currency, state, reason, workOrder, day, actualCost, successorTag);
  }

  public JobStatus withSuccessorTag(String tag) {
    return new JobStatus(
        owner, due, estimate, currency, state, reason, workOrder, doneOn, actualCost, tag);
  }

  /** Refuses another currency than the job's. */
  public JobStatus withEstimate(@Nullable Money cost) {
    Double amount = cost == null ? null : cost.amount();
    return new JobStatus(
        owner,
        due,
        amount,
        currencyWith(cost),
        state,
        reason,
        workOrder,
        doneOn,
        actualCost,
        successorTag);
  }

  /** Refuses another currency than the job's. */
  public JobStatus withActualCost(@Nullable Money cost) {
    Double amount = cost == null ? null : cost.amount();
    return new JobStatus(
        owner,
        due,
        estimate,
        currencyWith(cost),
        state,
        reason,
        workOrder,
        doneOn,
        amount,
        successorTag);
  }

  /** With a later decision's estimate, unless money was already spent in another currency. */
  public JobStatus repriced(@Nullable Double amount, String code) {
    if (actualCost != null && !currency.isEmpty() && !code.isEmpty() && !currency.equals(code)) {
      return this;
    }
    return new JobStatus(
        owner,
        due,
        amount,
        code.isEmpty() ? currency : code,
        state,
        reason,
        workOrder,
        doneOn,
        actualCost,
        successorTag);
  }

  public @Nullable Money estimated() {
    return estimate == null ? null : new Money(estimate, currency);
  }

  public @Nullable Money spent() {
    return actualCost == null ? null : new Money(actualCost, currency);
  }

  public boolean overdue(LocalDate today) {
    return state.open() && due != null && due.isBefore(today);
  }

  /** As it would be stored after that one, or a refusal. Done without a date means today. */
  public JobStatus checkedAfter(JobStatus before, LocalDate today) {
    if (equals(before)) {
      return this;
    }
    String why = Text.optional("The reason", reason, Text.PARAGRAPH);
    if (why.isEmpty() && state.needsReason()) {
      throw Refusal.invalid("Give a reason why the job is " + state.key() + ".");
    }
    if (why.isEmpty() && state != before.state && !before.state.open()) {
      throw Refusal.invalid(
          "The job is " + before.state.key() + ". Give a reason to take that back.");
    }
    if (doneOn != null && state != JobState.DONE) {
      throw Refusal.invalid("Only a job that is done has a date done.");
    }
    LocalDate day = state == JobState.DONE ? Objects.requireNonNullElse(doneOn, today) : null;
    return new JobStatus(
        Text.optional("The owner", owner, Text.NAME),
        Objects.equals(due, before.due) ? due : date("The due date", due),
        Objects.equals(estimate, before.estimate) ? estimate : amount("The estimate", estimate),
        Currencies.code(currency),
        state,
        why,
        Text.optional("The work order", workOrder, Text.NAME),
        date("The date done", day),
        amount("The actual cost", actualCost),
        Text.optional("The successor’s tag", successorTag, Text.NAME));
  }

  /** Whether the step from that one only reports on the work, which is all that an owner may do. */
  public boolean onlyProgresses(JobStatus before) {
    return Objects.equals(estimate, before.estimate)
        && owner.equals(before.owner)
        && (Objects.equals(due, before.due) || state == JobState.DEFERRED)
        && state != JobState.CANCELLED
        && before.state != JobState.CANCELLED;
  }

  private String currencyWith(@Nullable Money cost) {
    return cost == null ? currency : Currencies.common(currency, cost.currency());
  }

  private static @Nullable LocalDate date(String what, @Nullable LocalDate day) {
    if (day != null && (day.getYear() < FIRST_YEAR || day.getYear() > LAST_YEAR)) {
      throw Refusal.invalid(
          what + " must be in a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
    }
    return day;
  }

  private static @Nullable Double amount(String what, @Nullable Double amount) {
    if (amount == null) {
      return null;
    }
    if (!Double.isFinite(amount) || amount < 0) {
      throw Refusal.invalid(what + " must be a number, 0 or more.");
    }
    // Neither the trail nor the database keeps a negative zero.
    return Math.abs(amount);
  }
}
