package org.gridpanel.method.fmea;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gridpanel.judgment.Revision;
import org.gridpanel.method.analysis.AnswerTables;
import org.gridpanel.method.analysis.Responses;
import org.gridpanel.method.analysis.Roll;

/** The panel's answers on one factor at one stage, with one question for each of the modes. */
record Asked(Stage stage, Factor factor, List<FailureMode> modes, Responses responses) {
  /** In the order of the modes' names, so that no figure depends on how they were listed. */
  static List<Asked> all(FmeaModel model, Roll roll) {
    List<Asked> all = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      List<FailureMode> modes =
          model.modes().stream()
              .filter(stage::appliesTo)
              .sorted(Comparator.comparing(FailureMode::name))
              .toList();
      for (Questions questions : Questions.of(model, stage)) {
        Responses responses =
            roll.responses(questions.scale(), modes.stream().map(questions::about).toList());
        all.add(new Asked(stage, questions.factor(), modes, responses));
      }
    }
    return all;
  }

  AnswerTables.Aspect aspect(Revision revision) {
    return new AnswerTables.Aspect(
        stage.label(factor),
        modes.stream().map(FailureMode::subject).toList(),
        responses,
        responses.ratings().revise(revision));
  }
}
