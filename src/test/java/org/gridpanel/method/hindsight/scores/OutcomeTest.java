package org.gridpanel.method.hindsight.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.pooling.Pooling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTest {
  // The first two are the method's own examples.
  @ParameterizedTest
  @CsvSource({"5, 2, true", "7, 12, false", "3.5, 7, false", "4, 2, true", "6, 2, true"})
  void fourToSixScoresItsWidthAndTenTimesItsMiss(double found, double score, boolean hit) {
    var outcome = new Outcome("CB1", new Interval(4, 6), found);
    assertThat(outcome.score()).isEqualTo(score);
    assertThat(outcome.hit()).isEqualTo(hit);
  }

  // Of 20 fair ranges, 8 or more miss with a chance of 0.032, 7 or more 0.087, and none 0.012.
  @ParameterizedTest
  @CsvSource({
    "12, 8, 0, 5, TOO_GLOOMY", "12, 1, 7, 5, TOO_HOPEFUL", "12, 4, 4, 5, TOO_NARROW",
    "13, 7, 0, 5, ABOUT_RIGHT", "20, 0, 0, 5, TOO_WIDE", "20, 0, 0, 5.9, ABOUT_RIGHT",
    "0, 4, 0, 5, TOO_FEW", "0, 5, 0, 5, TOO_GLOOMY", "7, 1, 1, 5, TOO_FEW"
  })
  void aFaultIsNamedOnlyBeyondChance(
      int hits, int below, int above, double held, RangeVerdict verdict) {
    List<Double> found = new ArrayList<>(Collections.nCopies(hits, held));
    found.addAll(Collections.nCopies(below, 2.0));
    found.addAll(Collections.nCopies(above, 8.0));
    assertThat(RangeVerdict.of(outcomes(new Interval(4, 6), found))).isEqualTo(verdict);
  }

  @Test
  void oneAnswerForALargeFamilyProvesNothing() {
    var wrong = Collections.nCopies(50, new Outcome("family", new Interval(4, 6), 9));
    var right = Collections.nCopies(50, new Outcome("family", new Interval(8, 10), 9));
    assertThat(RangeVerdict.of(wrong)).isEqualTo(RangeVerdict.TOO_FEW);
    assertThat(RangeContest.of(right, wrong).lead()).isEqualTo(RangeContest.Lead.TOO_FEW);
  }

  // The gain is 8 where 6 is found and -2 where 5 is. Of ten, six 8s give t = 4 / 1.633 = 2.45 and
  // five give 3 / 1.667 = 1.8, beside the tables' 2.262.
  @ParameterizedTest
  @CsvSource({"6, FIRST", "5, UNCLEAR", "0, SECOND"})
  void aLeadNeedsAClearMargin(int sixes, RangeContest.Lead lead) {
    List<Double> found = IntStream.range(0, 10).mapToObj(at -> at < sixes ? 6.0 : 5.0).toList();
    assertThat(
            RangeContest.of(outcomes(new Interval(4, 6), found), outcomes(Interval.of(5), found))
                .lead())
        .isEqualTo(lead);
  }

  private static List<Outcome> outcomes(Interval range, List<Double> found) {
    return IntStream.range(0, found.size())
        .mapToObj(at -> new Outcome("Q" + at, range, found.get(at)))
        .toList();
  }

  @Test
  void aPanelIsScoredOnThePoolThatItsStudyChose() {
    var item =
        new FoundItem("CB1", 7, Map.of("ann", new Interval(3, 5), "bob", new Interval(5, 7)));

    // The mean is [4, 6], and the envelope [3, 7].
    assertThat(item.pooled(Pooling.MEAN, expert -> 1).score()).isEqualTo(12);
    assertThat(item.pooled(Pooling.ENVELOPE, expert -> 1).score()).isEqualTo(4);
  }
}
