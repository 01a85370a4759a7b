package org.gridpanel.method.diagram.engine;

import java.util.BitSet;
import java.util.List;

/**
 * A greedy order for summing variables out: the least weighted fill-in, then the smallest table.
 */
final class EliminationOrder {
  /** With more neighbours than this no table could fit, so their pairs are not worth counting. */
  private static final int HOPELESS = 32;

  private final int[] sizes;

  /** A row of bits for each variable, as bare words so that two rows combine without a copy. */
  private final long[][] neighbours;

  private final double[] fill;
  private final double[] cells;
  private final int[] listed;
  private final int[] around;

  private EliminationOrder(int[] sizes) {
    this.sizes = sizes;
    neighbours = new long[sizes.length][];
    fill = new double[sizes.length];
    cells = new double[sizes.length];
    listed = new int[sizes.length];
    around = new int[sizes.length];
  }

  /** Orders the variables that occur in these scopes. */
  static int[] of(List<int[]> scopes, int[] sizes) {
    EliminationOrder graph = new EliminationOrder(sizes);
    BitSet used = new BitSet();
    for (int[] scope : scopes) {
      for (int variable : scope) {
        if (!used.get(variable)) {
          used.set(variable);
          graph.neighbours[variable] = new long[sizes.length / Long.SIZE + 1];
        }
        for (int other : scope) {
          if (other != variable) {
            graph.neighbours[variable][other / Long.SIZE] |= 1L << other;
          }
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

  /** Writes a variable's neighbours into the array in rising order, and counts them. */
  private int list(int variable, int[] into) {
    long[] row = neighbours[variable];
    int count = 0;
    for (int word = 0; word < row.length; word++) {
      for (long bits = row[word]; bits != 0; bits &= bits - 1) {
        into[count++] = lowest(word, bits);
      }
    }
    return count;
  }

  private static int lowest(int word, long bits) {
    return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }

  private boolean joined(int a, int b) {
    return (neighbours[a][b / Long.SIZE] & 1L << b) != 0;
  }

  private void score(int variable) {
    int count = list(variable, listed);
    double product = sizes[variable];
    for (int i = 0; i < count; i++) {
      product *= sizes[listed[i]];
    }
    double missing = count > HOPELESS ? 1e12 * count : 0;
    for (int i = 1; count <= HOPELESS && i < count; i++) {
      long[] row = neighbours[listed[i]];
      long apart = 0;
      for (int j = 0; j < i; j++) {
        int other = listed[j];
        apart += (~row[other / Long.SIZE] >>> other & 1) * sizes[other];
      }
      missing += (double) sizes[listed[i]] * apart;
    }
    cells[variable] = product;
    fill[variable] = missing;
  }

  /**
   * Joins the variable's neighbours. Each new edge spares fill-in to those beside both its ends.
   */
  private void remove(int variable) {
    int count = list(variable, around);
    for (int i = 0; i < count; i++) {
      neighbours[around[i]][variable / Long.SIZE] &= ~(1L << variable);
      for (int j = i + 1; fill[variable] > 0 && j < count; j++) {
        if (!joined(around[i], around[j])) {
          join(around[i], around[j]);
        }
      }
    }
    for (int i = 0; i < count; i++) {
      score(around[i]);
    }
  }

  private void join(int a, int b) {
    for (int word = 0; word < neighbours[a].length; word++) {
      for (long both = neighbours[a][word] & neighbours[b][word]; both != 0; both &= both - 1) {
        fill[lowest(word, both)] -= (double) sizes[a] * sizes[b];
      }
    }
    neighbours[a][b / Long.SIZE] |= 1L << b;
    neighbours[b][a / Long.SIZE] |= 1L << a;
  }
}
