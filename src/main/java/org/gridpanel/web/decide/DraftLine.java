package org.gridpanel.web.decide;

import org.gridpanel.approval.Decision;
import org.gridpanel.approval.Plan;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** What is typed for one item, beside the line as it was last saved. */
public class DraftLine extends Measure {
  private static final long serialVersionUID = 1L;

  private final Decision.Line saved;
  private String reason;
  private @Nullable Double cost;

  DraftLine(Decision.Line saved) {
    super(saved.item().action(), saved.item().owner(), saved.item().due());
    this.saved = saved;
    reason = saved.item().reason();
    cost = saved.item().cost();
  }

  Plan.Item item() {
    try {
      return new Plan.Item(
          saved.standing().subjectId(), getAction(), getOwner(), getDue(), reason, cost);
    } catch (Refusal refusal) {
      throw Refusal.invalid(saved.standing().name() + ": " + refusal.getMessage());
    }
  }

  /** Fills what is still blank, and says whether that was anything. */
  boolean fill(Measure common) {
    Plan.Item before = item();
    // No action, with a reason, is a decision already taken.
    if (getAction().isBlank() && !reason.isBlank()) {
      return false;
    }
    fillBlanks(common);
    return !item().equals(before);
  }

  public Decision.Line getSaved() {
    return saved;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }

  public @Nullable Double getCost() {
    return cost;
  }

  public void setCost(@Nullable Double cost) {
    this.cost = cost;
  }
}
