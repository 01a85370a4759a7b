package org.gridpanel.method.replacement.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gridpanel.judgment.Interval;
import org.gridpanel.method.analysis.Contest;
import org.gridpanel.method.analysis.Placing;
import org.gridpanel.method.analysis.Subject;
import org.jspecify.annotations.Nullable;

/** What alternatives can be ranked by. Within a year, cost ranks as present value does. */
public enum Measure {
  UNAVAILABILITY("Unavailability"),
  PRESENT_VALUE("Present value"),
  GAIN("Reduction per unit invested");

  private final String label;

  Measure(String label) {
    this.label = label;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  String inSentence() {
    return label.toLowerCase(Locale.ROOT);
  }

  boolean highFirst() {
    return this == GAIN;
  }

  @Nullable Triangle of(Outcome outcome) {
    return switch (this) {
      case UNAVAILABILITY -> outcome.unavailability();
      case PRESENT_VALUE -> outcome.presentValue();
      case GAIN -> outcome.gain();
    };
  }

  /** Ranks the outcomes of one year as intervals, leaving out those where it is undefined. */
  List<Placing> place(List<Outcome> outcomes) {
    List<Subject> subjects = new ArrayList<>();
    List<@Nullable Interval> intervals = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Alternative own = outcome.alternative();
      subjects.add(new Subject(own.id(), own.name(), "", own.investment().mode()));
      Triangle value = of(outcome);
      intervals.add(value == null ? null : value.interval());
    }
    return Contest.place(subjects, intervals, highFirst());
  }
}
