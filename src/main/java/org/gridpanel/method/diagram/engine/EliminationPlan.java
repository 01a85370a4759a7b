package org.gridpanel.method.diagram.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Display;

/**
 * A variable elimination, planned once as a tree of pairwise products. Run forwards it gives the
 * sum over all states of the tables' product; run backwards, the derivative by every entry, so that
 * all queries share its messages. It holds no numbers: see {@link Evaluation}.
 *
 * <p>Several value nodes add up through a selector variable, in whose state s value node s counts
 * and the others are 1.
 */
final class EliminationPlan {
  private static final double MOST_CELLS = 1L << 31;
  private static final double BYTES_PER_CELL = 2 * Double.BYTES;
  private static final double MEGABYTE = 1 << 20;

  /** The nodes that have a table here. Node {@code tables[i]} is factor i. */
  final int[] tables;

  /** Where each node's own entries start within its factor. */
  final int[] slices;

  /** The factor that weights one variable's states; the one after it is the constant 1. */
  final int weights;

  final int[] lengths;
  final Contraction[] steps;

  /** The products in one pass. */
  final long cells;

  private record Product(
      FactorLayout left, FactorLayout right, FactorLayout result, List<Integer> variables) {}

  private final int[] sizes;
  private final int[] uses;
  private final int[] places;
  private final List<FactorLayout> leaves = new ArrayList<>();
  private final List<Product> products = new ArrayList<>();

  /**
   * Plans the elimination, and refuses one that would not fit before any table is allocated.
   *
   * @param weighted the variable whose states get weights, or -1
   */
  EliminationPlan(CredalNetwork network, BitSet nodes, int[] fixed, int weighted) {
    tables = nodes.stream().toArray();
    slices = new int[tables.length];
    weights = tables.length;
    int selector = network.size();
    sizes = new int[selector + 1];
    Arrays.setAll(sizes, node -> node < selector ? network.nodes[node].size : 0);
    for (int node : tables) {
      sizes[selector] += network.nodes[node].role == Variable.Role.VALUE ? 1 : 0;
    }
    uses = new int[sizes.length];
    places = new int[sizes.length];
    int[] leafLengths = addTables(network, fixed);
    int[] weightedOnly = weighted < 0 ? new int[0] : new int[] {weighted};
    add(
        new FactorLayout(
            weights, weightedOnly, new int[] {1}, 0, weighted < 0 ? 1 : sizes[weighted]));
    eliminate();
    cells = checkedCells();
    lengths = Arrays.copyOf(leafLengths, weights + 2 + products.size());
    lengths[weights] = weighted < 0 ? 1 : sizes[weighted];
    lengths[weights + 1] = 1;
    steps = new Contraction[products.size()];
    for (int i = 0; i < steps.length; i++) {
      Product product = products.get(i);
      lengths[product.result().number()] = (int) product.result().cells();
      int[] variables = product.variables().stream().mapToInt(Integer::intValue).toArray();
      steps[i] =
          new Contraction(variables, sizes, product.left(), product.right(), product.result());
    }
    products.clear();
  }

  private int[] addTables(CredalNetwork network, int[] fixed) {
    int selector = network.size();
    int[] leafLengths = new int[tables.length];
    int selected = 0;
    for (int i = 0; i < tables.length; i++) {
      int node = tables[i];
      Variable variable = network.nodes[node];
      int[] variables = new int[variable.parents.length + 1];
      int[] strides = new int[variables.length];
      int count = 0;
      for (int k = 0; k < variables.length; k++) {
        int member = k < variable.parents.length ? variable.parents[k] : node;
        if (fixed[member] == CredalNetwork.FREE && sizes[member] > 1) {
          variables[count] = member;
          strides[count++] = network.stride(node, member);
        }
      }
      leafLengths[i] = variable.lower.length;
      if (variable.role == Variable.Role.VALUE && sizes[selector] > 1) {
        variables[count] = selector;
        strides[count++] = leafLengths[i];
        slices[i] = leafLengths[i] * selected++;
        leafLengths[i] = Math.multiplyExact(leafLengths[i], sizes[selector]);
      }
      int start = network.start(node, fixed);
      add(new FactorLayout(i, Arrays.copyOf(variables, count), strides, start, leafLengths[i]));
    }
    return leafLengths;
  }

  private void add(FactorLayout factor) {
    leaves.add(factor);
    for (int variable : factor.variables()) {
      uses[variable]++;
    }
  }

  private void eliminate() {
    FactorLayout one = new FactorLayout(weights + 1, new int[0], new int[0], 0, 1);
    int[] order = EliminationOrder.of(leaves.stream().map(FactorLayout::variables).toList(), sizes);
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    // A factor waits for the first of its variables to go; the last bucket holds plain numbers.
    List<List<FactorLayout>> buckets = new ArrayList<>();
    for (int place = 0; place <= order.length; place++) {
      buckets.add(new ArrayList<>());
    }
    leaves.forEach(leaf -> file(leaf, buckets));
    for (List<FactorLayout> bucket : buckets.subList(0, order.length)) {
      if (bucket.size() == 1) {
        bucket.add(one);
      }
      if (!bucket.isEmpty()) {
        file(multiplyAll(bucket), buckets);
      }
    }
    List<FactorLayout> numbers = buckets.get(order.length);
    if (products.isEmpty()) {
      numbers.add(one);
    }
    multiplyAll(numbers);
  }

  private void file(FactorLayout factor, List<List<FactorLayout>> buckets) {
    int first = buckets.size() - 1;
    for (int variable : factor.variables()) {
      first = Math.min(first, places[variable]);
    }
    buckets.get(first).add(factor);
  }

  /** The smallest factor goes first each time, with the partner that makes the smallest product. */
  private FactorLayout multiplyAll(List<FactorLayout> bucket) {
    while (bucket.size() > 1) {
      bucket.sort(Comparator.comparingDouble(FactorLayout::cells));
      FactorLayout first = bucket.remove(0);
      int partner = 0;
      for (int i = 1; i < bucket.size(); i++) {
        if (jointCells(first, bucket.get(i)) < jointCells(first, bucket.get(partner))) {
          partner = i;
        }
      }
      bucket.add(multiply(first, bucket.remove(partner)));
    }
    return bucket.get(0);
  }

  private double jointCells(FactorLayout one, FactorLayout other) {
    double joint = 1;
    for (int variable : one.variables()) {
      joint *= sizes[variable];
    }
    for (int variable : other.variables()) {
      joint *= one.strideOf(variable) == 0 ? sizes[variable] : 1;
    }
    return joint;
  }

  private FactorLayout multiply(FactorLayout left, FactorLayout right) {
    List<Integer> joint = new ArrayList<>();
    for (FactorLayout factor : List.of(left, right)) {
      for (int variable : factor.variables()) {
        uses[variable]--;
        if (!joint.contains(variable)) {
          joint.add(variable);
        }
      }
    }
    // One order of variables in all messages keeps the inner loops close to sequential.
    joint.sort(Comparator.comparingInt(variable -> places[variable]));
    int[] kept = joint.stream().mapToInt(Integer::intValue).filter(v -> uses[v] > 0).toArray();
    int[] strides = new int[kept.length];
    double size = 1;
    for (int i = kept.length - 1; i >= 0; i--) {
      strides[i] = (int) size;
      size *= sizes[kept[i]];
      uses[kept[i]]++;
    }
    FactorLayout result = new FactorLayout(weights + 2 + products.size(), kept, strides, 0, size);
    products.add(new Product(left, right, result, joint));
    return result;
  }

  private long checkedCells() {
    double stored = 0;
    double work = 0;
    for (Product product : products) {
      stored += product.result().cells();
      work += jointCells(product.left(), product.right());
    }
    double allowed = Math.min(Runtime.getRuntime().maxMemory() / 4.0, MOST_CELLS);
    if (stored * BYTES_PER_CELL > allowed) {
      String message =
          ("This model is too densely connected to solve: it would need %s of memory, and %s is"
                  + " allowed. Use fewer arcs or states, or ask about fewer nodes.")
              .formatted(memory(stored * BYTES_PER_CELL), memory(allowed));
      // Another heap may have solved it, which a replay must not take for a changed result.
      throw stored * BYTES_PER_CELL > MOST_CELLS
          ? Refusal.tooLarge(message)
          : Refusal.noMemory(message);
    }
    return (long) work;
  }

  private static String memory(double bytes) {
    double megabytes = bytes / MEGABYTE;
    return megabytes < 10_000
        ? Math.round(megabytes) + " MB"
        : Display.EN.number(Math.rint(megabytes / 1024)) + " GB";
  }
}
