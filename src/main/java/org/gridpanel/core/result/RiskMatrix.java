package org.gridpanel.core.result;

import java.util.List;

/**
 * How many assets there are in each band of health and of criticality.
 *
 * @param health the columns, the best first
 * @param criticality the rows, the lowest first
 * @param counts by criticality and then by health
 */
public record RiskMatrix(
    Heading heading, List<String> health, List<String> criticality, List<List<Integer>> counts)
    implements Chart {
  /** How much a cell should worry, from 0 to 3. Both places count from 0. */
  public static int concern(int health, int criticality) {
    // The two best bands fail about equally seldom.
    return health < 2 ? 0 : Math.max(1, Math.min(3, health - 2 + (criticality + 1) / 2));
  }
}
