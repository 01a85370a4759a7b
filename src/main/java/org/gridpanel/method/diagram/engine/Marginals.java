package org.gridpanel.method.diagram.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;

/** The probability of every state of some nodes, given evidence. Open decisions must be set. */
public final class Marginals {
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
      MarginalsCost.requireRoom(goals, Runtime.getRuntime().maxMemory());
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
    MarginalsCost.requireRoom(goals, Runtime.getRuntime().maxMemory());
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
}
