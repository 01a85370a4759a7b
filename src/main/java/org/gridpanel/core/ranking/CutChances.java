package org.gridpanel.core.ranking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.pooling.Sorting;

/**
 * Each item's chance of making the cut, if all are independent and uniform on their intervals. The
 * line is drawn again for each of many seeded draws, so every machine gives the same figures.
 */
public final class CutChances {
  private static final int MOST_DRAWS = 4000;
  private static final int LEAST_DRAWS = 400;
  private static final int VALUES = 1_000_000;
  private static final long STEPS_PER_DRAW = 2000;
  private static final double TIE_BREAK = 1e-11;

  private CutChances() {}

  /**
   * The budget is spent from the best down, until an item does not fit. A count is a budget for
   * items that cost 1.
   */
  public static double[] inOrder(
      List<Interval> intervals, boolean highFirst, double[] costs, double budget) {
    return sample(
        intervals,
        highFirst ? -1 : 1,
        keys -> {
          BitSet funded = new BitSet();
          double total = 0;
          for (int item : Sorting.order(keys)) {
            total += costs[item];
            if (total > budget * (1 + Knapsack.ROUNDING)) {
              break;
            }
            funded.set(item);
          }
          return funded;
        });
  }

  /** The budget is spent on the set whose amounts add up to most. */
  public static double[] ofBestSet(List<Interval> intervals, double[] costs, double budget) {
    return sample(
        intervals,
        1,
        amounts ->
            new Knapsack(amounts, costs).pack(budget, new Knapsack.Effort(STEPS_PER_DRAW)).items());
  }

  private static double[] sample(
      List<Interval> intervals, int sign, Function<double[], BitSet> funding) {
    int count = intervals.size();
    int draws = Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, VALUES / Math.max(1, count)));
    Random random = new Random(1);
    double[] hits = new double[count];
    double[] values = new double[count];
    for (int draw = 0; draw < draws; draw++) {
      for (int item = 0; item < count; item++) {
        Interval range = intervals.get(item);
        // Equal points share their places by lot.
        double width =
            Math.max(range.width(), TIE_BREAK * Math.max(Math.abs(range.lower()), 1e-100));
        values[item] = sign * (range.lower() + width * random.nextDouble());
      }
      funding.apply(values).stream().forEach(item -> hits[item]++);
    }
    return Arrays.stream(hits).map(hit -> hit / draws).toArray();
  }
}
