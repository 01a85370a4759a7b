package org.gridpanel.method.plan.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.CaseRange;
import org.gridpanel.method.fleet.FleetCharts;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.plan.engine.JobAction;
import org.gridpanel.method.plan.engine.OwnershipCosts;
import org.gridpanel.method.plan.model.Steer;
import org.jspecify.annotations.Nullable;

/**
 * Maintain, refurbish or replace, for one asset or a family, with no budget in the way.
 *
 * @param firstYear of the figures by year
 */
public record OwningOptions(int firstYear, String currency, OwnershipCosts costs)
    implements Serializable {
  /**
   * One option, in its best year.
   *
   * @param least whether its middle cost is the least of all
   */
  public record Line(String label, Interval cost, boolean least) implements Serializable {}

  /** Empty if none of the assets can be scored. */
  public static Optional<OwningOptions> of(RiskBasis basis, List<Asset> assets, int years) {
    return Optional.of(OwnershipCosts.of(basis, assets, years))
        .filter(costs -> costs.assets() > 0)
        .map(costs -> new OwningOptions(basis.year(), basis.currency(), costs));
  }

  public String verdict() {
    Integer year = costs.paysFrom();
    String verdict =
        year == null
            ? "Replacing does not pay within 30 years."
            : year == firstYear
                ? "Replacing pays now, in " + year + "."
                : "Replacing starts to pay in " + year + ".";
    if (!Objects.equals(costs.paysFromLow(), costs.paysFromHigh())) {
      verdict +=
          " In the high case it %s, and in the low case it %s."
              .formatted(pays(costs.paysFromHigh()), pays(costs.paysFromLow()));
    }
    return verdict
        + lines().stream()
            .filter(
                line -> line.least() && line.label().startsWith(Steer.verb(JobAction.REFURBISH)))
            .findFirst()
            .map(line -> " Refurbishing first costs less.")
            .orElse("");
  }

  public List<Line> lines() {
    Map<String, Interval> options = new LinkedHashMap<>();
    options.put("Maintain until after " + lastYear(), costs.noJob());
    best(options, JobAction.REFURBISH, costs.refurbish());
    best(options, JobAction.REPLACE, costs.replace());
    String least =
        Collections.min(
                options.entrySet(), Comparator.comparingDouble(each -> each.getValue().midpoint()))
            .getKey();
    return options.entrySet().stream()
        .map(each -> new Line(each.getKey(), each.getValue(), each.getKey().equals(least)))
        .toList();
  }

  public String inWords(Interval cost) {
    return Money.range(cost.lower(), cost.upper(), currency);
  }

  public Chart chart() {
    List<Curves.Series> series =
        new ArrayList<>(
            band("Maintain", 2, Collections.nCopies(costs.replace().size(), costs.noJob())));
    if (!costs.refurbish().isEmpty()) {
      series.addAll(band("Refurbish", 1, costs.refurbish()));
    }
    series.addAll(band("Replace", 0, costs.replace()));
    return new Curves(
        new Chart.Heading(
            "options",
            "Cost to own, by the year of the job",
            ("The cost to own is 30 years of risk and prices, discounted, from the low"
                    + " case to the high. After %d, each option is followed by a replacement if"
                    + " that pays.")
                .formatted(lastYear()),
            ""),
        Chart.Axis.ofYears(firstYear, lastYear()),
        Chart.Axis.ofMoney("Cost to own", currency),
        series,
        List.of());
  }

  private void best(Map<String, Interval> options, JobAction action, List<Interval> byYear) {
    IntStream.range(0, byYear.size())
        .boxed()
        .min(Comparator.comparingDouble(at -> byYear.get(at).midpoint()))
        .ifPresent(at -> options.put(Steer.job(action, firstYear + at), byYear.get(at)));
  }

  private List<Curves.Series> band(String label, int colour, List<Interval> byYear) {
    return FleetCharts.overYears(
        label,
        "",
        colour,
        firstYear,
        byYear.stream()
            .map(each -> new CaseRange(each.midpoint(), each.lower(), each.upper()))
            .toList());
  }

  private int lastYear() {
    return firstYear + costs.replace().size() - 1;
  }

  private static String pays(@Nullable Integer year) {
    return year == null ? "never pays" : "pays from " + year;
  }
}
