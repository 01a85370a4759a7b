package org.gridpanel.method.calibration;

import java.util.List;
import java.util.Map;

/**
 * An expert or a decision maker, with their quantiles.
 *
 * @param weight as a coordinator entered it
 * @param quantiles by the name of the quantity; rising, one for each level
 */
record Assessor(String name, double weight, Map<String, List<Double>> quantiles) {
  boolean answered(Quantity quantity) {
    return quantiles.containsKey(quantity.name());
  }

  List<Double> on(Quantity quantity) {
    return quantiles.getOrDefault(quantity.name(), List.of());
  }
}
