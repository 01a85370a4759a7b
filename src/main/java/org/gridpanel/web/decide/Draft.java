package org.gridpanel.web.decide;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.approval.Decision;
import org.gridpanel.approval.Plan;
import org.gridpanel.judgment.Zone;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A plan as it stands in the form, with the fields that fill many lines at once. */
public class Draft implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Decision saved;
  private final List<DraftLine> lines;
  private final @Nullable DraftChoice choice;
  private boolean byBudget;
  private @Nullable Double amount;
  private Measure common = new Measure("", "", null);

  Draft(Decision saved) {
    this.saved = saved;
    lines = saved.lines().stream().map(DraftLine::new).toList();
    choice = saved.choice() ? new DraftChoice(saved) : null;
    Plan plan = saved.plan();
    byBudget = plan.budget() != null;
    amount = plan.count() == null ? plan.budget() : Double.valueOf(plan.count());
  }

  Plan plan() {
    if (choice != null) {
      return choice.plan();
    }
    List<Plan.Item> items = lines.stream().map(DraftLine::item).toList();
    if (amount == null || byBudget) {
      return new Plan(null, amount, items);
    }
    if (amount != amount.intValue()) {
      throw Refusal.invalid("The number of items above the cut line must be a whole number.");
    }
    return new Plan(amount.intValue(), null, items);
  }

  /**
   * Gives the typed action, owner and date to the lines that are surely in, or to all above the
   * cut, and says how many that changed.
   */
  int fill(Decision by, boolean onlySure) {
    if (common.getAction().isBlank()) {
      throw Refusal.invalid("Type the action that these items should get.");
    }
    if (by.cut() == null) {
      throw Refusal.invalid("Set the cut line first.");
    }
    int filled = 0;
    for (int i = 0; i < lines.size(); i++) {
      boolean chosen = by.lines().get(i).zone() == Zone.IN || (!onlySure && i < by.above());
      filled += chosen && lines.get(i).fill(common) ? 1 : 0;
    }
    return filled;
  }

  /** The draft of a newly saved plan, with the fields for filling as they were. */
  Draft after(Decision newer) {
    Draft next = new Draft(newer);
    next.byBudget = byBudget;
    next.common = common;
    return next;
  }

  public Decision getSaved() {
    return saved;
  }

  public List<DraftLine> getLines() {
    return lines;
  }

  /** Null unless the lines are alternatives. */
  public @Nullable DraftChoice getChoice() {
    return choice;
  }

  public boolean isByBudget() {
    return byBudget;
  }

  public void setByBudget(boolean byBudget) {
    this.byBudget = byBudget;
  }

  public @Nullable Double getAmount() {
    return amount;
  }

  public void setAmount(@Nullable Double amount) {
    this.amount = amount;
  }

  /** What the buttons that fill many lines give them. */
  public Measure getCommon() {
    return common;
  }
}
