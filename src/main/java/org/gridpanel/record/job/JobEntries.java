package org.gridpanel.record.job;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.record.chain.Change;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.EntryFacts;
import org.jspecify.annotations.Nullable;

/** A change of a job as a trail entry holds it: the fields that it sets, and their new values. */
public final class JobEntries {
  /** The texts that hold a work order's number and a successor's tag. */
  public static final String WORK_ORDER = "workOrder";

  public static final String SUCCESSOR_TAG = "successorTag";

  static final String SET = "set";
  static final String STATE = "state";
  static final String OWNER = "owner";
  static final String ESTIMATE = "estimate";

  private static final String DUE = "due";
  private static final String CURRENCY = "currency";
  private static final String DONE_ON = "doneOn";
  private static final String ACTUAL_COST = "actualCost";
  private static final String OWNER_TEXT = TrailEvent.OWNER_OF + "job";

  /** {@code text} names the erasable text that holds the value; empty if a fact does. */
  private record Field(
      String name, String label, String text, Function<JobStatus, @Nullable Object> value) {}

  private static final List<Field> FIELDS =
      List.of(
          new Field(STATE, "State", "", status -> status.state().key()),
          new Field(TrailEvent.REASON, "", TrailEvent.REASON, JobStatus::reason),
          new Field(OWNER, "Owner", OWNER_TEXT, JobStatus::owner),
          new Field(DUE, "Due", "", JobStatus::due),
          new Field(ESTIMATE, "Estimate", "", JobStatus::estimate),
          new Field(CURRENCY, "Currency", "", JobStatus::currency),
          new Field(WORK_ORDER, "Work order", WORK_ORDER, JobStatus::workOrder),
          new Field(DONE_ON, "Done on", "", JobStatus::doneOn),
          new Field(ACTUAL_COST, "Actual cost", "", JobStatus::actualCost),
          new Field(SUCCESSOR_TAG, "Successor’s tag", SUCCESSOR_TAG, JobStatus::successorTag));

  private JobEntries() {}

  /** An entry about the job, which sets what differs from {@code before}. */
  public static TrailEvent event(TrailAction action, RecordedJob job, JobStatus before) {
    TrailEvent event = about(action, job);
    List<String> set = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    boolean moved = before.state() != job.status().state();
    for (Field field : FIELDS) {
      Object was = field.value().apply(before);
      Object now = field.value().apply(job.status());
      if (!Objects.equals(was, now) || (moved && field.name().equals(TrailEvent.REASON))) {
        set.add(field.name());
        if (field.text().isEmpty()) {
          event.fact(field.name(), now);
        } else {
          event.text(field.text(), shown(now));
        }
        if (!field.label().isEmpty()) {
          changes.add(new Change(field.label(), shown(was), shown(now)));
        }
      }
    }
    return event.fact(SET, set).changes(changes);
  }

  public static TrailEvent about(TrailAction action, RecordedJob job) {
    return TrailEvent.of(action).fact(JobHistory.JOB, job.id()).fact("label", job.subject());
  }

  /** The status after the entry. Faults where the rules would have refused it. */
  static JobStatus read(EntryFacts facts, JobStatus was) {
    List<String> set = facts.strings(SET);
    facts.require(
        FIELDS.stream().map(Field::name).toList().containsAll(set),
        "It sets something that no job has.");
    JobStatus next =
        new JobStatus(
            set.contains(OWNER) ? text(facts, OWNER_TEXT) : was.owner(),
            set.contains(DUE) ? facts.optional(DUE, LocalDate.class) : was.due(),
            set.contains(ESTIMATE) ? facts.optional(ESTIMATE, Double.class) : was.estimate(),
            set.contains(CURRENCY) ? facts.string(CURRENCY) : was.currency(),
            set.contains(STATE) ? facts.get(STATE, JobState.class) : was.state(),
            set.contains(TrailEvent.REASON) ? text(facts, TrailEvent.REASON) : was.reason(),
            set.contains(WORK_ORDER) ? text(facts, WORK_ORDER) : was.workOrder(),
            set.contains(DONE_ON) ? facts.optional(DONE_ON, LocalDate.class) : was.doneOn(),
            set.contains(ACTUAL_COST)
                ? facts.optional(ACTUAL_COST, Double.class)
                : was.actualCost(),
            set.contains(SUCCESSOR_TAG) ? text(facts, SUCCESSOR_TAG) : was.successorTag());
    try {
      return next.checkedAfter(was, LocalDate.ofInstant(facts.entry().at(), ZoneOffset.UTC));
    } catch (Refusal refused) {
      throw facts.fault("Its change would have been refused: " + refused.getMessage());
    }
  }

  private static String text(EntryFacts facts, String name) {
    return facts.entry().texts().containsKey(name)
        ? facts.link().text(name).orElse(Narration.ERASED)
        : "";
  }

  private static String shown(@Nullable Object value) {
    return value instanceof Double amount
        ? new Money(amount, "").exact()
        : Objects.toString(value, "");
  }
}
