package org.gridpanel.method.diagram.engine;

/** The lowest and the highest that a figure can be. */
public record Range(Extreme low, Extreme high) {
  static Range at(double value, Witness witness) {
    Extreme point = new Extreme(value, value, witness);
    return new Range(point, point);
  }

  public double width() {
    return high.attained() - low.attained();
  }
}
