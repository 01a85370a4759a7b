package org.gridpanel.method.diagram.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Numbers;

/**
 * The best policy for every decision when each row is at its centre, found from the last decision
 * back to the first. Each remembers all that was decided or observed before it.
 */
public final class Strategy {
  private static final double MOST_POLICY_CELLS = 1 << 22;
  private static final double TIE = 1e-12;

  /**
   * What to choose.
   *
   * @param given the earlier decisions and observations that matter
   * @param options the best one for each combination of their states, the last changing fastest
   */
  public record Policy(int decision, List<Integer> given, List<Integer> options) {}

  private final List<Policy> policies = new ArrayList<>();
  private final Map<Integer, Variable> tables = new HashMap<>();

  public Strategy(CredalNetwork network, boolean highIsBest) {
    List<Integer> decisions = inOrder(network);
    CredalNetwork solved = network;
    for (int decision : decisions) {
      solved = solved.with(decision, indifferent(network, decision, new int[0]));
    }
    for (int k = decisions.size() - 1; k >= 0; k--) {
      BitSet known = new BitSet();
      for (int decision : decisions.subList(0, k + 1)) {
        known.set(decision);
        Arrays.stream(network.nodes[decision].parents).forEach(known::set);
      }
      solved = solved.with(decisions.get(k), decide(solved, decisions.get(k), known, highIsBest));
    }
  }

  /** In the order in which they are taken. */
  public List<Policy> policies() {
    return List.copyOf(policies);
  }

  /** The network with each decision following its policy, but for those that are left open. */
  public CredalNetwork applyTo(CredalNetwork network, IntPredicate leftOpen) {
    List<Variable> nodes = new ArrayList<>(Arrays.asList(network.nodes));
    double[] none = new double[0];
    tables.forEach(
        (decision, table) ->
            nodes.set(
                decision,
                leftOpen.test(decision)
                    ? new Variable(Variable.Role.DECISION, table.size, new int[0], none, none)
                    : table));
    return new CredalNetwork(nodes);
  }

  /** By the arcs, and where they leave it open, by the nodes' numbers. */
  public static List<Integer> inOrder(CredalNetwork network) {
    BitSet left = network.withRole(Variable.Role.DECISION);
    Map<Integer, BitSet> before = new LinkedHashMap<>();
    left.stream().forEach(node -> before.put(node, network.ancestry(CredalNetwork.only(node))));
    before.forEach((node, ancestors) -> ancestors.clear(node));
    List<Integer> order = new ArrayList<>();
    while (!left.isEmpty()) {
      int next =
          before.entrySet().stream()
              .filter(entry -> left.get(entry.getKey()) && !entry.getValue().intersects(left))
              .findFirst()
              .orElseThrow()
              .getKey();
      order.add(next);
      left.clear(next);
    }
    return order;
  }

  /** Whether the arcs alone fix the order of the decisions. */
  public static boolean ordered(CredalNetwork network) {
    List<Integer> order = inOrder(network);
    return IntStream.range(1, order.size())
        .allMatch(k -> network.descends(order.get(k), order.get(k - 1)));
  }

  /** The derivative of the expected value by a policy's entry is that option's worth there. */
  private Variable decide(CredalNetwork network, int decision, BitSet known, boolean highIsBest) {
    BitSet nodes = network.linked(network.valuesAfter(decision), known);
    BitSet seen = (BitSet) nodes.clone();
    nodes.stream().flatMap(node -> Arrays.stream(network.nodes[node].parents)).forEach(seen::set);
    seen.and(known);
    seen.clear(decision);
    int[] given = seen.stream().toArray();
    CredalNetwork asking = network.with(decision, indifferent(network, decision, given));
    nodes.set(decision);
    EliminationPlan circuit = new EliminationPlan(asking, nodes, network.nothingObserved(), -1);
    Evaluation evaluation = new Evaluation(circuit, asking);
    evaluation.forward();
    evaluation.backward();
    double[] worth = evaluation.slopesOf(decision);
    int size = network.nodes[decision].size;
    double[] table = new double[worth.length];
    List<Integer> options = new ArrayList<>();
    for (int at = 0; at < worth.length; at += size) {
      int best = 0;
      for (int option = 1; option < size; option++) {
        double lead = (worth[at + option] - worth[at + best]) * (highIsBest ? 1 : -1);
        best = lead > TIE * Math.abs(worth[at + best]) ? option : best;
      }
      table[at + best] = 1;
      options.add(best);
    }
    policies.add(0, new Policy(decision, seen.stream().boxed().toList(), List.copyOf(options)));
    Variable policy = Variable.chance(size, given, table);
    tables.put(decision, policy);
    return policy;
  }

  private static Variable indifferent(CredalNetwork network, int decision, int[] given) {
    int size = network.nodes[decision].size;
    double cells = size * RelaxationOrder.cells(network, given);
    if (cells > MOST_POLICY_CELLS) {
      throw Refusal.tooLarge(
          ("A decision depends on so many observations that its policy would need %s entries and"
                  + " %s MB of memory. The limit is %s entries.")
              .formatted(
                  Display.EN.number(cells),
                  Display.EN.number(Math.rint(cells * 5 * Double.BYTES / (1 << 20))),
                  Numbers.exact(MOST_POLICY_CELLS)));
    }
    double[] table = new double[(int) cells];
    Arrays.fill(table, 1.0 / size);
    return Variable.chance(size, given, table);
  }
}
