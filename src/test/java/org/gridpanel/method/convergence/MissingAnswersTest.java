package org.gridpanel.method.convergence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpanel.method.Model;
import org.gridpanel.method.SampleStudies;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;

class MissingAnswersTest {
  private static final Panel NOBODY = new Panel(List.of(), List.of());

  @Test
  void onlyWhatWasAskedAndHasNoAnswerIsNamed() {
    Model<?> model = SimulatedPanel.ranking(4, 1);
    List<Question> all = model.questions();
    Panel panel = FullRound.typed(1, model, "10 _ _ _", "_ _ _ _").counted();
    MissingAnswers missing =
        MissingAnswers.of(model, Set.of(all.get(0).id(), all.get(1).id()), panel);

    assertThat(missing.warning())
        .isEqualTo(
            "Nobody has answered 1 question that the analysis needs: “"
                + all.get(1).label()
                + "”.");
  }

  @Test
  void anExpertWithoutWeightAnswersNothing() {
    Model<?> model = SimulatedPanel.ranking(1, 1);
    ClosedRound round = FullRound.typed(1, model, "10");
    Panel weightless = new Panel(List.of(new Panel.Expert("E0", 0)), round.counted().judgments());

    assertThat(MissingAnswers.of(model, round.asked(), round.counted()).needed()).isEmpty();
    assertThat(MissingAnswers.of(model, round.asked(), weightless).needed()).hasSize(1);
  }

  @Test
  void aTreeNeedsItsEventsEvenIfTheRoundLeftThemOut() {
    MissingAnswers missing = MissingAnswers.of(SampleStudies.model("tree", 4), Set.of(), NOBODY);

    assertThat(missing.fatal()).isTrue();
    assertThat(missing.needed())
        .isNotEmpty()
        .allMatch(each -> each.question().endsWith(".probability"));
  }

  @Test
  void aWorksheetsOwnRatingStandsIn() {
    Model<?> sheet =
        Model.empty("fmea")
            .put("modes", null, Map.of("failure_mode", "Leak", "severity", "7", "occurrence", "3"));
    MissingAnswers missing = MissingAnswers.of(sheet, FullRound.typed(1, sheet).asked(), NOBODY);

    assertThat(missing.needed())
        .singleElement()
        .matches(each -> each.label().endsWith("Detection"));
    assertThat(missing.dispensable()).isEqualTo(2);
  }
}
