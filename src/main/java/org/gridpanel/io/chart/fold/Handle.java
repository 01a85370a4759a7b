package org.gridpanel.io.chart.fold;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;

/**
 * A button on a drawn node that folds or unfolds.
 *
 * @param node the id of the drawn node
 * @param key names what it acts on, from one version of a model to the next
 * @param below whether it acts on what lies below or inside the node, or else above or around it
 */
public record Handle(String node, String key, boolean unfolds, boolean below, String label) {
  /** Short enough for an address to hold many. */
  static String keyOf(String name) {
    return Hashing.murmur3_32_fixed().hashString(name, StandardCharsets.UTF_8).toString();
  }
}
