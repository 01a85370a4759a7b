package org.gridpanel.method.hindsight.scores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.core.judgment.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreWeightsTest {
  private static final int PANELS = 200;

  /** An invented expert, whose middle errs normally and whose range reaches so far each way. */
  private record Habit(double bias, double error, double reach) {}

  // A reach of 1.28 errors holds four values in five; 0.4 is far too sure, and 2.5 too timid.
  @ParameterizedTest
  @CsvSource({
    "2, 20, 1.28, 1", "3, 40, 1.28, 1", "5, 25, 1.28, 1", "5, 80, 1.28, 0.6",
    "3, 30, 0.4, 1", "8, 30, 0.4, 0.7", "2, 60, 2.5, 1", "4, 20, 2.5, 1"
  })
  void equallyGoodExpertsAreSeldomOfferedWeights(
      int experts, int assets, double reach, double share) {
    List<Habit> habits = Collections.nCopies(experts, new Habit(0, 1, reach));
    List<ScoreWeights> panels = panels(habits, assets, share);
    assertThat(panels).noneMatch(each -> each.verdict() == ScoreWeights.Verdict.TOO_SHORT);
    assertThat(offered(panels)).hasSizeLessThanOrEqualTo(PANELS / 10);
  }

  @ParameterizedTest
  @CsvSource({"3, 1, 1.28", "0, 3, 3.84", "0, 3, 1.28"})
  void anExpertWhoIsReallyWorseGetsTheLeastWeight(double bias, double error, double reach) {
    var good = new Habit(0, 1, 1.28);
    List<ScoreWeights> offered =
        offered(panels(List.of(new Habit(bias, error, reach), good, good), 60, 1));
    assertThat(offered).hasSizeGreaterThan(PANELS * 8 / 10);
    assertThat(offered)
        .allSatisfy(
            each ->
                assertThat(each.weights().get("E0"))
                    .isEqualTo(Collections.min(each.weights().values())));
  }

  @Test
  void weightsGoWithTheInverseSquareOfTheScoresAndSpareAShortRecord() {
    List<FoundItem> items = steady(20, at -> "Q" + at);
    ScoreWeights offer = ScoreWeights.of(items);
    // Scores of 2 and 4 give 1/4 : 1/16, which is 1.6 : 0.4 at a mean of 1.
    assertThat(offer.weights().get("good")).isCloseTo(1.6, within(1e-6));
    assertThat(offer.weights().get("vague")).isCloseTo(0.4, within(1e-6));
    items.add(new FoundItem("more", 5, Map.of("good", new Interval(4, 6), "new", Interval.of(5))));
    assertThat(ScoreWeights.of(items).weights()).containsOnlyKeys("good", "vague");
  }

  @Test
  void nineteenAssetsOrAFewLargeFamiliesAreTooShortARecord() {
    for (var items :
        List.of(
            steady(19, at -> "Q" + at),
            steady(200, at -> "family" + at % 4),
            steady(0, at -> ""))) {
      ScoreWeights offer = ScoreWeights.of(items);
      assertThat(offer.weights()).isEmpty();
      assertThat(offer.inWords()).contains("too short to tell");
    }
  }

  private static List<FoundItem> steady(int assets, IntFunction<String> question) {
    var ranges = Map.of("good", new Interval(4, 6), "vague", new Interval(3, 7));
    return IntStream.range(0, assets)
        .mapToObj(at -> new FoundItem(question.apply(at), 5, ranges))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<ScoreWeights> offered(List<ScoreWeights> panels) {
    return panels.stream().filter(each -> each.verdict() == ScoreWeights.Verdict.OFFERED).toList();
  }

  /** Each expert judges that share of the assets, and all are misled alike by half an error. */
  private static List<ScoreWeights> panels(List<Habit> habits, int assets, double share) {
    var random = new Random(16);
    List<ScoreWeights> panels = new ArrayList<>();
    for (int panel = 0; panel < PANELS; panel++) {
      List<FoundItem> items = new ArrayList<>();
      for (int asset = 0; asset < assets; asset++) {
        double found = random.nextDouble(2, 9);
        double common = 0.5 * random.nextGaussian();
        Map<String, Interval> ranges = new HashMap<>();
        for (int expert = 0; expert < habits.size(); expert++) {
          Habit habit = habits.get(expert);
          double own = Math.sqrt(habit.error() * habit.error() - 0.25) * random.nextGaussian();
          double middle = found + habit.bias() + common + own;
          if (random.nextDouble() < share) {
            ranges.put("E" + expert, new Interval(middle - habit.reach(), middle + habit.reach()));
          }
        }
        items.add(new FoundItem("A" + asset, found, ranges));
      }
      panels.add(ScoreWeights.of(items));
    }
    return panels;
  }
}
