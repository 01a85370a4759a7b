package org.gridpanel.app.web.work;

import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridpanel.app.web.shell.ChartView;
import org.gridpanel.assets.work.overview.Spend;
import org.gridpanel.core.money.Money;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.jspecify.annotations.Nullable;

/**
 * One currency's spend against plan, ready to show.
 *
 * @param study the title, where the amounts name no currency
 * @param chart null where no job has a date
 */
public record SpendView(Spend spend, String study, @Nullable ChartView chart)
    implements Serializable {
  private static final int MOST_YEARS = 40;
  private static final int BLUE = 0;
  private static final int GREEN = 2;
  private static final int GREY = 5;

  static SpendView of(Spend spend, String study) {
    SortedMap<Integer, Spend.Line> years = new TreeMap<>();
    spend.years().stream()
        .filter(line -> line.year() != null)
        .forEach(line -> years.put(line.year(), line));
    if (years.isEmpty()) {
      return new SpendView(spend, study, null);
    }
    int first = years.firstKey();
    int last = years.lastKey();
    // Bars are as wide as they lie apart, so a year without work needs its place.
    IntStream.range(first, Math.min(last, first + MOST_YEARS))
        .forEach(year -> years.putIfAbsent(year, new Spend.Line(year, 0, 0, 0)));
    Curves curves =
        new Curves(
            new Chart.Heading(
                "spend-" + spend.currency() + spend.studyId(),
                "Spend against plan, by year",
                "",
                ""),
            Chart.Axis.ofYears(first - 0.5, last + 0.5),
            Chart.Axis.ofMoney("Amount a year", spend.currency()),
            List.of(
                // The spent part is drawn over the whole, which stacks them.
                series(
                    "Still open",
                    Curves.Style.BARS,
                    GREY,
                    years,
                    line -> line.spent() + line.open()),
                series("Spent", Curves.Style.BARS, GREEN, years, Spend.Line::spent),
                series("Planned", Curves.Style.DOTS, BLUE, years, Spend.Line::planned)),
            List.of());
    return new SpendView(spend, study, ChartView.of(curves, null, 1, subject -> "").withoutTable());
  }

  private static Curves.Series series(
      String label,
      Curves.Style style,
      int colour,
      SortedMap<Integer, Spend.Line> years,
      ToDoubleFunction<Spend.Line> amount) {
    return new Curves.Series(
        label,
        style,
        colour,
        years.entrySet().stream()
            .map(each -> Curves.Sample.at(each.getKey(), amount.applyAsDouble(each.getValue())))
            .toList());
  }

  public String money(double amount) {
    return new Money(amount, spend.currency()).toString();
  }
}
