package org.gridpanel.method.calibration;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.gridpanel.method.Roster;

/** Seeds and targets, and the terms on which the answers to them are scored. */
public record CalibrationModel(List<Quantity> quantities, Terms terms, int generation)
    implements Serializable {
  static final Roster QUANTITIES = new Roster("quantities", 500);

  public CalibrationModel {
    quantities = QUANTITIES.checked(quantities, generation);
    terms = Objects.requireNonNullElse(terms, Terms.STANDARD);
  }

  CalibrationModel with(List<Quantity> others) {
    return new CalibrationModel(
        others, terms, Roster.generationAfter(generation, quantities, others));
  }

  CalibrationModel with(Terms others) {
    return new CalibrationModel(quantities, others, generation);
  }
}
