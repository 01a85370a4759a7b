package org.gridpanel.method.diagram.engine;

import java.util.Arrays;

/** Multiplies two factors and sums out some variables, as a loop over precomputed offsets. */
final class Contraction {
  private static final int BLOCK = 256;

  final int left;
  final int right;
  final int result;
  private final int[][] outer = new int[3][];
  private final int[][] inner = new int[3][];

  /** The factors are the left one, the right one and the result. */
  Contraction(int[] variables, int[] sizeOf, Factor... factors) {
    left = factors[0].number();
    right = factors[1].number();
    result = factors[2].number();
    int[] sizes = new int[variables.length];
    Arrays.setAll(sizes, i -> sizeOf[variables[i]]);
    int split = sizes.length;
    for (int block = 1; split > 0 && block < BLOCK; ) {
      block *= sizes[--split];
    }
    int[] strides = new int[variables.length];
    for (int side = 0; side < 3; side++) {
      for (int i = 0; i < variables.length; i++) {
        strides[i] = factors[side].strideOf(variables[i]);
      }
      outer[side] = Offsets.of(sizes, strides, 0, split, factors[side].start());
      inner[side] = Offsets.of(sizes, strides, split, sizes.length, 0);
    }
  }

  /** Fills the result from the two factors. */
  void forward(double[][] values) {
    into(2, values[result], 0, values[left], 1, values[right]);
  }

  /** Fills the derivative by the left or the right factor from that by the result. */
  void backward(boolean toLeft, double[][] values, double[][] slopes) {
    if (toLeft) {
      into(0, slopes[left], 2, slopes[result], 1, values[right]);
    } else {
      into(1, slopes[right], 2, slopes[result], 0, values[left]);
    }
  }

  private void into(int side, double[] target, int aSide, double[] a, int bSide, double[] b) {
    Arrays.fill(target, 0);
    int[] toTarget = inner[side];
    int[] toA = inner[aSide];
    int[] toB = inner[bSide];
    for (int block = 0; block < outer[side].length; block++) {
      int targetAt = outer[side][block];
      int aAt = outer[aSide][block];
      int bAt = outer[bSide][block];
      for (int i = 0; i < toTarget.length; i++) {
        target[targetAt + toTarget[i]] += a[aAt + toA[i]] * b[bAt + toB[i]];
      }
    }
  }
}
