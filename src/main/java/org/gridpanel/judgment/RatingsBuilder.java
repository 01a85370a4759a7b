package org.gridpanel.judgment;

import java.util.Arrays;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Collects answers in any order, to be built into {@link Ratings} once. Of one expert's answers to
 * one question, the last counts.
 */
public final class RatingsBuilder {
  private int size;
  private int[] questions;
  private int[] experts;
  private double[] lowers;
  private double[] uppers;

  /** Starts with room for this many answers. */
  public RatingsBuilder(int expected) {
    questions = new int[expected];
    experts = new int[expected];
    lowers = new double[expected];
    uppers = new double[expected];
  }

  public void add(int question, int expert, double lower, double upper) {
    if (size == questions.length) {
      int room = 2 * size + 16;
      questions = Arrays.copyOf(questions, room);
      experts = Arrays.copyOf(experts, room);
      lowers = Arrays.copyOf(lowers, room);
      uppers = Arrays.copyOf(uppers, room);
    }
    questions[size] = question;
    experts[size] = expert;
    lowers[size] = lower;
    uppers[size++] = upper;
  }

  /** Takes back what the expert said to the question so far. */
  public void withdraw(int question, int expert) {
    add(question, expert, Double.NaN, Double.NaN);
  }

  /** Leaves out the answers of experts whose weight is 0. */
  public Ratings build(Scale scale, int questionCount, double[] weights) {
    double[] relative = relative(weights);
    int[] order = sortedBy(questions, questionCount, sortedBy(experts, weights.length, null));
    int[] starts = new int[questionCount + 1];
    int[] keptExperts = new int[size];
    double[] keptLowers = new double[size];
    double[] keptUppers = new double[size];
    int kept = 0;
    for (int k = 0; k < size; k++) {
      int i = order[k];
      boolean last =
          k + 1 == size
              || experts[order[k + 1]] != experts[i]
              || questions[order[k + 1]] != questions[i];
      if (last && relative[experts[i]] > 0 && !Double.isNaN(lowers[i])) {
        starts[questions[i] + 1]++;
        keptExperts[kept] = experts[i];
        keptLowers[kept] = lowers[i];
        keptUppers[kept++] = uppers[i];
      }
    }
    accumulate(starts);
    return new Ratings(scale, relative, starts, keptExperts, keptLowers, keptUppers);
  }

  /** A stable counting sort of the answers, which come in the given order or else as added. */
  private int[] sortedBy(int[] keys, int keyCount, int @Nullable [] order) {
    int[] next = new int[keyCount + 1];
    for (int i = 0; i < size; i++) {
      next[keys[i] + 1]++;
    }
    accumulate(next);
    int[] sorted = new int[size];
    for (int k = 0; k < size; k++) {
      int i = order == null ? k : order[k];
      sorted[next[keys[i]]++] = i;
    }
    return sorted;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  /** Weights as shares of the largest, so that no sum of them can overflow. */
  private static double[] relative(double[] weights) {
    if (!Arrays.stream(weights).allMatch(weight -> Double.isFinite(weight) && weight >= 0)) {
      throw Refusal.invalid("An expert's weight must be a number, 0 or more.");
    }
    double largest = Arrays.stream(weights).max().orElse(0);
    return Arrays.stream(weights).map(weight -> weight == 0 ? 0 : weight / largest).toArray();
  }
}
