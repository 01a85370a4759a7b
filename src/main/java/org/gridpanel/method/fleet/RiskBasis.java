package org.gridpanel.method.fleet;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.text.Names;

/**
 * All that a score rests on besides the asset's own facts.
 *
 * @param year the one that the figures are for
 * @param rate discounts long-term risk, as a share a year
 * @param currency of every amount in the classes and the assets; empty where a file names none
 */
public record RiskBasis(int year, double rate, String currency, List<AssetClass> classes)
    implements Serializable {
  public static final double USUAL_RATE = 0.035;
  public static final int MOST_CLASSES = 500;

  public RiskBasis {
    FigureLimits.year("The year", year);
    FigureLimits.within("The discount rate, as a share a year,", rate, 0, 0.5);
    currency = Currencies.code(currency);
    classes = List.copyOf(classes);
    FigureLimits.within("The number of classes", classes.size(), 0, MOST_CLASSES);
    FigureLimits.distinct("The class", classes.stream().map(AssetClass::name));
  }

  public RiskBasis with(List<AssetClass> otherClasses) {
    return new RiskBasis(year, rate, currency, otherClasses);
  }

  public RiskBasis in(int otherYear) {
    return new RiskBasis(otherYear, rate, currency, classes);
  }

  public Money money(double amount) {
    return new Money(amount, currency);
  }

  /** The class of that name, however it is spelt. */
  public Optional<AssetClass> named(String name) {
    return classes.stream().filter(kind -> Names.same(kind.name(), name)).findFirst();
  }

  /** How many figures and inputs the utility has not confirmed. */
  public int starters() {
    return classes.stream().mapToInt(kind -> kind.starters().size()).sum();
  }
}
