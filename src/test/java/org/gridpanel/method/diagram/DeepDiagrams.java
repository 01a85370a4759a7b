package org.gridpanel.method.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;

/** Invented diagrams in which each node depends on the five before it, with ranges throughout. */
public final class DeepDiagrams {
  private static final int PARENTS = 5;

  private DeepDiagrams() {}

  public static Map<String, Object> of(int count) {
    var random = new Random(1);
    List<Map<String, Object>> nodes = new ArrayList<>();
    for (int node = 0; node < count; node++) {
      List<String> parents =
          IntStream.range(Math.max(0, node - PARENTS), node).mapToObj(at -> "N" + at).toList();
      List<List<Interval>> rows =
          random
              .ints(1L << parents.size(), 10, 80)
              .mapToObj(low -> List.of(percent(low), percent(90 - low)))
              .toList();
      nodes.add(
          Map.of(
              "name",
              "N" + node,
              "states",
              List.of("Yes", "No"),
              "parents",
              parents,
              "rows",
              rows));
    }
    return Map.of("nodes", nodes);
  }

  private static Interval percent(int low) {
    return new Interval(low / 100.0, (low + 10) / 100.0);
  }
}
