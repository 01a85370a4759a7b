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

  private EliminationOrder(int[] sizes) {
    this.sizes = sizes;
    neighbours = new BitSet[sizes.length];
    Arrays.setAll(neighbours, variable -> new BitSet());
    fill = new double[sizes.length];
    cells = new double[sizes.length];
  }

  /** Orders the variables that occur in these scopes. */
  static int[] of(List<int[]> scopes, int[] sizes) {
    EliminationOrder graph = new EliminationOrder(sizes);
    BitSet left = new BitSet();
    for (int[] scope : scopes) {
      for (int variable : scope) {
        left.set(variable);
        for (int other : scope) {
          graph.neighbours[variable].set(other, other != variable);
        }
      }
    }
    int[] order = new int[left.cardinality()];
    BitSet stale = left;
    for (int place = 0; place < order.length; place++) {
      for (int v = stale.nextSetBit(0); v >= 0; v = stale.nextSetBit(v + 1)) {
        graph.score(v);
      }
      order[place] = graph.cheapest(left);
      left.clear(order[place]);
      stale = graph.remove(order[place]);
    }
    return order;
  }

  private int cheapest(BitSet left) {
    int best = left.nextSetBit(0);
    for (int v = best; v >= 0; v = left.nextSetBit(v + 1)) {
      if (fill[v] < fill[best] || (fill[v] == fill[best] && cells[v] < cells[best])) {
        best = v;
      }
    }
    return best;
  }

  private void score(int variable) {
    BitSet around = neighbours[variable];
    cells[variable] = sizes[variable];
    fill[variable] = around.cardinality() > HOPELESS ? 1e12 * around.cardinality() : 0;
    boolean counted = fill[variable] == 0;
    for (int a = around.nextSetBit(0); a >= 0; a = around.nextSetBit(a + 1)) {
      cells[variable] *= sizes[a];
      for (int b = around.nextSetBit(a + 1); counted && b >= 0; b = around.nextSetBit(b + 1)) {
        if (!neighbours[a].get(b)) {
          fill[variable] += (double) sizes[a] * sizes[b];
        }
      }
    }
  }

  /** Joins the variable's neighbours, and gives the variables whose scores that may change. */
  private BitSet remove(int variable) {
    BitSet around = neighbours[variable];
    BitSet stale = (BitSet) around.clone();
    for (int a = around.nextSetBit(0); a >= 0; a = around.nextSetBit(a + 1)) {
      neighbours[a].or(around);
      neighbours[a].clear(a);
      neighbours[a].clear(variable);
      if (fill[variable] > 0) {
        stale.or(neighbours[a]);
      }
    }
    return stale;
  }
}
