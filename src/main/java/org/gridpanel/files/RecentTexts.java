package org.gridpanel.files;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ids of a column's texts, so that a repeat costs no allocation. It may forget one, which only
 * costs a second entry in the pool. So it never searches far, and no input makes it slow.
 */
final class RecentTexts {
  static final int UNKNOWN = -1;

  private static final int FIRST_BITS = 6;
  private static final int SLOTS_PER_ENTRY = 4;
  private static final int PROBES = 8;
  private static final int PACKED_LENGTH = 15;
  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final long TEXT = -1;
  private static final long STORED_NUMBER = -2;
  private static final long VALUE = -3;
  private static final long PERCENTAGE = -4;

  private int bits = FIRST_BITS;

  /** A hash table of entries' numbers, from 1. Chars keep it small enough to stay in the cache. */
  private char[] slots = new char[1 << bits];

  /**
   * Three longs for each entry: two of the key, then the id. A short Latin-1 text is its own key,
   * with its length. So is a number, with its kind. Any other text has its hash and its kind there,
   * and itself in {@link #texts}.
   */
  private long[] entries = new long[3 * room()];

  private @Nullable String[] texts = new String[room()];
  private int kept;
  private long found;
  private boolean futile;
  private long front;
  private long back;

  /** Whether {@link #keep} needs the text that was last looked for, and not just its id. */
  boolean needsText() {
    return !futile && back < 0;
  }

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
    return find(new String(buffer, offset, length), false);
  }

  int find(String text, boolean storedNumber) {
    return futile ? UNKNOWN : find(text.hashCode(), storedNumber ? STORED_NUMBER : TEXT, text);
  }

  int find(double value, boolean percent) {
    return futile
        ? UNKNOWN
        : find(Double.doubleToLongBits(value), percent ? PERCENTAGE : VALUE, null);
  }

  /** Gives the text that was last looked for this id. */
  void keep(@Nullable String text, int id) {
    if (futile) {
      return;
    }
    int entry = ++kept;
    entries[3 * entry] = front;
    entries[3 * entry + 1] = back;
    entries[3 * entry + 2] = id;
    texts[entry] = text;
    file(entry);
    if (kept == room() - 1) {
      makeRoom();
    }
  }

  private int find(long first, long second, @Nullable String text) {
    int home = home(first, second);
    for (int probe = 0; probe < PROBES; probe++) {
      int entry = slots[(home + probe) & (slots.length - 1)];
      if (entry == 0) {
        break;
      }
      if (entries[3 * entry] == first
          && entries[3 * entry + 1] == second
          && (text == null || text.equals(texts[entry]))) {
        found++;
        return (int) entries[3 * entry + 2];
      }
    }
    front = first;
    back = second;
    return UNKNOWN;
  }

  private void file(int entry) {
    int home = home(entries[3 * entry], entries[3 * entry + 1]);
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = (home + probe) & (slots.length - 1);
      if (slots[slot] == 0) {
        slots[slot] = (char) entry;
        return;
      }
    }
  }

  private int home(long first, long second) {
    return (int) (((first * MIX + second) * MIX) >>> (Long.SIZE - bits));
  }

  private int room() {
    return (1 << bits) / SLOTS_PER_ENTRY;
  }

  /** Grows; at full size starts afresh, or gives up on a column whose texts hardly ever repeat. */
  private void makeRoom() {
    if (kept == Character.MAX_VALUE) {
      futile = found < kept / 8;
      bits = FIRST_BITS;
      kept = 0;
      found = 0;
    } else {
      bits++;
    }
    slots = new char[1 << bits];
    entries = Arrays.copyOf(entries, 3 * room());
    texts = Arrays.copyOf(texts, room());
    for (int entry = 1; entry <= kept; entry++) {
      file(entry);
    }
  }
}
