package org.gridpanel.method.calibration;

import java.util.List;
import java.util.Set;
import org.gridpanel.method.analysis.Findings;

/** A panel's quantiles and the true values, whether they came from a study or from files. */
public final class Elicitation {
  private final CalibrationSettings terms;
  private final List<Quantity> quantities;
  private final List<Assessor> experts;
  private final List<String> warnings;

  Elicitation(
      CalibrationSettings terms,
      List<Quantity> quantities,
      List<Assessor> experts,
      List<String> warnings) {
    this.terms = terms;
    this.quantities = quantities;
    this.experts = experts;
    this.warnings = warnings;
  }

  public Elicitation scoredWith(double overshoot, double power, double cutoff) {
    return new Elicitation(
        new CalibrationSettings(terms.levels(), overshoot, power, cutoff),
        quantities,
        experts,
        warnings);
  }

  /** Earned weights where they can be had, else equal ones. */
  public Weighting usualWeighting() {
    return DecisionMaker.obstacle(scoring(), Weighting.GLOBAL).isEmpty()
        ? Weighting.GLOBAL
        : Weighting.EQUAL;
  }

  public Findings analyse(Weighting weighting) {
    return analyse(weighting, Set.of());
  }

  Findings analyse(Weighting weighting, Set<String> spared) {
    Scoring scoring = scoring();
    return new CalibrationFindings(scoring, DecisionMaker.of(scoring, weighting), warnings)
        .findings(spared);
  }

  Scoring scoring() {
    return new Scoring(terms, quantities, experts);
  }
}
