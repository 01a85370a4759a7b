package org.gridpanel.method.diagram.engine;

/** Index arrays, which let the inner loops run without any arithmetic on states. */
final class Offsets {
  private Offsets() {}

  /** The offset of every combination of the variables from..to, the last changing fastest. */
  static int[] of(int[] sizes, int[] strides, int from, int to, int start) {
    int count = 1;
    for (int i = from; i < to; i++) {
      count *= sizes[i];
    }
    int[] offsets = new int[count];
    offsets[0] = start;
    int filled = 1;
    for (int i = to - 1; i >= from; i--) {
      for (int at = filled; at < filled * sizes[i]; at++) {
        offsets[at] = offsets[at - filled] + strides[i];
      }
      filled *= sizes[i];
    }
    return offsets;
  }
}
