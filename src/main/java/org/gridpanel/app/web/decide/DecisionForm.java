package org.gridpanel.app.web.decide;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.ranking.Zone;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.approval.Decision;
import org.gridpanel.panel.approval.RankedDecision;
import org.jspecify.annotations.Nullable;

/** A plan as it stands in the form, with the fields that fill many lines at once. */
public class DecisionForm implements Serializable {
  private static final long serialVersionUID = 1L;

  private final RankedDecision saved;
  private final List<LineForm> lines;
  private final @Nullable ChoiceForm choice;
  private boolean byBudget;
  private @Nullable Money amount;
  private ActionForm common = new ActionForm("", "", null);

  DecisionForm(RankedDecision saved) {
    this.saved = saved;
    lines = saved.lines().stream().map(line -> new LineForm(line, saved.currency())).toList();
    choice = saved.choice() ? new ChoiceForm(saved) : null;
    showCut(saved.plan(), saved.currency());
  }

  Decision plan() {
    if (choice != null) {
      return choice.plan();
    }
    List<Decision.Item> items = lines.stream().map(LineForm::item).toList();
    String currency =
        Stream.concat(
                Stream.ofNullable(byBudget ? amount : null),
                lines.stream().flatMap(line -> Stream.ofNullable(line.getCost())))
            .map(Money::currency)
            .reduce("", Currencies::common);
    // A currency that only the result gave is no change to the plan.
    currency =
        saved.plan().currency().isEmpty() && currency.equals(saved.currency()) ? "" : currency;
    if (amount == null || byBudget) {
      return new Decision(null, amount == null ? null : amount.amount(), items, currency);
    }
    int count = (int) amount.amount();
    if (amount.amount() != count) {
      throw Refusal.invalid("The number of items above the cut line must be a whole number.");
    }
    return new Decision(count, null, items, currency);
  }

  /** What was changed in the form, laid over the plan that is stored now. */
  Decision over(Decision now, Merge.Fields fields) {
    Decision was = saved.plan();
    Decision typed = plan();
    if (choice != null) {
      return fields.pick("the choice", was, typed, now, choiceInWords(now));
    }
    Decision cut =
        fields.pick("the cut line", cutOf(was), cutOf(typed), cutOf(now), cutInWords(now));
    Map<String, Decision.Item> stored = byId(now);
    return new Decision(
        cut.count(),
        cut.budget(),
        lines.stream().map(line -> line.over(line.in(stored), fields)).toList(),
        fields.pick("the currency", was.currency(), typed.currency(), now.currency()));
  }

  /** Fills what is still blank from another result's plan. */
  void startFrom(RankedDecision decided) {
    Decision earlier = decided.plan();
    if (amount == null) {
      showCut(earlier, decided.currency());
    }
    Map<String, Decision.Item> items = byId(earlier);
    lines.forEach(line -> line.startFrom(line.in(items), decided.currency()));
  }

  private void showCut(Decision plan, String currency) {
    byBudget = plan.budget() != null;
    amount =
        plan.count() == null
            ? LineForm.money(plan.budget(), currency)
            : new Money(plan.count(), "");
  }

  private static Map<String, Decision.Item> byId(Decision plan) {
    return plan.items().stream().collect(Collectors.toMap(Decision.Item::subjectId, item -> item));
  }

  private static Decision cutOf(Decision plan) {
    return new Decision(plan.count(), plan.budget(), List.of());
  }

  private String cutInWords(Decision plan) {
    if (plan.budget() != null) {
      return "a budget of " + saved.amount(plan.budget());
    }
    return plan.count() == null ? "gone" : "after item " + plan.count();
  }

  private String choiceInWords(Decision plan) {
    Map<String, Decision.Item> items = byId(plan);
    String words =
        lines.stream()
            .filter(line -> !line.in(items).action().isEmpty())
            .map(line -> line.inWords(line.in(items)))
            .collect(Collectors.joining(" and "));
    return words.isEmpty() ? "open" : words;
  }

  /**
   * Gives the typed action, owner and date to the lines that are surely in, or to all above the
   * cut, and says how many that changed.
   */
  int fill(RankedDecision by, boolean onlySure) {
    if (common.getAction().isBlank()) {
      throw Refusal.invalid("Type the action that these items should get.");
    }
    if (by.cut() == null) {
      throw Refusal.invalid("Set the cut line first.");
    }
    // A budget's best set comes first, so the form's lines may be in another order.
    Set<String> chosen = new HashSet<>();
    for (int i = 0; i < by.lines().size(); i++) {
      if (by.lines().get(i).zone() == Zone.IN || (!onlySure && i < by.above())) {
        chosen.add(by.lines().get(i).item().subjectId());
      }
    }
    int filled = 0;
    for (LineForm line : lines) {
      filled += chosen.contains(line.getSaved().item().subjectId()) && line.fill(common) ? 1 : 0;
    }
    return filled;
  }

  /** The draft of a newly saved plan, with the fields for filling as they were. */
  DecisionForm after(RankedDecision newer) {
    DecisionForm next = new DecisionForm(newer);
    if (next.amount == null) {
      next.byBudget = byBudget;
    }
    next.common = common;
    return next;
  }

  public RankedDecision getSaved() {
    return saved;
  }

  public List<LineForm> getLines() {
    return lines;
  }

  /** Null unless the lines are alternatives. */
  public @Nullable ChoiceForm getChoice() {
    return choice;
  }

  public boolean isByBudget() {
    return byBudget;
  }

  public void setByBudget(boolean byBudget) {
    this.byBudget = byBudget;
  }

  public @Nullable Money getAmount() {
    return amount;
  }

  public void setAmount(@Nullable Money amount) {
    this.amount = amount;
  }

  /** What the buttons that fill many lines give them. */
  public ActionForm getCommon() {
    return common;
  }
}
