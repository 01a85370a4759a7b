package org.gridpanel.app.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoresCommandTest {
  private static final String FOUND = "item,found // CB1,5 // CB2,7 // CB3, // CB9,2";
  private static final String WIDE =
      "item,E1,E2 // CB1,4-6,Good // CB2,4-6,cannot judge // CB3,1-2,3";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        WIDE,
        "item,expert,answer,round // CB1,E1,4 to 6,2 // CB1,E1,9,1 // CB2,E1,4-6,1 // CB3,E1,2,1"
            + " // CB1,E2,good,1 // CB2,E2,7,1 // CB2,E2,cannot judge,2",
        "asset,expert,lower,upper // cb1,E1,4,6 // cb2,E1,4,6 // cb1,E2,3,5.5 // CB3,E2,1,1"
      })
  void eachExpertsLatestAnswerIsScoredOnTheItemsFound(String answers) {
    Analysis scores = scores(answers, FOUND);
    String[] columns = {
      "items", "score", "hits", "width", "shared", "shared_score", "others_score"
    };
    // 4 to 6 scores 2 against 5 and 12 against 7; Good is 3 to 5.5.
    assertThat(scores.numbers("experts", "E1", columns)).containsExactly(2, 7, 1, 2, 1, 2, 2.5);
    assertThat(scores.numbers("experts", "E2", columns)).containsExactly(1, 2.5, 1, 2.5, 1, 2.5, 2);
    assertThat(scores.out())
        .contains(
            "not found, and so left out: CB3", "nobody, and so left out: CB9", "too short to tell");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFFound;Item // 7,0;CB2 // 5,0; cb1 ",
        "Asset\tHealth found // CB1\t5 // CB2\t7 // CB1\t5",
        "Inspections of 2028, // , // item,found // CB1,5.00 // CB2,7"
      })
  void theFoundTableReadsAlikeHoweverItWasSaved(String found) {
    assertThat(scores(WIDE, found).rows("experts")).isEqualTo(scores(WIDE, FOUND).rows("experts"));
  }

  @Test
  void anExpertWithNothingFoundHasNoScore() {
    var last = scores(WIDE, "item,found // CB2,7").rows("experts").get(1);
    assertThat(last.get("items").asInt()).isZero();
    assertThat(last.get("score").isNull()).isTrue();
  }

  @Test
  void aBadFoundValueIsRefusedAtItsCell() {
    assertThat(scores(WIDE, "item,found // CB1,5 // CB2,much").refusal())
        .contains("found.csv", "row 3", "much");
    assertThat(scores(WIDE, "item,found // CB1,5 // CB1,6").refusal())
        .contains("row 3", "another value");
    assertThat(scores(WIDE, "item,found // CB1,50", "--range", "0.5..10").refusal())
        .contains("row 2", "0.5 to 10");
  }

  @Test
  void ofSeveralCriteriaOneMustBeNamed() {
    String answers = "item,criterion,expert,answer // CB1,Life,E1,40-50 // CB1,Health,E1,4-6";
    assertThat(scores(answers, FOUND).refusal()).contains("--criterion");
    assertThat(scores(answers, FOUND, "--criterion", "health").numbers("experts", "E1", "score"))
        .containsExactly(2);
  }

  private Analysis scores(String answers, String found, Object... options) {
    Stream<Object> files =
        Stream.of(
            Analysis.file(folder, "answers.csv", answers),
            "--found",
            Analysis.file(folder, "found.csv", found));
    return Analysis.of("scores", Stream.concat(files, Stream.of(options)).toArray());
  }
}
