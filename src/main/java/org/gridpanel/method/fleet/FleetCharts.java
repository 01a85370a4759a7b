package org.gridpanel.method.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.result.Chart;
import org.gridpanel.core.result.Curves;
import org.gridpanel.core.result.RiskMatrix;

/** Health and risk as charts. */
public final class FleetCharts {
  private FleetCharts() {}

  public static RiskMatrix matrix(Chart.Heading heading, Portfolio.Outlook year) {
    return new RiskMatrix(
        heading,
        Bands.HEALTH,
        Bands.CRITICALITY,
        IntStream.rangeClosed(1, Bands.CRITICALITY.size())
            .mapToObj(
                criticality ->
                    IntStream.rangeClosed(1, Bands.HEALTH.size())
                        .mapToObj(band -> year.count(band, criticality))
                        .toList())
            .toList());
  }

  /**
   * A line as recorded, within a band from the low to the high case.
   *
   * @param figures one for each year from the first
   * @param bandLabel empty leaves the band out of the legend
   */
  public static List<Curves.Series> overYears(
      String label, String bandLabel, int colour, int firstYear, List<CaseRange> figures) {
    List<Curves.Sample> band = new ArrayList<>();
    List<Curves.Sample> line = new ArrayList<>();
    for (CaseRange figure : figures) {
      int year = firstYear + line.size();
      band.add(Curves.Sample.between(year, figure.lower(), figure.upper()));
      line.add(Curves.Sample.at(year, figure.recorded()));
    }
    return List.of(
        new Curves.Series(label, Curves.Style.LINE, colour, line),
        new Curves.Series(bandLabel, Curves.Style.BAND, colour, band));
  }
}
