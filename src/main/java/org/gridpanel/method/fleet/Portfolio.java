package org.gridpanel.method.fleet;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The totals of a fleet. Retired assets are in none but their own count.
 *
 * @param unscored assets in service that have no year of installation
 * @param incomplete scored assets that lack a reading
 * @param outOfDate scored assets with a reading that is undated or too old
 * @param years from the basis's to the horizon, with no work done
 * @param classes the riskiest first
 */
public record Portfolio(
    int scored,
    int unscored,
    int retired,
    int incomplete,
    int outOfDate,
    double longTermRisk,
    List<Outlook> years,
    List<Group> classes)
    implements Serializable {
  /**
   * One year.
   *
   * @param cells the numbers of assets, by band of health and within that by criticality
   */
  public record Outlook(CaseRange risk, List<Integer> cells) implements Serializable {
    public int count(int band, int criticality) {
      return cells.get(cell(band, criticality));
    }

    public int count(int band) {
      return IntStream.rangeClosed(1, Bands.CRITICALITY.size())
          .map(each -> count(band, each))
          .sum();
    }

    static int cell(int band, int criticality) {
      return (band - 1) * Bands.CRITICALITY.size() + criticality - 1;
    }
  }

  /** The scored assets of a class or a station, with their risk a year. */
  public record Group(String name, int assets, CaseRange risk) implements Serializable {}

  /** A year, today. */
  public CaseRange risk() {
    return years.get(0).risk();
  }
}
