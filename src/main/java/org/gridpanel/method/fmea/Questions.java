package org.gridpanel.method.fmea;

import java.util.Arrays;
import java.util.List;
import org.gridpanel.judgment.Scale;
import org.gridpanel.method.Question;

/** The questions that a model raises on one factor at one stage. */
record Questions(Stage stage, Factor factor, Scale scale, String prompt) {
  /** Severity, occurrence and detection at that stage. */
  static List<Questions> of(FmeaModel model, Stage stage) {
    return Arrays.stream(Factor.values())
        .map(
            factor ->
                new Questions(stage, factor, factor.scale(model), factor.prompt(model, stage)))
        .toList();
  }

  Question about(FailureMode mode) {
    return new Question(
        mode.id() + "." + stage.key(factor),
        mode.id(),
        mode.name(),
        stage.label(factor),
        mode.component(),
        prompt,
        mode.shown(stage),
        "",
        scale);
  }
}
