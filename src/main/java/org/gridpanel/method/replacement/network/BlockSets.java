package org.gridpanel.method.replacement.network;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network's minimal paths or cuts, those of fewest blocks first.
 *
 * @param count how many there are, listed or not; null where they are too many even to count
 */
public record BlockSets(@Nullable BigInteger count, List<List<Integer>> listed) {
  public boolean complete() {
    return BigInteger.valueOf(listed.size()).equals(count);
  }

  /** Says that the list of these "paths" or "cuts" is incomplete; empty if it is not. */
  public List<String> caution(String what) {
    if (count == null) {
      return List.of(
          "The minimal %s are too many to list or count. The unavailability is still exact."
              .formatted(what));
    }
    if (complete()) {
      return List.of();
    }
    return List.of(
        "The list of minimal %s is incomplete: it has the %s smallest of %s, up to order %s."
                .formatted(what, listed.size(), count, listed.get(listed.size() - 1).size())
            + " The other figures take in all of them.");
  }
}
