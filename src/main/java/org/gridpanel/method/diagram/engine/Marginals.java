package org.gridpanel.method.diagram.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;

/** The probability of every state of some nodes, given evidence. Open decisions must be set. */
public final class Marginals {
  // Bytes for each table that a goal rests on, and for each entry of such a table. A deep
  // diagram of 390 nodes with five parents each holds about 180 MB, and these give 210.
  private static final int PLAN_OF_TABLE = 500;
  private static final int PLAN_OF_ENTRY = 16;
  private static final int SEARCH_OF_TABLE = 200;
  private static final int SEARCH_OF_ENTRY = 18;

  private final int[] nodes;
  private final Evaluation evaluation;

  /** Plans one elimination for all the nodes, which can then be run again and again. */
  public Marginals(CredalNetwork network, int[] nodes, int[] evidence) {
    this.nodes = nodes.clone();
    BitSet wanted = network.where(node -> evidence[node] != CredalNetwork.FREE);
    Arrays.stream(nodes).forEach(wanted::set);
    BitSet tables = network.ancestry(wanted);
    tables.andNot(network.withRole(Variable.Role.DECISION));
    evaluation = new Evaluation(new EliminationPlan(network, tables, evidence, -1), network);
  }

  /** For each node, the probabilities when every row is at its centre. */
  public double[][] atCentres() {
    evaluation.forwardScaled();
    evaluation.backward(true);
    return Arrays.stream(nodes).mapToObj(evaluation::marginal).toArray(double[][]::new);
  }

  /** The same under other tables, which stay in place. */
  public double[][] under(PointTables tables) {
    evaluation.load(tables.tables);
    return atCentres();
  }

  /** Whether any tables allow the evidence. A centre allows all that its row does. */
  public static boolean possible(CredalNetwork network, int[] evidence) {
    return new Marginals(network, new int[0], evidence).evaluation.forwardScaled() > 0;
  }

  /** For each node, the range of each state. The evidence must be {@link #possible}. */
  public static List<List<FigureRange>> ranges(
      CredalNetwork network, int[] nodes, int[] evidence, SearchBudget effort) {
    int[] free =
        Arrays.stream(nodes).filter(node -> evidence[node] == CredalNetwork.FREE).toArray();
    List<List<FigureRange>> found =
        network.crisp()
            ? exact(network, free, evidence, effort)
            : bounded(network, free, evidence, effort);
    PointTables centres = new PointTables(network.centres());
    List<List<FigureRange>> all = new ArrayList<>();
    int next = 0;
    for (int node : nodes) {
      all.add(
          evidence[node] == CredalNetwork.FREE
              ? found.get(next++)
              : IntStream.range(0, network.nodes[node].size)
                  .mapToObj(state -> FigureRange.at(state == evidence[node] ? 1 : 0, centres))
                  .toList());
    }
    return all;
  }

  private static List<List<FigureRange>> exact(
      CredalNetwork network, int[] nodes, int[] evidence, SearchBudget effort) {
    PointTables centres = new PointTables(network.centres());
    List<double[]> shares;
    try {
      shares = List.of(new Marginals(network, nodes, evidence).atCentres());
    } catch (Refusal tooLargeAtOnce) {
      // Each node alone has more barren nodes to drop. All are planned before any is run.
      List<Goal> goals =
          Arrays.stream(nodes)
              .mapToObj(n -> Goal.probabilities(network, n, evidence).get(0))
              .toList();
      requireRoom(goals, Runtime.getRuntime().maxMemory());
      goals.forEach(goal -> goal.reach.circuit(goal));
      shares = effort.map(nodes.length, i -> alone(goals.get(i)));
    }
    return shares.stream()
        .map(row -> Arrays.stream(row).mapToObj(share -> FigureRange.at(share, centres)).toList())
        .toList();
  }

  private static double[] alone(Goal goal) {
    Evaluation evaluation = new Evaluation(goal.reach.circuit(goal), goal.network);
    evaluation.forwardScaled();
    evaluation.backward(true);
    return evaluation.marginal(goal.subject);
  }

  private static List<List<FigureRange>> bounded(
      CredalNetwork network, int[] nodes, int[] evidence, SearchBudget effort) {
    List<Goal> goals = new ArrayList<>();
    for (int node : nodes) {
      List<Goal> states = Goal.probabilities(network, node, evidence);
      goals.addAll(states.size() == 2 ? states.subList(0, 1) : states);
    }
    requireRoom(goals, Runtime.getRuntime().maxMemory());
    effort.map(goals.size(), i -> goals.get(i).reach.circuit(goals.get(i)));
    List<FigureRange> ranges = Solver.ranges(goals, effort);
    List<List<FigureRange>> byNode = new ArrayList<>();
    int at = 0;
    for (int node : nodes) {
      int size = network.nodes[node].size;
      FigureRange first = ranges.get(at);
      byNode.add(
          size == 2
              ? List.of(first, new FigureRange(first.high().complement(), first.low().complement()))
              : ranges.subList(at, at + size));
      at += size == 2 ? 1 : size;
    }
    return byNode;
  }

  /**
   * Refuses goals that would take over a fifth of the heap, since three jobs may run at once. Each
   * node gets a plan over the tables above it, and each end of a range keeps those tables as its
   * witness. So the cost grows with the square of a deep diagram's size, however small each
   * elimination is.
   */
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
    if (bytes > heap / 5) {
      throw Refusal.noMemory(
          ("This diagram is too large to solve here. Its %s nodes each rest on %s tables on"
                  + " average, which would need about %s MB of memory, and %s MB is allowed. Use"
                  + " fewer nodes or arcs, give numbers in place of ranges, or download the diagram"
                  + " and ask about a few nodes with “gridpanel analyze diagram --query”.")
              .formatted(
                  Display.EN.count(planned.size()),
                  Display.EN.count(tables / planned.size()),
                  Display.EN.count(bytes >> 20),
                  Display.EN.count((heap / 5) >> 20)));
    }
  }
}
