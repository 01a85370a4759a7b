package org.gridpanel.method.analysis;

import java.util.ArrayList;
import java.util.List;
import org.gridpanel.judgment.Interval;
import org.gridpanel.result.Standing;

/**
 * A ranked subject. Lists of these run from the best to the worst.
 *
 * @param index the subject's number in the analysis
 */
public record Placing(int index, Subject subject, Interval interval, int rank) {
  /** A result's standings, numbered in their order. */
  public static List<Placing> of(List<Standing> standings) {
    List<Placing> placings = new ArrayList<>();
    for (Standing each : standings) {
      Subject subject = new Subject(each.subjectId(), each.name(), each.group(), each.cost());
      placings.add(
          new Placing(
              placings.size(), subject, new Interval(each.lower(), each.upper()), each.rank()));
    }
    return placings;
  }
}
