package org.gridpanel.method.plan.engine;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.gridpanel.core.money.MoneyReader;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads budgets as people type them: one amount for every year, or a list. */
public final class TypedBudgets {
  /** A comma that can be neither a decimal mark nor a mark of thousands. */
  private static final Pattern PARTING = Pattern.compile("\\D,|,\\D|,\\d{4}|\\d{4},\\d{3}|,0(,|$)");

  /** A comma that could be one, as in 200,000 or 1,5m. */
  private static final Pattern WITHIN =
      Pattern.compile("(?<![\\d.])[1-9]\\d{0,2},(\\d{3}(?!\\d)|\\d{1,2}\\p{L})");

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
    if (typed.contains(", ")) {
      return List.of(typed.split(", ", -1));
    }
    if (!PARTING.matcher(typed).find()) {
      return List.of(SPACE.split(typed, -1));
    }
    if (WITHIN.matcher(typed).find()) {
      throw Refusal.invalid("The commas can be read in two ways. Part the budgets with |.");
    }
    return List.of(typed.split(",", -1));
  }
}
