package org.gridpanel.method.convergence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.judgment.Scale;
import org.gridpanel.core.result.Result;
import org.gridpanel.method.Model;
import org.gridpanel.method.SampleStudies;
import org.gridpanel.method.convergence.QuestionHistory.Origin;
import org.gridpanel.method.convergence.QuestionState.Status;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.ranking.RankingMethod;
import org.gridpanel.method.ranking.RankingModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The advice must not undo what a coordinator chose. */
class ChoicesTest {
  private final Model<?> model = SimulatedPanel.ranking(68, 6);
  private final List<String> ids = model.questions().stream().map(Question::id).toList();

  @Test
  void sixQuestionsOf408AreAskedAndTheOther402AreNotProposed() {
    // Each expert answers just the first item, and they differ on it.
    ClosedRound round =
        asking(
            FullRound.typed(1, model, "10 20 30 40 50 60", "60 50 70 10 20 30"), ids.subList(0, 6));
    RoundReview review = RoundReview.of(List.of(round), StoppingRule.STANDARD, Map.of());

    assertThat(ids).hasSize(408);
    assertThat(review.advice().proposed()).isSubsetOf(ids.subList(0, 6));
    assertThat(review.questions())
        .filteredOn(each -> each.status() == Status.LEFT_OUT)
        .hasSize(402);
  }

  @Test
  void sixThatNobodyAnsweredAreProposedAlone() {
    ClosedRound round = asking(FullRound.typed(1, model), ids.subList(0, 6));
    Advice advice = RoundReview.of(List.of(round), StoppingRule.STANDARD, Map.of()).advice();

    assertThat(advice.proposed()).containsExactlyInAnyOrderElementsOf(ids.subList(0, 6));
    assertThat(advice.reason()).isEqualTo("6 of 6 questions have no answer yet.");
  }

  @Test
  void whatWasProposedAndThenNotAskedIsNotProposedAgainUntilItIsBroughtBack() {
    ClosedRound first = FullRound.typed(1, model);
    ClosedRound second = asking(FullRound.typed(2, model), ids.subList(0, 6));
    ClosedRound third = asking(FullRound.typed(3, model), ids.subList(0, 12));

    assertThat(proposed(first)).hasSize(408);
    assertThat(proposed(first, second)).hasSize(6);
    assertThat(proposed(first, second, third)).hasSize(12);
  }

  @Test
  void leftOutAddedAndChangedAreToldApart() {
    RankingModel grown = (RankingModel) SimulatedPanel.ranking(3, 2).content();
    RankingModel small =
        grown.withItems(grown.items().subList(0, 2)).withCriteria(grown.criteria().subList(0, 1));
    Model<?> before = new Model<>(new RankingMethod(), small);
    Model<?> now =
        new Model<>(
            new RankingMethod(),
            grown.withCriteria(
                List.of(
                    grown.criteria().get(0).withScale(Scale.of(0, 200)), grown.criteria().get(1))));
    List<String> all = now.questions().stream().map(Question::id).toList();
    var history =
        new QuestionHistory(
            List.of(new QuestionHistory.Choice(before, Set.of(all.get(0)), Set.of())), now);

    assertThat(history.ids(Origin.CHANGED)).containsExactly(all.get(0));
    // The second item stays out, whatever its scale and however many criteria it gains.
    assertThat(history.ids(Origin.LEFT_OUT)).containsExactly(all.get(2), all.get(3));
    assertThat(history.ids(Origin.ADDED)).containsExactly(all.get(1), all.get(4), all.get(5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ranking",
        "rpn",
        "fmea",
        "lines",
        "tree",
        "diagram",
        "replacement",
        "calibration"
      })
  void noMethodProposesWhatWasLeftOut(String method) {
    Model<?> sample = SampleStudies.model(method, 6);
    List<String> one = List.of(sample.questions().get(0).id());

    assertThat(proposed(asking(FullRound.typed(1, sample), one))).isSubsetOf(one);
  }

  @ParameterizedTest
  @CsvSource({
    "ranking, Not ranked for lack",
    "fmea, has not answered|No RPN",
    "diagram, No expert answered|Neither the model",
    "replacement, Nobody judged",
    "lines, Unranked for want",
    "calibration, no pooled answer"
  })
  void aResultWarnsOfAMissingAnswerOnlyIfItWasAskedFor(String method, String warning) {
    Model<?> sample = SampleStudies.model(method, 6);
    List<Question> all = sample.questions();
    String subject = all.get(all.size() - 1).subjectId();
    Set<String> last =
        all.stream()
            .filter(each -> each.subjectId().equals(subject))
            .map(Question::id)
            .collect(Collectors.toSet());
    Panel full = SampleStudies.panel(sample, 3, 2);
    Panel panel =
        new Panel(
            full.experts(),
            full.judgments().stream().filter(each -> !last.contains(each.question())).toList());
    Panel sparing = panel.sparing(all, last);
    Result warned = sample.solve(panel, Map.of(), done -> {});
    Result calm = sample.solve(sparing, Map.of(), done -> {});

    assertThat(String.join(" ", warned.warnings())).containsPattern(warning);
    assertThat(String.join(" ", calm.warnings())).doesNotContainPattern(warning);
    // A replay knows nothing of the choice.
    assertThat(calm.tables()).isEqualTo(warned.tables());
    assertThat(Json.read(Json.write(sparing), Panel.class)).isEqualTo(panel);
  }

  private static List<String> proposed(ClosedRound... rounds) {
    return RoundReview.of(List.of(rounds), StoppingRule.STANDARD, Map.of()).advice().proposed();
  }

  private static ClosedRound asking(ClosedRound full, List<String> asked) {
    return new ClosedRound(
        full.number(), full.model(), Set.copyOf(asked), full.counted(), full.answered());
  }
}
