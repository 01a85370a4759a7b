package org.gridpanel.web.decide;

import java.io.Serializable;
import java.time.LocalDate;
import org.gridpanel.approval.Decision;
import org.gridpanel.approval.Plan;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** What is typed for one item, beside the line as it was last saved. */
public class DraftLine implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Decision.Line saved;
  private String action;
  private String owner;
  private @Nullable LocalDate due;
  private String reason;
  private @Nullable Double cost;

  DraftLine(Decision.Line saved) {
    this.saved = saved;
    action = saved.item().action();
    owner = saved.item().owner();
    due = saved.item().due();
    reason = saved.item().reason();
    cost = saved.item().cost();
  }

  Plan.Item item() {
    try {
      return new Plan.Item(saved.standing().subjectId(), action, owner, due, reason, cost);
    } catch (Refusal refusal) {
      throw Refusal.invalid(saved.standing().name() + ": " + refusal.getMessage());
    }
  }

  /** Fills what is still blank, and says whether that was anything. */
  boolean fill(String someAction, String someOwner, @Nullable LocalDate someDay) {
    Plan.Item before = item();
    // No action, with a reason, is a decision already taken.
    if (action.isBlank() && !reason.isBlank()) {
      return false;
    }
    action = action.isBlank() ? someAction : action;
    owner = owner.isBlank() ? someOwner : owner;
    due = due == null ? someDay : due;
    return !item().equals(before);
  }

  public Decision.Line getSaved() {
    return saved;
  }

  public String getAction() {
    return action;
  }

  public void setAction(String action) {
    this.action = action;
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
