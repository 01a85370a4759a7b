package org.gridpanel.files;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridpanel.refusal.Problem;
import org.gridpanel.refusal.Refusal;

/** Collects a table's faults, so that the user hears of them all at once. */
final class Problems {
  private static final int MOST = 1000;

  private final Set<Problem> found = new LinkedHashSet<>();

  static Refusal refusal(String place, String cause) {
    return Refusal.invalid(List.of(new Problem(place, cause)));
  }

  /** Refuses at once when the list is longer than anyone would read. */
  void add(String place, String cause) {
    found.add(new Problem(place, cause));
    if (found.size() >= MOST) {
      refuseIfAny();
    }
  }

  void refuseIfAny() {
    if (!found.isEmpty()) {
      throw Refusal.invalid(List.copyOf(found));
    }
  }
}
