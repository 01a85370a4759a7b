package org.gridpanel.method.fmea;

import java.util.List;
import org.gridpanel.judgment.Answer;
import org.gridpanel.judgment.Interval;
import org.gridpanel.judgment.Scale;
import org.gridpanel.method.Choice;
import org.gridpanel.method.Rule;
import org.gridpanel.refusal.Refusal;

/** The scale that a worksheet is rated on. */
final class FmeaRules {
  private static final String REVERSED = "reversed";
  private static final String USUAL = "usual";

  private static final Rule<FmeaModel> RANGE =
      new Rule<>(
          "range",
          "Range of the ratings",
          "For severity, occurrence and detection alike, such as 1 to 10 or 0 to 100.",
          List.of(),
          model -> FmeaModel.spelled(model.range()),
          (model, value) -> model.withRules(range(value), model.detectionReversed()));

  private static final Rule<FmeaModel> DETECTION =
      new Rule<>(
          "detection",
          "A high detection rating means",
          "",
          List.of(
              new Choice.Option(USUAL, "Hard to detect (as usual)", ""),
              new Choice.Option(REVERSED, "Well detected (reverse it)", "")),
          model -> model.detectionReversed() ? REVERSED : USUAL,
          (model, value) -> model.withRules(model.range(), value.equals(REVERSED)));

  static final List<Rule<FmeaModel>> ALL = List.of(RANGE, DETECTION);

  private FmeaRules() {}

  private static Interval range(String typed) {
    if (Scale.unbounded().read(typed) instanceof Answer.Estimate estimate) {
      return estimate.interval();
    }
    throw Refusal.invalid("Give both ends, such as 1 to 10.");
  }
}
