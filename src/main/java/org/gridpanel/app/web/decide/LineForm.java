package org.gridpanel.app.web.decide;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.approval.Decision;
import org.gridpanel.panel.approval.RankedDecision;
import org.jspecify.annotations.Nullable;

/** What is typed for one item, beside the line as it was last saved. */
public class LineForm extends ActionForm {
  private static final long serialVersionUID = 1L;

  private final RankedDecision.Line saved;
  private String reason;
  private @Nullable Money cost;

  LineForm(RankedDecision.Line saved, String currency) {
    super(saved.item().action(), saved.item().owner(), saved.item().due());
    this.saved = saved;
    reason = saved.item().reason();
    cost = money(saved.item().cost(), currency);
  }

  static @Nullable Money money(@Nullable Double amount, String currency) {
    return amount == null ? null : new Money(amount, currency);
  }

  Decision.Item item() {
    try {
      return new Decision.Item(
          saved.standing().subjectId(),
          getAction(),
          getOwner(),
          getDue(),
          reason,
          cost == null ? null : cost.amount());
    } catch (Refusal refusal) {
      throw Refusal.invalid(saved.standing().name() + ": " + refusal.getMessage());
    }
  }

  /** This line's item among those of a plan, by id. */
  Decision.Item in(Map<String, Decision.Item> items) {
    String id = saved.standing().subjectId();
    return items.getOrDefault(id, Decision.Item.none(id));
  }

  Decision.Item over(Decision.Item now, Merge.Fields fields) {
    Decision.Item was = saved.item();
    Decision.Item typed = item();
    String name = saved.standing().name();
    return new Decision.Item(
        typed.subjectId(),
        fields.pick("the action for " + name, was.action(), typed.action(), now.action()),
        fields.pick("the owner for " + name, was.owner(), typed.owner(), now.owner()),
        fields.<@Nullable LocalDate>pick(
            "the due date for " + name, was.due(), typed.due(), now.due()),
        fields.pick("the reason for " + name, was.reason(), typed.reason(), now.reason()),
        fields.<@Nullable Double>pick("the cost of " + name, was.cost(), typed.cost(), now.cost()));
  }

  String inWords(Decision.Item item) {
    return Stream.of(item.action(), item.owner(), Objects.toString(item.due(), ""), item.reason())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", ", "“" + saved.standing().name() + "” (", ")"));
  }

  /** An earlier reason comes along only with the action that it was given for. */
  void startFrom(Decision.Item earlier, String currency) {
    fill(new ActionForm(earlier.action(), earlier.owner(), earlier.due()));
    if (reason.isBlank() && getAction().strip().equals(earlier.action())) {
      reason = earlier.reason();
    }
    if (cost == null) {
      cost = money(earlier.cost(), currency);
    }
  }

  /** Fills what is still blank, and says whether that was anything. */
  boolean fill(ActionForm common) {
    Decision.Item before = item();
    // No action, with a reason, is a decision already taken.
    if (getAction().isBlank() && !reason.isBlank()) {
      return false;
    }
    fillBlanks(common);
    return !item().equals(before);
  }

  public RankedDecision.Line getSaved() {
    return saved;
  }

  public String getReason() {
    return reason;
  }

  public void setReason(String reason) {
    this.reason = reason;
  }

  public @Nullable Money getCost() {
    return cost;
  }

  public void setCost(@Nullable Money cost) {
    this.cost = cost;
  }
}
