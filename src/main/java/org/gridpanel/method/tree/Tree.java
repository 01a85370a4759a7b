package org.gridpanel.method.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The nodes below a top, numbered from 0 in the order in which a walk from the top meets them. */
public final class Tree {
  static final int TOP = 0;

  private final List<Node> nodes;
  private final int[][] inputs;
  private final int[] upwards;

  /** The nodes must have no unknown input and no cycle; those not below the top are left out. */
  Tree(List<Node> all, String top) {
    int[][] wiring = wiring(all);
    int start = all.stream().map(Node::name).toList().indexOf(top);
    nodes = Arrays.stream(Walk.downwards(wiring, start)).mapToObj(all::get).toList();
    inputs = wiring(nodes);
    upwards = Walk.upwards(inputs, TOP);
  }

  /** Each node's inputs, as positions in the list. */
  static int[][] wiring(List<Node> nodes) {
    Map<String, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node.name(), numbers.size()));
    int[][] wiring = new int[nodes.size()][];
    Arrays.setAll(
        wiring,
        i ->
            nodes.get(i).inputs().stream()
                .mapToInt(name -> Objects.requireNonNull(numbers.get(name), name))
                .toArray());
    return wiring;
  }

  int size() {
    return nodes.size();
  }

  List<Node> nodes() {
    return nodes;
  }

  Node node(int number) {
    return nodes.get(number);
  }

  Gate gate(int number) {
    return nodes.get(number).gate();
  }

  int[] inputs(int number) {
    return inputs[number];
  }

  /** Every node after its inputs. */
  int[] upwards() {
    return upwards;
  }

  IntStream events() {
    return IntStream.range(0, size()).filter(node -> gate(node) == Gate.EVENT);
  }

  /** The nodes that feed more than one gate, but for house events. */
  List<Node> shared() {
    int[] uses = new int[size()];
    Arrays.stream(inputs).flatMapToInt(Arrays::stream).forEach(input -> uses[input]++);
    return IntStream.range(0, size())
        .filter(node -> uses[node] > 1 && gate(node) != Gate.HOUSE)
        .mapToObj(nodes::get)
        .toList();
  }
}
