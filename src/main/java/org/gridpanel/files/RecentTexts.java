package org.gridpanel.files;

import org.jspecify.annotations.Nullable;

/**
 * The ids of a column's texts, so that a repeat costs no allocation. It may forget one, which only
 * costs a second entry in the pool. So it never searches far, and no input makes it slow.
 */
final class RecentTexts {
  static final int UNKNOWN = -1;

  private static final int MOST_BITS = 17;
  private static final int PROBES = 4;
  private static final int PACKED_LENGTH = 15;
  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final long NOT_PACKED = -1;

  private int bits = 7;

  /**
   * Three longs for each slot: two of the key, then the id. A short Latin-1 text is its own key,
   * with its length. Any other has its hash there, and itself in {@link #texts}.
   */
  private long[] slots = new long[3 << bits];

  private @Nullable String[] texts = new String[1 << bits];
  private int kept;
  private long found;
  private boolean futile;
  private int target;
  private long front;
  private long back;

  /** The id, or {@link #UNKNOWN}, after which {@link #keep} can supply it. */
  int find(char[] buffer, int offset, int length) {
    if (futile) {
      return UNKNOWN;
    }
    if (length > 0 && length <= PACKED_LENGTH) {
      long first = 0;
      long second = length;
      int all = 0;
      int split = offset + Math.min(length, Long.BYTES);
      for (int i = offset; i < split; i++) {
        first = (first << 8) | buffer[i];
        all |= buffer[i];
      }
      for (int i = split; i < offset + length; i++) {
        second = (second << 8) | buffer[i];
        all |= buffer[i];
      }
      if (all <= 0xFF) {
        return find(first, second, null);
      }
    }
    return find(new String(buffer, offset, length));
  }

  int find(String text) {
    return futile ? UNKNOWN : find(text.hashCode(), NOT_PACKED, text);
  }

  /** Gives the text that was last looked for this id. */
  void keep(String text, int id) {
    if (futile) {
      return;
    }
    slots[3 * target] = front;
    slots[3 * target + 1] = back;
    slots[3 * target + 2] = id;
    if (back == NOT_PACKED) {
      texts[target] = text;
    }
    if (++kept > 1 << (bits - 1)) {
      makeRoom();
    }
  }

  private int find(long first, long second, @Nullable String text) {
    front = first;
    back = second;
    int home = (int) (((first * MIX + second) * MIX) >>> (Long.SIZE - bits));
    for (int probe = 0; probe < PROBES; probe++) {
      target = (home + probe) & ((1 << bits) - 1);
      if (slots[3 * target + 1] == 0) {
        break;
      }
      if (slots[3 * target] == first
          && slots[3 * target + 1] == second
          && (text == null || text.equals(texts[target]))) {
        found++;
        return (int) slots[3 * target + 2];
      }
    }
    return UNKNOWN;
  }

  /** Starts afresh, larger; or gives up on a column whose texts hardly ever repeat. */
  private void makeRoom() {
    futile = bits == MOST_BITS && found < kept / 8;
    bits = futile ? 1 : Math.min(MOST_BITS, bits + 2);
    slots = new long[3 << bits];
    texts = new String[1 << bits];
    kept = 0;
    found = 0;
  }
}
