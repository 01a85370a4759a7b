package org.gridpanel.method.plan.engine;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads budgets as people type them: one amount for every year, or a list. */
public final class TypedBudgets {
  /** One that can be neither a decimal mark nor a mark of thousands. */
  private static final Pattern COMMA =
      Pattern.compile(
          "(?<!\\d),|,(?!\\d)|(?<=\\d{4}),(?!\\d{1,2}$)|,(?=\\d{4})|(?<=^0|,0),(?=0(?:,|$))");

  /** One between amounts, and not within one such as 30 000 or 1.2 m. */
  private static final Pattern SPACE = Pattern.compile("(?<=\\d{4}|\\d[kKmM])\\s+(?=\\p{Sc}?\\d)");

  private TypedBudgets() {}

  /**
   * One amount for each year.
   *
   * @param years null for as many as are listed, or the usual number if there is one amount
   */
  public static List<Double> read(String typed, @Nullable Integer years, MoneyReader money) {
    List<Double> budgets =
        parts(typed.strip()).stream().map(part -> money.amount(part.strip()).amount()).toList();
    if (budgets.size() == 1) {
      return Collections.nCopies(years == null ? PlanLimits.USUAL_YEARS : years, budgets.get(0));
    }
    if (years != null && years != budgets.size()) {
      throw Refusal.invalid(
          "There are %d budgets for %d %s. Give one for all years, or one for each."
              .formatted(budgets.size(), years, years == 1 ? "year" : "years"));
    }
    return budgets;
  }

  private static List<String> parts(String typed) {
    if (typed.contains("|") || typed.contains(";")) {
      return List.of(typed.split("[|;]", -1));
    }
    List<String> parts = List.of(COMMA.split(typed, -1));
    return parts.size() > 1 ? parts : List.of(SPACE.split(typed, -1));
  }
}
