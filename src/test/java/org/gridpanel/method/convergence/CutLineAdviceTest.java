package org.gridpanel.method.convergence;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpanel.method.Model;
import org.gridpanel.method.model.Question;
import org.junit.jupiter.api.Test;

class CutLineAdviceTest {
  /** Items 0 and 1 fight for first place, 2 and 3 for third, and 4 is far behind. */
  private static final String[] TWO_FIGHTS = {"100 80 55 38 0", "80 98 35 52 15", "90 90 45 44 5"};

  private final Model<?> model = SimulatedPanel.ranking(5, 1);

  @Test
  void aFightForFirstPlaceDoesNotMatterWhereBothAreFunded() {
    Advice advice = advice(model, new Stake.Count(2), TWO_FIGHTS);

    assertThat(advice.stop()).isTrue();
    assertThat(advice.reason()).endsWith("unlikely to change who is funded.");
  }

  @Test
  void onlyTheItemsAtTheLineAreAskedAgain() {
    assertThat(items(model, advice(model, new Stake.Count(3), TWO_FIGHTS))).containsExactly(2, 3);
    assertThat(items(model, advice(model, new Stake.Leaders(3), TWO_FIGHTS)))
        .containsExactly(0, 1, 2, 3);
  }

  @Test
  void aBudgetIsSpentInOrderOrOnTheBestSet() {
    assertThat(items(model, advice(model, budget(30, false, 10, 10, 10, 10, 10), TWO_FIGHTS)))
        .containsExactly(2, 3);
    // The best set for 30 never holds item 2, which costs it all.
    assertThat(advice(model, budget(30, true, 10, 10, 30, 10, 10), TWO_FIGHTS).stop()).isTrue();
  }

  /**
   * Plays next rounds with plain means and none of the product's code: on each item, everyone moves
   * half way to one expert. What crosses the line in a tenth of them must be proposed, and what is
   * far from it must not.
   */
  @Test
  void theProposalAgreesWithAnIndependentSimulation() {
    Model<?> twenty = SimulatedPanel.ranking(20, 1);
    Random random = new Random(7);
    int crossers = 0;
    for (int panel = 0; panel < 10; panel++) {
      int[][] said = new int[20][5];
      for (int item = 0; item < 20; item++) {
        int centre = 17 + random.nextInt(67);
        for (int expert = 0; expert < 5; expert++) {
          said[item][expert] = centre + 7 * (expert - 2) + random.nextInt(5) - 2;
        }
      }
      Set<Integer> funded = best(said, item -> -1, 8);
      int[] crossed = new int[20];
      for (int trial = 0; trial < 2000; trial++) {
        Sets.symmetricDifference(funded, best(said, item -> random.nextInt(5), 8))
            .forEach(item -> crossed[item]++);
      }
      String[] typed =
          IntStream.range(0, 5)
              .mapToObj(
                  expert ->
                      Arrays.stream(said)
                          .map(row -> "" + row[expert])
                          .collect(Collectors.joining(" ")))
              .toArray(String[]::new);
      List<Integer> proposed = items(twenty, advice(twenty, new Stake.Count(8), typed));
      List<Integer> likely =
          IntStream.range(0, 20).filter(item -> crossed[item] >= 200).boxed().toList();
      crossers += likely.size();

      assertThat(proposed).containsAll(likely).allMatch(item -> crossed[item] > 0);
    }
    assertThat(crossers).isGreaterThan(20);
  }

  /** A speaker of -1 moves nobody. */
  private static Set<Integer> best(int[][] said, IntUnaryOperator speaker, int room) {
    double[] means = new double[said.length];
    for (int item = 0; item < said.length; item++) {
      double mean = Arrays.stream(said[item]).average().orElseThrow();
      int heard = speaker.applyAsInt(item);
      means[item] = heard < 0 ? mean : (mean + said[item][heard]) / 2;
    }
    return IntStream.range(0, said.length)
        .boxed()
        .sorted(Comparator.comparingDouble(item -> -means[item]))
        .limit(room)
        .collect(Collectors.toSet());
  }

  private Stake budget(double amount, boolean addsUp, double... costs) {
    Map<String, Double> typed = new HashMap<>();
    model.questions().forEach(each -> typed.put(each.subjectId(), costs[typed.size()]));
    return new Stake.Budget(amount, typed, addsUp);
  }

  private static Advice advice(Model<?> model, Stake stake, String... answers) {
    return RoundReview.of(
            List.of(FullRound.typed(1, model, answers)),
            StoppingRule.STANDARD,
            Map.of(),
            List.of(stake))
        .advice();
  }

  private static List<Integer> items(Model<?> model, Advice advice) {
    List<String> ids = model.questions().stream().map(Question::id).toList();
    return advice.proposed().stream().map(ids::indexOf).sorted().toList();
  }
}
