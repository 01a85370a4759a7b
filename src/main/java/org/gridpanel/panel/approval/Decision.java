package org.gridpanel.panel.approval;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The decisions taken on a result. At most one of count and budget sets the cut line.
 *
 * @param count how many items there is room for
 * @param items only those with something to say; the rest get no action
 * @param currency that the amounts were typed in; empty if they named none
 */
public record Decision(
    @Nullable Integer count, @Nullable Double budget, List<Item> items, String currency)
    implements Serializable {
  public static final Decision EMPTY = new Decision(null, null, List.of());

  public Decision(@Nullable Integer count, @Nullable Double budget, List<Item> items) {
    this(count, budget, items, "");
  }

  public Decision {
    if (count != null && budget != null) {
      throw Refusal.invalid("Set the cut line by a count or by a budget, not both.");
    }
    if (count != null && count < 0) {
      throw Refusal.invalid("The number of items above the cut line cannot be negative.");
    }
    requireAmount("The budget", budget);
    items = items == null ? List.of() : items.stream().filter(Item::saysSomething).toList();
    if (items.stream().map(Item::subjectId).distinct().count() < items.size()) {
      throw Refusal.invalid("An item appears twice among the decisions.");
    }
    boolean amounts = budget != null || items.stream().anyMatch(item -> item.cost() != null);
    currency = amounts ? Currencies.code(currency) : "";
  }

  /**
   * What is to be done with one item.
   *
   * @param action empty means none
   * @param reason needed where the action, or its lack, goes against the ranking
   * @param cost in place of the model's
   */
  public record Item(
      String subjectId,
      String action,
      String owner,
      @Nullable LocalDate due,
      String reason,
      @Nullable Double cost)
      implements Serializable {
    public Item {
      subjectId = Text.required("The item’s id", subjectId, Text.NAME);
      action = Text.optional("The action", action, Text.NAME);
      owner = Text.optional("The owner", owner, Text.NAME);
      reason = Text.optional("The reason", reason, Text.PARAGRAPH);
      requireAmount("A cost", cost);
    }

    public static Item none(String subjectId) {
      return new Item(subjectId, "", "", null, "", null);
    }

    private boolean saysSomething() {
      return !equals(none(subjectId));
    }
  }

  /** Its cut line alone, with the costs that were typed for these items. */
  Decision lineFor(Set<String> subjectIds) {
    List<Item> costs =
        items.stream()
            .filter(item -> subjectIds.contains(item.subjectId()))
            .map(item -> new Item(item.subjectId(), "", "", null, "", item.cost()))
            .toList();
    return new Decision(count, budget, costs, currency);
  }

  private static void requireAmount(String what, @Nullable Double amount) {
    if (amount != null && !(Double.isFinite(amount) && amount >= 0)) {
      throw Refusal.invalid(what + " must be a number, 0 or more.");
    }
  }
}
