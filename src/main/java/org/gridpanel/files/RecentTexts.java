package org.gridpanel.files;

import org.jspecify.annotations.Nullable;

/**
 * The ids of texts seen lately, so that a repeat costs no allocation. There is one text for each
 * hash: a clash only costs a second entry in the pool, so no input makes look-ups slow.
 */
final class RecentTexts {
  static final int UNKNOWN = -1;

  private static final int BITS = 16;
  private static final int PACKED_LENGTH = 15;
  private static final long MIX = 0x9E3779B97F4A7C15L;

  // A short Latin-1 text and its length fit two longs, which lie beside its id in one cache line.
  private long[] packed = new long[0];
  private final @Nullable String[] texts = new String[1 << BITS];
  private final int[] ids = new int[1 << BITS];
  private int slot;
  private long front;
  private long back;

  /** The id, or {@link #UNKNOWN}, after which {@link #keep} can supply it. */
  int find(char[] buffer, int offset, int length) {
    if (length > PACKED_LENGTH) {
      return find(new String(buffer, offset, length));
    }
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
    return all > 0xFF || length == 0
        ? find(new String(buffer, offset, length))
        : find(first, second);
  }

  int find(String text) {
    back = 0;
    slot = (int) ((text.hashCode() * MIX) >>> (Long.SIZE - BITS));
    return text.equals(texts[slot]) ? ids[slot] : UNKNOWN;
  }

  /** Gives the text that was last looked for this id. */
  void keep(String text, int id) {
    if (back == 0) {
      texts[slot] = text;
      ids[slot] = id;
    } else {
      packed[slot] = front;
      packed[slot + 1] = back;
      packed[slot + 2] = id;
    }
  }

  private int find(long first, long second) {
    if (packed.length == 0) {
      packed = new long[3 << BITS];
    }
    int at = 3 * (int) (((first * MIX + second) * MIX) >>> (Long.SIZE - BITS));
    if (packed[at] == first && packed[at + 1] == second) {
      return (int) packed[at + 2];
    }
    slot = at;
    front = first;
    back = second;
    return UNKNOWN;
  }
}
