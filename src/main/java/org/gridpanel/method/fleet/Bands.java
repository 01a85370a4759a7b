package org.gridpanel.method.fleet;

import java.util.List;

/** The standard's five bands of health and four of criticality, each counted from 1. */
public final class Bands {
  public static final List<String> HEALTH =
      List.of("As new", "Good", "Worn", "Poor", "End of life");
  public static final List<String> CRITICALITY = List.of("Low", "Average", "High", "Very high");

  /** Where the bands of health begin, and where the last ends. */
  public static final List<Double> HEALTH_EDGES =
      List.of(HealthCurve.NEW, 3.0, 5.5, 6.5, 8.0, HealthCurve.WORST);

  private static final List<Double> CRITICALITY_EDGES = List.of(0.0, 0.75, 1.25, 2.0);

  private Bands() {}

  public static int ofHealth(double health) {
    return band(health, HEALTH_EDGES, HEALTH.size());
  }

  /** By the cost of the asset's failure over its class's. */
  static int ofCriticality(double cost, double ofClass) {
    return band(cost == ofClass ? 1 : cost / ofClass, CRITICALITY_EDGES, CRITICALITY.size());
  }

  private static int band(double figure, List<Double> edges, int bands) {
    int band = 1;
    while (band < bands && figure >= edges.get(band)) {
      band++;
    }
    return band;
  }
}
