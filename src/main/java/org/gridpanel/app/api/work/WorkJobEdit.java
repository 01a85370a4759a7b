package org.gridpanel.app.api.work;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.record.job.JobStatus;
import org.jspecify.annotations.Nullable;

/** What to change about a job. What is left out stays as it is. */
record WorkJobEdit(
    WorkJobReply.@Nullable State state,
    @Schema(description = "Needed to defer or cancel, and to take back done or cancelled.")
        @Nullable String reason,
    @Nullable String owner,
    @Nullable LocalDate due,
    @Nullable Double estimate,
    @Nullable Double actualCost,
    @Schema(description = "Of the amounts. It must be the job’s, if that has one.")
        @Nullable String currency,
    @Nullable String workOrder,
    @Schema(description = "Today, if a job is set to done without it.") @Nullable LocalDate doneOn,
    @Nullable String successorTag,
    @Schema(description = "Any of due, estimate and actualCost, to empty them.")
        @Nullable List<String> clear) {

  JobStatus applyTo(JobStatus present) {
    JobStatus next = present;
    for (String field : Objects.requireNonNullElse(clear, List.<String>of())) {
      next =
          switch (field) {
            case "due" -> next.withDue(null);
            case "estimate" -> next.withEstimate(null);
            case "actualCost" -> next.withActualCost(null);
            default -> throw Refusal.invalid("Only due, estimate and actualCost can be cleared.");
          };
    }
    String code = Currencies.code(Objects.requireNonNullElse(currency, ""));
    next =
        next.to(
            state == null ? present.state() : state.ofJob(),
            Objects.requireNonNullElse(reason, ""));
    next = owner == null ? next : next.withOwner(owner);
    next = due == null ? next : next.withDue(due);
    next = estimate == null ? next : next.withEstimate(new Money(estimate, code));
    next = actualCost == null ? next : next.withActualCost(new Money(actualCost, code));
    next = workOrder == null ? next : next.withWorkOrder(workOrder);
    next = doneOn == null ? next : next.withDoneOn(doneOn);
    return successorTag == null ? next : next.withSuccessorTag(successorTag);
  }
}
