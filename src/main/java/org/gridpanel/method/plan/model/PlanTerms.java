package org.gridpanel.method.plan.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.OwnFigures;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.plan.engine.PlanLimits;
import org.jspecify.annotations.Nullable;

/**
 * The years of a plan and their limits.
 *
 * @param budgets one for each year, in the register's currency
 * @param mostJobs in any one year; null for no limit
 * @param rate of discount, as a share a year
 */
public record PlanTerms(
    int firstYear, List<Double> budgets, @Nullable Integer mostJobs, double rate)
    implements Serializable {
  public static final int USUAL_YEARS = 5;
  public static final int MOST_YEARS = 15;

  public PlanTerms {
    if (firstYear < 1900 || firstYear > 2200) {
      throw Refusal.invalid("The first year must be from 1900 to 2200.");
    }
    requireLength(budgets.size());
    budgets = List.copyOf(budgets);
    for (int at = 0; at < budgets.size(); at++) {
      if (!(budgets.get(at) >= 0 && budgets.get(at) <= 1e15)) {
        throw Refusal.invalid("The budget for " + (firstYear + at) + " must be from 0 to 1e15.");
      }
    }
    if (mostJobs != null && mostJobs < 1) {
      throw Refusal.invalid("The limit on jobs must be 1 or more. Leave it out for no limit.");
    }
    requireRate(rate);
  }

  /** Five years, each with what would renew the assets once in their expected lives. */
  public static PlanTerms suggested(RiskBasis basis, List<Asset> assets) {
    var scorer = new AssetScorer(basis);
    double yearly = 0;
    double dearest = 0;
    for (Asset asset : assets) {
      AssetClass kind = scorer.classOf(asset);
      OwnFigures own = asset.figures();
      double price = Objects.requireNonNullElse(own.replaceCost(), kind.replaceCost());
      yearly +=
          price / Objects.requireNonNullElse(own.expectedLife(), kind.expectedLife()).midpoint();
      dearest = Math.max(dearest, price);
    }
    // A small fleet's share of a year would not pay for one job.
    double budget =
        BigDecimal.valueOf(Math.min(1e15, Math.max(yearly, dearest)))
            .round(new MathContext(2, RoundingMode.UP))
            .doubleValue();
    return new PlanTerms(
        basis.year(), Collections.nCopies(USUAL_YEARS, budget), null, basis.rate());
  }

  /** Reads amounts as people type them. A blank one repeats the year before's. */
  public static List<Double> budgets(List<String> typed, int firstYear, String currency) {
    List<Double> amounts = new ArrayList<>();
    for (String text : typed) {
      try {
        if (text.isBlank() && amounts.isEmpty()) {
          throw Refusal.invalid("Type an amount.");
        }
        amounts.add(
            text.isBlank()
                ? amounts.get(amounts.size() - 1)
                : Money.parse(text, currency).amount());
      } catch (Refusal unread) {
        throw Refusal.invalidAt(
            "The budget for " + (firstYear + amounts.size()), unread.getMessage());
      }
    }
    return amounts;
  }

  public static void requireLength(int years) {
    if (years < 1 || years > MOST_YEARS) {
      throw Refusal.invalid("A plan covers 1 to " + MOST_YEARS + " years, each with a budget.");
    }
  }

  static void requireRate(double rate) {
    if (!(rate >= 0 && rate <= 0.5)) {
      throw Refusal.invalid("The discount rate must be from 0 to 50 % a year.");
    }
  }

  /** A share as a number of percent, such as 3.5. */
  public static String percent(double share) {
    return Numbers.exact(Numbers.timesPowerOfTen(share, 2));
  }

  public int lastYear() {
    return firstYear + budgets.size() - 1;
  }

  /** As long, but from a later year. Each year keeps its budget, and new ones take the last. */
  public PlanTerms from(int laterYear) {
    List<Double> moved =
        IntStream.range(0, budgets.size())
            .mapToObj(at -> budgets.get(Math.min(at + laterYear - firstYear, budgets.size() - 1)))
            .toList();
    return new PlanTerms(laterYear, moved, mostJobs, rate);
  }

  public PlanLimits limits() {
    return new PlanLimits(budgets, mostJobs);
  }
}
