package org.gridpanel.method.diagram.engine;



import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;

/**
 * What the marginals of many nodes would hold in memory, from the arcs alone. Each node gets a plan
 * over the tables above it, and each end of a range keeps those tables as its witness. So the cost
 * grows with the square of a deep diagram's size, however small each elimination is.
 */
final class MarginalsCost {
  // Bytes for each table that a goal rests on, and for each entry of such a table. A deep
  // diagram of 390 nodes with five parents each holds about 180 MB, and these give 210.
  private static final int PLAN_OF_TABLE = 500;
  private static final int PLAN_OF_ENTRY = 16;
  private static final int SEARCH_OF_TABLE = 200;
  private static final int SEARCH_OF_ENTRY = 18;

  private MarginalsCost() {}

  /** Refuses goals that would take over a third of the heap, before any is planned. */
  static void requireRoom(List<Goal> goals, long heap) {
    Set<Goal.Reach> planned = new HashSet<>();
    long tables = 0;
    long bytes = 0;
    for (Goal goal : goals) {
      long nodes = goal.reach.nodes.cardinality();
      long entries =
          goal.reach.nodes.stream().mapToLong(node -> goal.network.nodes[node].lower.length).sum();
      if (planned.add(goal.reach)) {
        tables += nodes;
        bytes += nodes * PLAN_OF_TABLE + entries * PLAN_OF_ENTRY;
      }
      bytes += goal.crisp() ? 0 : nodes * SEARCH_OF_TABLE + entries * SEARCH_OF_ENTRY;
    }
    if (bytes > heap / 3) {
      throw Refusal.conflict(
          ("This diagram is too large to solve here. Its %s nodes each rest on %s tables on average,"
                  + " which would need about %s MB of memory, and %s MB is allowed. Use fewer nodes"
                  + " or arcs, give numbers in place of ranges, or download the diagram and ask"
                  + " about a few nodes with “gridpanel analyze diagram --query”.")
              .formatted(
                  Display.EN.count(planned.size()),
                  Display.EN.count(tables / planned.size()),
                  Display.EN.count(bytes >> 20),
                  Display.EN.count((heap / 3) >> 20)));
    }
  }
}
