package org.gridpanel.method.plan.rolling;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.text.Display;
import org.gridpanel.method.analysis.Sentences;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.AssetScorer;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.fleet.GivenHealth;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.plan.model.PlanTerms;
import org.jspecify.annotations.Nullable;

/**
 * What changed about one asset between two plans. These are the changes that bear on its job; no
 * plan is made again to apportion the move among them.
 *
 * @param before the assets as last year's result took them, with its panel's figures
 */
public record MoveCauses(
    RegisterCopy before, PlanTerms lastTerms, RegisterCopy after, PlanTerms terms) {
  static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

  /** The names are those of the API. */
  public enum Kind {
    SLIPPED("Slipped work"),
    DEFERRED("Deferred"),
    STEERED("Pin or ban"),
    RETIRED("Retired"),
    NEW_ASSET("New to the plan"),
    FAILURE("Failure"),
    INSPECTION("Inspection"),
    PANEL("Panel"),
    REFURBISHED("Refurbished"),
    PRICE("Price"),
    CLASS_FIGURE("Class figure"),
    ASSET_FACT("Asset’s facts"),
    BUDGET("Budget or terms"),
    LAST_YEAR("Plan ends later"),
    OTHERS("Other jobs"),
    TIME("A year on");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** One cause, with its particulars in a sentence. */
  public record Cause(Kind kind, String text) implements Serializable {}

  List<Cause> of(Asset was, Asset is, AssetClass old, AssetClass kind) {
    List<Cause> causes = new ArrayList<>();
    condition(was, is, causes);
    price(
        "Replacing",
        or(was.figures().replaceCost(), old.replaceCost()),
        or(is.figures().replaceCost(), kind.replaceCost()),
        causes);
    price(
        "Refurbishing",
        or(was.figures().refurbishCost(), old.refurbishCost()),
        or(is.figures().refurbishCost(), kind.refurbishCost()),
        causes);
    List<String> figures = new ArrayList<>();
    differ(figures, "expected life", old, kind, AssetClass::expectedLife);
    differ(figures, "rate of failure (k)", old, kind, AssetClass::k);
    differ(
        figures,
        "cost of a failure",
        old,
        kind,
        each -> Arrays.asList(each.failureCost(), each.costPerCustomer()));
    differ(
        figures,
        "health after refurbishing",
        old,
        kind,
        each -> Optional.ofNullable(each.refurbishedHealth()));
    differ(
        figures,
        "scoring of readings",
        old,
        kind,
        each -> List.of(each.inputs(), each.combine(), each.inspectEvery()));
    if (!figures.isEmpty()) {
      causes.add(
          new Cause(Kind.CLASS_FIGURE, "Its class’s " + Sentences.list(figures) + " changed."));
    }
    List<String> facts = new ArrayList<>();
    differ(facts, "year of installation", was, is, each -> Optional.ofNullable(each.installed()));
    differ(facts, "year to be replaced by", was, is, each -> Optional.ofNullable(each.mustBy()));
    differ(facts, "earliest year for work", was, is, each -> Optional.ofNullable(each.notBefore()));
    differ(
        facts,
        "life or reliability",
        was.figures(),
        is.figures(),
        own -> Arrays.asList(own.expectedLife(), own.lifeFactor(), own.reliability()));
    differ(
        facts,
        "cost of a failure",
        was.figures(),
        is.figures(),
        own -> Arrays.asList(own.failureCost(), own.customers(), own.costPerCustomer()));
    if (!facts.isEmpty()) {
      causes.add(new Cause(Kind.ASSET_FACT, "Its " + Sentences.list(facts) + " changed."));
    }
    return causes;
  }

  private void condition(Asset was, Asset is, List<Cause> causes) {
    Optional<GivenHealth> given =
        is.givenHealth()
            .filter(
                now ->
                    was.givenHealth()
                        .filter(
                            then -> then.range().equals(now.range()) && then.year() == now.year())
                        .isEmpty());
    if (given.isEmpty() && is.givenHealth().isPresent()) {
      // The same given health still stands in place of its readings.
      return;
    }
    FigureSource.Kind source = given.map(each -> each.source().kind()).orElse(null);
    String health = " Health was %s, and is %s.".formatted(health(before, was), health(after, is));
    if (source == FigureSource.Kind.PANEL) {
      causes.add(new Cause(Kind.PANEL, "A panel judged it." + health));
    } else if (source == FigureSource.Kind.WORK) {
      causes.add(new Cause(Kind.REFURBISHED, "It was refurbished." + health));
    } else if (source != null) {
      causes.add(new Cause(Kind.INSPECTION, "It was given a new health." + health));
    } else if (RegisterCopy.lastSeen(is).isAfter(RegisterCopy.lastSeen(was))) {
      causes.add(
          new Cause(
              Kind.INSPECTION,
              "It was inspected on " + DAY.format(RegisterCopy.lastSeen(is)) + "." + health));
    } else if (!values(was).equals(values(is))) {
      causes.add(new Cause(Kind.INSPECTION, "Its readings were corrected." + health));
    }
  }

  /** Changes of the terms that bear on a job in these years. */
  List<Cause> ofTerms(Collection<Integer> years) {
    List<String> changes = new ArrayList<>();
    for (int year : new TreeSet<>(years)) {
      if (year >= terms.firstYear()
          && year <= Math.min(terms.lastYear(), lastTerms.lastYear())
          && year >= lastTerms.firstYear()) {
        double was = lastTerms.budgets().get(year - lastTerms.firstYear());
        double is = terms.budgets().get(year - terms.firstYear());
        if (was != is) {
          changes.add("The budget for %d went %s.".formatted(year, fromTo(was, is)));
        }
      }
    }
    if (!Objects.equals(lastTerms.mostJobs(), terms.mostJobs())) {
      changes.add("The limit on jobs changed.");
    }
    if (lastTerms.rate() != terms.rate()) {
      changes.add(
          "The discount rate went from %s to %s %%."
              .formatted(PlanTerms.percent(lastTerms.rate()), PlanTerms.percent(terms.rate())));
    }
    return changes.isEmpty()
        ? List.of()
        : List.of(new Cause(Kind.BUDGET, String.join(" ", changes)));
  }

  private void price(String work, @Nullable Double was, @Nullable Double is, List<Cause> causes) {
    if (!Objects.equals(was, is)) {
      causes.add(
          new Cause(
              Kind.PRICE,
              was == null || is == null
                  ? work + (is == null ? " no longer has a price." : " now has a price.")
                  : work + " went " + fromTo(was, is) + "."));
    }
  }

  /** Rounded, unless that would hide the change. */
  private String fromTo(double was, double is) {
    Money from = before.basis().money(was);
    Money to = after.basis().money(is);
    return from.toString().equals(to.toString())
        ? "from " + from.exact() + " to " + to.exact()
        : "from " + from + " to " + to;
  }

  private static String health(RegisterCopy fleet, Asset asset) {
    return new AssetScorer(fleet.basis())
        .score(asset)
        .map(score -> score.health(0))
        .map(range -> Display.EN.fixed(1).range(range.lower(), range.upper()))
        .orElse("unknown");
  }

  private static List<String> values(Asset asset) {
    return asset.readings().values().stream().map(Asset.Reading::value).sorted().toList();
  }

  private static @Nullable Double or(@Nullable Double own, @Nullable Double ofClass) {
    return own == null ? ofClass : own;
  }

  private static <T> void differ(
      List<String> found, String what, T was, T is, Function<T, ?> figure) {
    if (!Objects.equals(figure.apply(was), figure.apply(is))) {
      found.add(what);
    }
  }
}
