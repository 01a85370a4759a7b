package org.gridpanel.method.diagram.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A greedy order for summing variables out: the least weighted fill-in, then the smallest table.
 */
final class EliminationOrder {
  /** With more neighbours than this no table could fit, so their pairs are not worth counting. */
  private static final int HOPELESS = 32;

  private final int[] sizes;
  private final BitSet[] neighbours;
  private final double[] fill;
  private final double[] cells;
  private final int[] listed;

  private EliminationOrder(int[] sizes) {
    this.sizes = sizes;
    neighbours = new BitSet[sizes.length];
    Arrays.setAll(neighbours, variable -> new BitSet(sizes.length));
    fill = new double[sizes.length];
    cells = new double[sizes.length];
    listed = new int[sizes.length];
  }

  /** Orders the variables that occur in these scopes. */
  static int[] of(List<int[]> scopes, int[] sizes) {
    EliminationOrder graph = new EliminationOrder(sizes);
    BitSet used = new BitSet();
    for (int[] scope : scopes) {
      for (int variable : scope) {
        used.set(variable);
        for (int other : scope) {
          graph.neighbours[variable].set(other, other != variable);
        }
      }
    }
    int[] order = used.stream().toArray();
    for (int variable : order) {
      graph.score(variable);
    }
    for (int place = 0; place < order.length; place++) {
      int best = graph.cheapest(order, place);
      int variable = order[best];
      System.arraycopy(order, place, order, place + 1, best - place);
      order[place] = variable;
      graph.remove(variable);
    }
    return order;
  }

  private int cheapest(int[] order, int from) {
    int best = from;
    for (int i = from + 1; i < order.length; i++) {
      double more = fill[order[i]] - fill[order[best]];
      if (more < 0 || (more == 0 && cells[order[i]] < cells[order[best]])) {
        best = i;
      }
    }
    return best;
  }

  private void score(int variable) {
    BitSet around = neighbours[variable];
    int count = 0;
    double product = sizes[variable];
    for (int a = around.nextSetBit(0); a >= 0; a = around.nextSetBit(a + 1)) {
      listed[count++] = a;
      product *= sizes[a];
    }
    double missing = count > HOPELESS ? 1e12 * count : 0;
    for (int i = 0; count <= HOPELESS && i < count; i++) {
      for (int j = 0; j < i; j++) {
        missing +=
            neighbours[listed[i]].get(listed[j]) ? 0 : (double) sizes[listed[i]] * sizes[listed[j]];
      }
    }
    cells[variable] = product;
    fill[variable] = missing;
  }

  /**
   * Joins the variable's neighbours. Each new edge spares fill-in to those beside both its ends.
   */
  private void remove(int variable) {
    BitSet around = neighbours[variable];
    for (int a = around.nextSetBit(0); a >= 0; a = around.nextSetBit(a + 1)) {
      neighbours[a].clear(variable);
      for (int b = around.nextSetBit(a + 1);
          fill[variable] > 0 && b >= 0;
          b = around.nextSetBit(b + 1)) {
        if (!neighbours[a].get(b)) {
          join(a, b);
        }
      }
    }
    for (int a = around.nextSetBit(0); a >= 0; a = around.nextSetBit(a + 1)) {
      score(a);
    }
  }

  private void join(int a, int b) {
    BitSet both = (BitSet) neighbours[a].clone();
    both.and(neighbours[b]);
    for (int v = both.nextSetBit(0); v >= 0; v = both.nextSetBit(v + 1)) {
      fill[v] -= (double) sizes[a] * sizes[b];
    }
    neighbours[a].set(b);
    neighbours[b].set(a);
  }
}
