package org.gridpanel.method.replacement.network;

/** One block's step in {@link Layers}: where each state leads if the block is up, or down. */
public final class Layer {
  private final int block;
  private final int[] up;
  private final int[] down;

  Layer(int block, int[] up, int[] down) {
    this.block = block;
    this.up = up;
    this.down = down;
  }

  public int block() {
    return block;
  }

  /** How many states there are before the block. */
  public int width() {
    return up.length;
  }

  public int up(int state) {
    return up[state];
  }

  public int down(int state) {
    return down[state];
  }
}
