package org.gridpanel.core.json;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lets equal values that follow each other closely share one object. A large study's documents
 * repeat a few names and figures a million times. Unlike an interner, it costs nothing for those
 * that differ.
 */
public final class Repeats {
  private static final int SLOTS = 1 << 13;
  private static final AtomicReferenceArray<@Nullable Object> RECENT =
      new AtomicReferenceArray<>(SLOTS);

  private Repeats() {}

  /** The value, which must be immutable, or an equal one of its class. */
  @SuppressWarnings("unchecked") // The classes are compared.
  public static <T> T shared(T value) {
    // Short decimals differ only in their hashes' high bits.
    int slot = (value.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(SLOTS - 1);
    Object known = RECENT.get(slot);
    if (known != null && known.getClass() == value.getClass() && known.equals(value)) {
      return (T) known;
    }
    RECENT.lazySet(slot, value);
    return value;
  }
}
