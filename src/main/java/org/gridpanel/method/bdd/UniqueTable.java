package org.gridpanel.method.bdd;

import java.util.Arrays;
import java.util.Locale;
import org.gridpanel.core.refusal.Refusal;

/**
 * Triples of level, low and high, each stored once and numbered in the order of their making, with
 * a lossy memory of one binary operation. Nodes 0 and 1 are reserved for terminals.
 */
final class UniqueTable {
  static final int FIRST = 2;
  static final int NUMBER_BITS = 26;

  private static final int NUMBER = (1 << NUMBER_BITS) - 1;
  private static final int LARGEST_MEMORY = 1 << 21;
  private static final int STEPS_UNWATCHED = 1 << 14;
  private static final int SMALL = 1 << 19;

  /** Of the triples, the slots and the memory together. */
  private static final int BYTES_A_NODE = 28;

  private final int limit;
  private final Runnable watcher;
  private int[] nodes = new int[3 * 16];
  private int size = FIRST;
  private long steps;

  // A slot holds a node's number below a few bits of its hash, which spare most looks at the node.
  private int[] slots = new int[32];
  private int[] memory = new int[3 * 8];
  private int memoryMask = 7;

  UniqueTable(int limit, Runnable watcher) {
    if (limit < FIRST || limit > NUMBER) {
      throw new IllegalArgumentException("Not a node limit: " + limit);
    }
    this.limit = limit;
    this.watcher = watcher;
    nodes[0] = Integer.MAX_VALUE;
    nodes[3] = Integer.MAX_VALUE;
  }

  int size() {
    return size;
  }

  long steps() {
    return steps;
  }

  int level(int node) {
    return nodes[3 * node];
  }

  int low(int node) {
    return nodes[3 * node + 1];
  }

  int high(int node) {
    return nodes[3 * node + 2];
  }

  /** The number of this triple, which is added if it is new. */
  int find(int level, int low, int high) {
    int hash = hash(level, low, high);
    int mask = slots.length - 1;
    int at = hash & mask;
    for (int slot = slots[at]; slot != 0; slot = slots[at]) {
      if (((slot ^ hash) & ~NUMBER) == 0) {
        int node = slot & NUMBER;
        if (low(node) == low && high(node) == high && level(node) == level) {
          return node;
        }
      }
      at = (at + 1) & mask;
    }
    if (size == limit) {
      throw Refusal.tooLarge(
          String.format(
              Locale.ROOT, "The decision diagram outgrows its limit of %,d nodes.", limit));
    }
    int node = size++;
    nodes[3 * node] = level;
    nodes[3 * node + 1] = low;
    nodes[3 * node + 2] = high;
    slots[at] = (hash & ~NUMBER) | node;
    if (3 * size == nodes.length && size < limit) {
      int room = Math.min(limit, size < 1 << 18 ? 4 * size : 2 * size);
      requireMemory(room);
      nodes = Arrays.copyOf(nodes, 3 * room);
      index();
    }
    return node;
  }

  /** The remembered result for two operands, of which the first is not 0; or -1. */
  int recall(int first, int second) {
    int at = place(first, second);
    return memory[at] == first && memory[at + 1] == second ? memory[at + 2] : -1;
  }

  void remember(int first, int second, int result) {
    int at = place(first, second);
    memory[at] = first;
    memory[at + 1] = second;
    memory[at + 2] = result;
    if (++steps % STEPS_UNWATCHED == 0) {
      watcher.run();
      // Operations may take many steps to make few nodes.
      if (steps > 8L * memoryMask && memoryMask + 1 < LARGEST_MEMORY) {
        growMemory(2 * (memoryMask + 1));
      }
    }
  }

  /** Starts again from these triples, which include the terminals' two. */
  void replace(int[] kept) {
    System.arraycopy(kept, 0, nodes, 0, kept.length);
    size = kept.length / 3;
    Arrays.fill(memory, 0);
    index();
  }

  /**
   * The limit is the same in any heap, so that results are too. A heap that cannot hold the table,
   * perhaps beside other analyses, gives no result: callers answer only the limit by dropping work.
   */
  private static void requireMemory(int room) {
    long needed = (long) room * BYTES_A_NODE;
    if (room > SMALL && needed > freeMemory()) {
      // What looks used may be garbage.
      System.gc();
      if (needed > freeMemory()) {
        throw Refusal.noMemory(
            "There is not enough memory for this model’s decision diagram. Try again when other"
                + " analyses have ended, split the model, or give GridPanel a larger heap.");
      }
    }
  }

  /** Less an eighth of the heap, which is left to everybody else. */
  private static long freeMemory() {
    Runtime java = Runtime.getRuntime();
    return java.maxMemory() / 8 * 7 - java.totalMemory() + java.freeMemory();
  }

  private void index() {
    int room = nodes.length / 3;
    int wanted = Integer.highestOneBit(room + room / 3) * 2;
    if (wanted == slots.length) {
      Arrays.fill(slots, 0);
    } else {
      slots = new int[wanted];
    }
    int mask = slots.length - 1;
    for (int node = FIRST; node < size; node++) {
      int hash = hash(level(node), low(node), high(node));
      int at = hash & mask;
      while (slots[at] != 0) {
        at = (at + 1) & mask;
      }
      slots[at] = (hash & ~NUMBER) | node;
    }
    growMemory(Math.min(LARGEST_MEMORY, slots.length / 8));
  }

  private void growMemory(int entries) {
    if (entries <= memoryMask + 1) {
      return;
    }
    int[] old = memory;
    memory = new int[3 * entries];
    memoryMask = entries - 1;
    for (int at = 0; at < old.length; at += 3) {
      if (old[at] != 0) {
        System.arraycopy(old, at, memory, place(old[at], old[at + 1]), 3);
      }
    }
  }

  private int place(int first, int second) {
    return 3 * (hash(0, first, second) & memoryMask);
  }

  private static int hash(int level, int low, int high) {
    long mixed =
        low * 0x9E3779B97F4A7C15L + high * 0xC2B2AE3D27D4EB4FL + level * 0x165667B19E3779F9L;
    return (int) (mixed >>> 32);
  }
}
