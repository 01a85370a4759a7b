package org.gridpanel.io.file;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;

/** Collects a table's faults, so that the user hears of them all at once. */
public final class FileProblems {
  private static final int MOST = 1000;

  private final Set<Problem> found = new LinkedHashSet<>();

  /** Refuses at once when the list is longer than anyone would read. */
  public void add(String place, String cause) {
    found.add(new Problem(place, cause));
    if (found.size() >= MOST) {
      refuseIfAny();
    }
  }

  public void refuseIfAny() {
    if (!found.isEmpty()) {
      throw Refusal.invalid(List.copyOf(found));
    }
  }

  /** Hands over the faults so far, and forgets them. */
  public List<Problem> take() {
    List<Problem> taken = List.copyOf(found);
    found.clear();
    return taken;
  }
}
