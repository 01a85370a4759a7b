package org.gridpanel.method.tree;

import java.io.Serializable;
import java.util.List;
import org.gridpanel.judgment.Names;

/**
 * What holds for a tree as a whole.
 *
 * @param top the name of the top event; empty where it is the one gate that feeds no other
 * @param period what the probabilities refer to, such as "within a year"
 * @param asksLosses whether the panel rates the losses that are not known
 * @param relation from loss levels to risk levels, for graded risk
 */
public record Settings(String top, String period, boolean asksLosses, List<List<Double>> relation)
    implements Serializable {
  static final Settings STANDARD = new Settings("", "", false, List.of());

  public Settings {
    top = Names.optional(top, "The top event's name");
    period = Names.optional(period, "The period");
    period = period.isEmpty() ? "within a year" : period;
    relation = Grades.checkedMatrix(relation);
  }

  Settings withTop(String other) {
    return new Settings(other, period, asksLosses, relation);
  }

  Settings withPeriod(String other) {
    return new Settings(top, other, asksLosses, relation);
  }

  Settings askingLosses(boolean asks) {
    return new Settings(top, period, asks, relation);
  }

  Settings withRelation(String typed) {
    return new Settings(top, period, asksLosses, Grades.readMatrix(typed));
  }
}
